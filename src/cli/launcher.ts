#!/usr/bin/env node
// Runs the command line on a thread, since only a thread can be given a stack deep enough for a
// program's recursion, and can run out of memory without aborting the process.
import { Worker } from "node:worker_threads";
import { limitTable } from "../base/limits.js";
import { clearUpAfter } from "../node/runner/leftovers.js";

const args = process.argv.slice(2);
// A large young generation is quicker, but a small one keeps the memory of a Burn filter flat.
const maxYoungGenerationSizeMb = args.some((arg) => /burn$/i.test(arg)) ? 12 : 96;

// The thread stops itself at the limit on memory, and names the place. This is for when it cannot.
const maxOldGenerationSizeMb = Math.ceil(Math.max(memoryLimit(), limitTable.memory.default) * 1.5);

const worker = new Worker(new URL("thread.cjs", import.meta.url), {
  argv: args,
  resourceLimits: { stackSizeMb: 512, maxYoungGenerationSizeMb, maxOldGenerationSizeMb },
  // The thread writes to the descriptors itself. Relaying would make them non-blocking.
  stdout: true,
  stderr: true,
  // Sockets close the pipes that the thread opens, and Node must not close those numbers again.
  trackUnmanagedFds: false,
});

// The thread has V8 optimise late, which suits only a short run. It is too busy to undo that itself.
if (args[0] === "eval" && process.versions.v8.startsWith("11.")) {
  const restore = async () =>
    (await import("node:v8")).setFlagsFromString("--interrupt-budget=135168");
  setTimeout(restore, 300).unref();
}

clearUpAfter(worker);
worker.on("exit", (status) => (process.exitCode ??= status));
worker.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    console.error("error: out of memory");
    console.error("  = help: raise the limit with `--max-memory`");
    process.exitCode = 75;
  } else {
    console.error(`error: burn-ref could not run: ${error.message}`);
    process.exitCode = 70;
  }
});

/** The thread reads the flags properly, but its heap must be sized before it starts. */
function memoryLimit(): number {
  const given = [...args.join(" ").matchAll(/--max-memory[= ](\d+)/g)];
  const aTerabyte = 2 ** 20;
  return Math.min(aTerabyte, Math.max(0, ...given.map(([, megabytes]) => Number(megabytes))));
}
