/** The panic hook. A program may set one that does nothing, to silence the panics that it catches. */
import { functions, opaque, reexport, type Call, type Library } from "../../rust/library.js";
import { Rehearsal } from "../../rust/runtime/rehearsal.js";
import { touchShared } from "../../rust/runtime/touch.js";
import { unobserved } from "../../rust/runtime/unobserved.js";
import { unit, unsupported, type Callable } from "../../rust/runtime/value.js";
import { ownsAny } from "../../rust/exec/closure.js";

declare module "../../world/run.js" {
  interface Run {
    /** The program's own panic hook, in whose presence no panic is reported. */
    silentHook?: Callable;
  }
}

const usualHook: Callable = () => unsupported("calling the usual panic hook");

/** A hook that reads no state does the same at every panic, so one call shows all that it does. */
function setHook(hook: Callable, { run }: Call): void {
  touchShared();
  if (hook !== usualHook) {
    unobserved(run, "a panic hook", () => hook(unit), "refuse");
    const rehearsal = new Rehearsal(run);
    if (ownsAny(hook) || !rehearsal.of(() => hook(unit)) || rehearsal.reads.size > 0)
      unsupported("a panic hook that has state");
  }
  run.silentHook = hook === usualHook ? undefined : hook;
}

function takeHook({ run }: Call): Callable {
  touchShared();
  const hook = run.silentHook ?? usualHook;
  run.silentHook = undefined;
  return hook;
}

const hookType = "Box<dyn Fn(&std::panic::PanicHookInfo) + Sync + Send>";

export const panicHookLibrary: Library = [
  opaque("std::panic::PanicHookInfo", { lacks: ["Debug", "Display"] }),
  reexport("std::panic::PanicInfo", "std::panic::PanicHookInfo"),
  functions("std::panic", {
    [`set_hook(${hookType})`]: setHook,
    [`take_hook() -> ${hookType}`]: takeHook,
  }),
];
