/** A checked program, with what its libraries lend to a run. */
import type { Run } from "../../world/run.js";
import type { Program } from "../check/context.js";
import type { Value } from "../runtime/value.js";
import type { Attribute } from "../syntax/ast.js";
import type { Frame } from "./frame.js";

export interface Executable extends Program {
  readonly executor: Executor;
  readonly intrinsics: ReadonlyMap<string, ExtensionIntrinsic>;
}

/** Rust has futures, and leaves it to a library to run them. */
export interface Executor {
  /** Gives a future's output, in code that cannot be left and taken up again. */
  block(future: Value, run: Run): Value;
  /** Runs an `async fn` that is `main` or a test, as its attributes ask. */
  runEntry(future: Value, attributes: readonly Attribute[], run: Run): Value;
}

/** Runs each extension node that has its name. */
export interface ExtensionIntrinsic<Data = unknown> {
  readonly name: string;
  run(data: Data, frame: Frame): Value;
}
