/** The command line's gauge of memory. Its thread has a heap to itself, and may collect garbage. */
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** A program that stays just under its limit must not spend all its time on being measured. */
const growthBetweenCollections = 1.15;

let survived = 0;
let collectGarbage: (() => void) | undefined;

export function liveBytes(allowed: number): number {
  if (bytesInUse() <= Math.max(allowed, survived * growthBetweenCollections)) return 0;
  collectGarbage ??= exposedCollector();
  collectGarbage();
  return (survived = bytesInUse());
}

function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

function exposedCollector(): () => void {
  setFlagsFromString("--expose-gc");
  return runInNewContext("gc") as () => void;
}
