/** Catching a panic. Its payload can be held and thrown again, but not looked into. */
import { Panic } from "../../base/errors.js";
import { placeOf } from "../../base/source.js";
import { refuseUnsettledPanic } from "../../rust/exec/profile.js";
import {
  functions,
  implement,
  opaque,
  structure,
  type Call,
  type Library,
} from "../../rust/library.js";
import { isPanicking, thenDrop } from "../../rust/runtime/drop.js";
import { Data, Native, type Callable, type Value } from "../../rust/runtime/value.js";
import { err, ok } from "./result.js";

class Payload extends Native {
  constructor(readonly panic: Panic) {
    super();
  }
}

function catchUnwind(action: Callable | Data, call: Call): Value {
  const [{ run }, drop] = [call, call.dropper(call.type("F"))];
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
    run.trace.print("stderr", `thread 'main' panicked${place}:\n${error.message}\n`);
    return err(new Payload(error));
  }
}

const lacks = ["Clone", "Copy", "Debug", "Default", "Display", "PartialEq", "PartialOrd", "Hash"];

export const panicLibrary: Library = [
  opaque("std::panic::Payload", { lacks }),
  structure("std::panic::AssertUnwindSafe<T>", ["T"]),
  implement("FnOnce<()> for AssertUnwindSafe<F> where F: FnOnce() -> R", {
    "type Output = R": null,
  }),
  functions("std::thread", { "panicking() -> bool": isPanicking }),
  functions("std::panic", {
    "catch_unwind<F, R>(F) -> Result<R, std::panic::Payload> where F: FnOnce() -> R": catchUnwind,
    "resume_unwind(std::panic::Payload) -> !": ({ panic }: Payload) => {
      throw panic;
    },
  }),
];
