/** The command line's gauge of memory. Its thread has a heap to itself. */
import { getHeapStatistics } from "node:v8";
import { collectGarbage } from "../../base/host-heap.js";
import { growthBetweenCollections } from "../../base/memory.js";

let survived = 0;

export function liveBytes(allowed: number): number {
  if (bytesInUse() <= Math.max(allowed, survived * growthBetweenCollections)) return 0;
  collectGarbage();
  return (survived = bytesInUse());
}

function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}
