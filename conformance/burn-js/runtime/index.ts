// What a compiled program imports as `rt`.
import { writeSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { Stop } from "./errors.js";
import { flush } from "./world.js";

export { assert, divisor, located, some } from "./errors.js";
export { ascii, equals, methods, parse } from "./methods.js";
export { produce, Stream, stream } from "./stream.js";
export { builtins } from "./world.js";
export { append, deliver, finish, move } from "./writes.js";

export function start(main: () => void): void {
  // The module's file can go now, so that a program that is killed leaves nothing behind.
  parentPort?.postMessage("loaded");
  try {
    runAndFlush(main);
  } catch (error) {
    // JavaScript's own stack or arrays running out is a limit, and no fault of the program.
    const stop = error instanceof RangeError ? new Stop(error.message, 75) : error;
    if (!(stop instanceof Stop)) throw stop;
    const place = stop.place ? `  --> ${stop.place}\n` : "";
    if (stop.message) writeSync(2, `error: ${stop.message}\n${place}`);
    process.exitCode = stop.exit;
  }
}

function runAndFlush(main: () => void): void {
  try {
    main();
  } finally {
    flush();
  }
}
