/** How much memory a program holds. A heap is shared by all that runs on it, and so is its gauge. */
import { collectGarbage, heapCapacity } from "./host-heap.js";

/** Gives the bytes in use. Past `allowed`, it should first be sure that they are not garbage. */
export type MemoryGauge = (allowed: number) => number;

export const megabyte = 2 ** 20;
const millisecondsBetweenReadings = 10;

interface Host {
  readonly process?: { memoryUsage?(): { heapUsed: number; external: number } };
  readonly performance?: { readonly memory?: { usedJSHeapSize: number } };
}

let lowestReading = Infinity;
let lowestHeap = Infinity;
let survived = 0;
let lastRead = 0;
let gauge: MemoryGauge = growthOfHeap;

/** A program that stays just under its limit must not spend all its time on being measured. */
export const growthBetweenCollections = 1.15;

/**
 * The API's caller keeps its own data on the same heap, so only growth is the program's. It may not
 * take all that was free, as an array that grows needs room for a copy. Then this gives `Infinity`.
 */
function growthOfHeap(allowed: number): number {
  const capacity = heapCapacity();
  const measure = () => {
    const { heapUsed, external } = usage();
    lowestReading = Math.min(lowestReading, heapUsed + external);
    lowestHeap = Math.min(lowestHeap, heapUsed);
    // A search has many runs, and what it keeps between them is no run's growth.
    const ceiling = Math.min(0.4 * lowestHeap + 0.6 * capacity, 0.85 * capacity);
    return { heapUsed, growth: heapUsed + external - lowestReading, isFull: heapUsed > ceiling };
  };
  const before = measure();
  const isDue =
    before.growth > survived * growthBetweenCollections || before.heapUsed > 0.9 * capacity;
  if (!isDue || (before.growth <= allowed && !before.isFull)) return 0;
  collectGarbage();
  const { growth, isFull } = measure();
  survived = growth;
  return isFull && growth <= allowed ? Infinity : growth;
}

function usage(): { heapUsed: number; external: number } {
  const host = globalThis as Host;
  const heapUsed = host.performance?.memory?.usedJSHeapSize ?? 0;
  return host.process?.memoryUsage?.() ?? { heapUsed, external: 0 };
}

export function useMemoryGauge(better: MemoryGauge): void {
  gauge = better;
}

/** What is on the heap at this point is not the next program's. */
export function zeroMemoryGauge(): void {
  lowestReading = lowestHeap = Infinity;
  survived = 0;
}

/** A reading is slow, so one that follows another too soon gives 0. */
export function megabytesInUse(allowed: number): number {
  if (Math.abs(Date.now() - lastRead) < millisecondsBetweenReadings) return 0;
  const bytes = gauge(allowed * megabyte);
  lastRead = Date.now();
  return bytes / megabyte;
}
