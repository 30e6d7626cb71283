import type { Run } from "../../world/run.js";
import type { BurnFunction } from "../check/tree.js";
import { start } from "./calls.js";
import { Coroutine } from "./coroutine.js";
import { drive } from "./driver.js";
import { Frame } from "./frame.js";
import { Outside } from "./outside.js";
import { Rules } from "./rules.js";
import { Stream } from "./stream.js";

/** Runs `main` or a test, as the producer of a stream that gets no item and closes when it ends. */
export function execute(functions: readonly BurnFunction[], entry: BurnFunction, run: Run): void {
  const machine = { run, functions, rules: new Rules(run), outside: new Outside(run) };
  const ending = new Stream();
  start(new Frame(machine, new Coroutine(run.limits), entry), [ending]);
  ending.mustWaitFor(0);
  try {
    drive(ending, run.limits);
  } finally {
    machine.outside.closeAll();
  }
}
