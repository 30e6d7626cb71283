#!/usr/bin/env node
// Runs the command line on a thread, since only a thread can be given a stack deep enough for a
// program's recursion, and can run out of memory without aborting the process.
import { Worker } from "node:worker_threads";
import { clearUpAfter } from "../node/leftovers.js";

const args = process.argv.slice(2);
// A large young generation is quicker, but a small one keeps the memory of a Burn filter flat.
const maxYoungGenerationSizeMb = args.some((arg) => /burn$/i.test(arg)) ? 12 : 96;

const worker = new Worker(new URL("thread.cjs", import.meta.url), {
  argv: args,
  resourceLimits: { stackSizeMb: 512, maxYoungGenerationSizeMb },
  // The thread writes to the descriptors itself. Relaying would make them non-blocking.
  stdout: true,
  stderr: true,
});

clearUpAfter(worker);
worker.on("exit", (status) => (process.exitCode ??= status));
worker.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    console.error("error: out of memory");
    console.error("  = help: raise the limit with `NODE_OPTIONS=--max-old-space-size=MEGABYTES`");
    process.exitCode = 75;
  } else {
    console.error(`error: burn-ref could not run: ${error.message}`);
    process.exitCode = 70;
  }
});
