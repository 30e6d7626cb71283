/** Catching a panic, and throwing one with a payload. */
import { Panic } from "../../base/errors.js";
import { placeOf } from "../../base/source.js";
import { refuseUnsettledPanic } from "../../rust/exec/profile.js";
import { keyOf } from "../../rust/exec/type-table.js";
import {
  alias,
  functions,
  implement,
  opaque,
  structure,
  type Call,
  type Library,
} from "../../rust/library.js";
import { isPanicking, thenDrop } from "../../rust/runtime/drop.js";
import { Erased, restored } from "../../rust/runtime/erased.js";
import { Data, unsupported, type Callable, type Value } from "../../rust/runtime/value.js";
import type { Type } from "../../rust/types/type.js";
import { typeOf, unknownPayload } from "./any.js";
import { panicHookLibrary } from "./panic-hook.js";
import { err, ok } from "./result.js";

declare module "../../world/run.js" {
  interface Run {
    /** How many calls of `catch_unwind` are under way. */
    catchers?: number;
  }
}

const object = "dyn std::any::Any + Send";

/** A payload that remembers its panic, which keeps its place and notes if it is thrown again. */
class Caught extends Erased {
  constructor(
    readonly panic: Panic,
    call: Call,
  ) {
    const { type, value } =
      panic instanceof Thrown
        ? panic
        : { type: call.type(panic.payload ?? unknownPayload), value: panic.message };
    super(type, value, call.machine.ownTypeOf(call.type(object)));
  }
}

/** A panic whose payload the program has made. */
class Thrown extends Panic {
  constructor(
    readonly type: Type,
    readonly value: Value,
    call: Call,
  ) {
    if (call.dropper(type)) unsupported("a panic whose payload has something to drop");
    const text = (["&str", "String"] as const).find((it) => keyOf(call.type(it)) === keyOf(type));
    super(text ? (value as string) : "Box<dyn Any>", undefined, [], text);
  }
}

/** `resume_unwind` does not report its panic. */
const resumed = new WeakSet<Panic>();

function resumeUnwind(payload: Value, call: Call): never {
  const panic =
    payload instanceof Caught
      ? payload.panic
      : new Thrown(typeOf(payload), restored(payload), call);
  resumed.add(panic);
  throw panic;
}

function catchUnwind(action: Callable | Data, call: Call): Value {
  const [{ run }, drop] = [call, call.dropper(call.type("F"))];
  const { catchers = 0 } = run;
  run.catchers = catchers + 1;
  try {
    return ok(
      thenDrop(
        () => (action instanceof Data ? (action.args[0] as Callable)() : action()),
        () => drop?.(action),
      ),
    );
  } catch (error) {
    if (!(error instanceof Panic)) throw error;
    refuseUnsettledPanic(error, call.machine.program.configuration);
    const place = error.span ? ` at ${placeOf(error.span)}` : "";
    if (!resumed.has(error) && !run.silentHook)
      run.trace.print("stderr", `thread 'main' panicked${place}:\n${error.message}\n`);
    return err(new Caught(error, call));
  } finally {
    run.catchers = catchers;
  }
}

export const panicLibrary: Library = [
  ...panicHookLibrary,
  opaque(unknownPayload),
  structure("std::panic::AssertUnwindSafe<T>", ["T"]),
  implement("FnOnce<()> for AssertUnwindSafe<F> where F: FnOnce() -> R", {
    "type Output = R": null,
  }),
  alias("std::thread::Result<T>", `std::result::Result<T, Box<${object}>>`),
  functions("std::thread", { "panicking() -> bool": isPanicking }),
  functions("std::panic", {
    [`catch_unwind<F, R>(F) -> Result<R, Box<${object}>> where F: FnOnce() -> R`]: catchUnwind,
    [`resume_unwind(Box<${object}>) -> !`]: resumeUnwind,
    "panic_any<M>(M) -> !": (payload: Value, call: Call) => {
      throw new Thrown(call.type("M"), payload, call);
    },
  }),
];
