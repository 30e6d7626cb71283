import type { Run } from "../../world/run.js";
import type { BurnFunction } from "../check/tree.js";
import { start } from "./calls.js";
import { Coroutine } from "./coroutine.js";
import { drive } from "./driver.js";
import { Frame } from "./frame.js";
import type { Methods } from "./methods.js";
import { Outbox } from "./outbox.js";
import { Outside } from "./outside.js";
import { Sizes } from "./sizes.js";
import { Stream } from "./stream.js";

/** Runs `main` or a test, as the producer of a stream that gets no item and closes when it ends. */
export function execute(
  functions: readonly BurnFunction[],
  entry: BurnFunction,
  given: Run,
  methodsOf: (run: Run) => Methods,
): void {
  const outbox = new Outbox();
  const step = () => {
    given.step();
    outbox.age();
  };
  const run = { ...given, step };
  const machine = {
    run,
    functions,
    methods: methodsOf(run),
    sizes: new Sizes(run.limits),
    outside: new Outside(run, outbox),
  };
  const ending = new Stream();
  start(new Frame(machine, new Coroutine(run.limits), entry), [ending]);
  ending.mustWaitFor(0);
  try {
    drive(ending, run.limits, machine.sizes);
  } finally {
    machine.outside.closeAll();
  }
}
