/**
 * Process groups and scratch folders, which must not outlive burn-ref even if it is interrupted.
 * Only the main thread hears signals, so the command line's thread reports its own to that one.
 */
import { rmSync } from "node:fs";
import { parentPort, type Worker } from "node:worker_threads";

/** A process group's id, a folder's path, or nothing at all. */
type Leftover = number | string | null;

interface Notice {
  readonly leftover: Leftover;
  readonly isHeld: boolean;
}

const interrupts = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const held = new Set<Leftover>();
let worker: Worker | undefined;

/** Gives the function that ends the group or removes the folder. */
export function hold(leftover: Leftover): () => void {
  const tell = (notice: Notice) => (parentPort ? parentPort.postMessage(notice) : note(notice));
  tell({ leftover, isHeld: true });
  return () => {
    clear(leftover);
    tell({ leftover, isHeld: false });
  };
}

/**
 * A signal is lost if its listener goes just as it arrives. So a command that never ends, and never
 * blocks, keeps the listener.
 */
export function alwaysHearInterrupts(): void {
  hold(null);
}

export function clearUpAfter(thread: Worker): void {
  worker = thread.on("message", note);
}

/** With nothing held there is no listener, and a signal has its usual effect. */
function note({ leftover, isHeld }: Notice): void {
  const wasEmpty = held.size === 0;
  if (isHeld) held.add(leftover);
  else held.delete(leftover);
  if (wasEmpty !== (held.size === 0)) listen(wasEmpty ? "on" : "off");
}

function listen(change: "on" | "off"): void {
  for (const signal of interrupts) process[change](signal, onInterrupt);
  process[change]("exit", clearAll);
}

async function onInterrupt(signal: NodeJS.Signals): Promise<void> {
  // The thread must start nothing more, and its last notices arrive as it ends.
  await worker?.terminate();
  clearAll();
  listen("off");
  process.kill(process.pid, signal);
}

/** Newest first, so that a process ends before its folder goes. */
function clearAll(): void {
  [...held].reverse().forEach(clear);
}

function clear(leftover: Leftover): void {
  try {
    if (typeof leftover === "number") process.kill(-leftover, "SIGKILL");
    else if (leftover !== null) rmSync(leftover, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The group has ended already, or the folder holds what we may not remove.
  }
}
