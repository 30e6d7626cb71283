/** How much memory a program holds. A heap is shared by all that runs on it, and so is its gauge. */

/** Gives the bytes in use. Past `allowed`, it should first be sure that they are not garbage. */
export type MemoryGauge = (allowed: number) => number;

export const megabyte = 2 ** 20;
const millisecondsBetweenReadings = 10;

interface Host {
  readonly process?: { memoryUsage?(): { heapUsed: number; external: number } };
  readonly performance?: { readonly memory?: { usedJSHeapSize: number } };
}

let lowestReading = Infinity;
let lastRead = 0;
let gauge: MemoryGauge = growthOfHeap;

/** The API's caller keeps its own data on the same heap, so only growth is the program's. */
function growthOfHeap(): number {
  const host = globalThis as Host;
  const usage = host.process?.memoryUsage?.();
  const reading = usage
    ? usage.heapUsed + usage.external
    : (host.performance?.memory?.usedJSHeapSize ?? 0);
  lowestReading = Math.min(lowestReading, reading);
  return reading - lowestReading;
}

export function useMemoryGauge(better: MemoryGauge): void {
  gauge = better;
}

/** What is on the heap at this point is not the next program's. */
export function zeroMemoryGauge(): void {
  lowestReading = Infinity;
}

/** A reading is slow, so one that follows another too soon gives 0. */
export function megabytesInUse(allowed: number): number {
  if (Math.abs(Date.now() - lastRead) < millisecondsBetweenReadings) return 0;
  const bytes = gauge(allowed * megabyte);
  lastRead = Date.now();
  return bytes / megabyte;
}
