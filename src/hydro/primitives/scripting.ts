/** What spec/hydro/hooks.md calls to bind a hook, and to make decisions through it. */
import { Panic } from "../../base/errors.js";
import { placeOf } from "../../base/source.js";
import type { Compound } from "../../datalog/term.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { awaiting, resumable, type Steps } from "../../rust/runtime/future.js";
import { panic, Sequence, unit, unsupported } from "../../rust/runtime/value.js";
import type { Callable, Data, Value } from "../../rust/runtime/value.js";
import { option } from "../../rust-lib/std/option.js";
import type { Run } from "../../world/run.js";
import { hookOfProof } from "../macros/quote.js";
import type { Channel, Plan, Spot, Wire } from "../plan/plan.js";
import { followScript, waitUntil } from "../running/receiving.js";
import type { Control, Decision } from "../running/script.js";
import { systemOf } from "../running/system.js";
import { callSite } from "./building.js";

declare module "../../world/run.js" {
  interface Run {
    /** The hooks that were given to `manual_proof!`. */
    proofHooks?: Set<bigint>;
  }
}

/** A handle is the hook's number, and a member if the hook is on a cluster. */
function controlOf(handle: Compound, run: Run): Control {
  const [hook, chosen] = handle.args as [bigint, Data];
  const controls = systemOf(run).script.controlsOf(hook);
  if (controls.length === 0 && run.proofHooks?.has(hook))
    unsupported("a hook in the proof of this kind of operator");
  if (controls.length === 0)
    panic("this sim hook handle is not bound to any operator in the simulated flow");
  const member = Number(chosen.args[0] ?? 0);
  return (
    controls.find(({ copy }) => copy.member === member) ??
    panic(
      `\`.on(${member})\` does not name a member of the cluster this sim hook handle is bound to`,
    )
  );
}

function decide(handle: Compound, choose: Callable, call: Call): Value {
  const decision: Decision = {
    span: callSite(call),
    choose(waiting, hasPassedAny) {
      const [positions] = (choose(new Sequence(waiting), hasPassedAny) as Data).args as Sequence[];
      return positions && [...positions.items].map(Number);
    },
  };
  return resumable(function* (run) {
    const [system, control] = [systemOf(run), controlOf(handle, run)];
    if (!system.script.accepts(control))
      yield* followScript(system, "cannot script this decision: a previously scripted decision");
    system.script.add(control, decision);
    system.wake();
    return unit;
  });
}

/** Gives false if all goes quiet before the test holds of what waits at the hook. */
function* awaitWaiting(handle: Compound, holds: Callable, run: Run): Steps<boolean> {
  const [system, { gate }] = [systemOf(run), controlOf(handle, run)];
  for (;;) {
    yield* followScript(system);
    const waiting = gate?.waiting ?? [];
    if (holds(new Sequence(waiting))) return true;
    if (system.isQuiet) return false;
    yield* waitUntil(system, () => gate?.waiting.length !== waiting.length);
  }
}

/** The pause ends too if the future is given up. */
function* pausedDuring(handle: Compound, body: Value, run: Run): Steps {
  const control = controlOf(handle, run);
  control.isPaused = true;
  try {
    return yield* awaiting(body, run);
  } finally {
    control.isPaused = control.staysPaused;
  }
}

function checkBoundOnce({ hookBindings }: Plan): void {
  for (const binding of hookBindings) {
    const first = hookBindings.find(({ hook }) => hook === binding.hook) ?? binding;
    if (first === binding) continue;
    throw new Panic(
      "the same sim hook handle was bound to two different operators",
      binding.choice.span,
      [`note: the first is at ${placeOf(first.choice.span)}`],
    );
  }
}

const handle = "(usize, Option<u32>)";

export const scriptingPrimitives: Library = [
  functions("hydro_primitives", {
    "new_hook(Plan) -> usize": (plan: Plan) => plan.hookCount++,
    "bind_release(usize, Wire)": (hook: bigint, { step: { clock, binding } }: Wire) =>
      void clock.plan.hookBindings.push({ hook, choice: binding as Channel, clock }),
    "bind_order(usize, Spot, Wire)": (hook: bigint, choice: Spot, { step: { clock } }: Wire) => {
      if (!clock.isTick) unsupported("a hook on a bounded collection outside ticks");
      clock.plan.hookBindings.push({ hook, choice, clock });
    },
    "check_bound_once(Plan)": checkBoundOnce,
    "note_proof_hook(usize)": (hook: bigint, { run }: Call) =>
      void (run.proofHooks ??= new Set()).add(hook),
    "hook_of_proof(&Q) -> Option<usize>": (quoted: Value) =>
      hookOfProof(quoted) ?? option(undefined),

    [`decide(${handle}, F) -> impl Future<Output = ()>`]: decide,
    [`await_waiting(${handle}, F) -> impl Future<Output = bool>`]: (
      it: Compound,
      holds: Callable,
    ) => resumable((run) => awaitWaiting(it, holds, run)),
    [`paused_during(${handle}, F) -> impl Future<Output = F::Output> where F: Future`]: (
      it: Compound,
      body: Value,
    ) => resumable((run) => pausedDuring(it, body, run)),
    [`set_paused(${handle}, bool)`]: (it: Compound, isPaused: boolean, { run }: Call) => {
      const control = controlOf(it, run);
      control.isPaused = isPaused || control.staysPaused;
    },
    [`set_stays_paused(${handle}, bool)`]: (it: Compound, stays: boolean, { run }: Call) => {
      const control = controlOf(it, run);
      control.isPaused = control.staysPaused = stays;
    },
  }),
];
