/** A test's waits. The system moves only when no part of the test can go on. */
import type { Condition, Steps } from "../../rust/runtime/future.js";
import { panic, unit, type Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Channel } from "../plan/plan.js";
import type { System } from "./system.js";

/** Ends too if all goes quiet first. */
export function* waitUntil(system: System, isMet: Condition): Steps<void> {
  const { quietSpells, waits } = system;
  const isOver = () => isMet() || system.quietSpells > quietSpells;
  waits.add(isOver);
  try {
    while (!isOver()) {
      const [isLull, { spurts }] = [schedulerOf(system.run).nextLull(), system];
      yield () => isLull() || isOver();
      // If another wait has used this lull, what it woke goes first.
      if (system.spurts === spurts) system.stepUntil(anyEnds(waits));
    }
  } finally {
    waits.delete(isOver);
  }
}

function anyEnds(waits: ReadonlySet<Condition>): Condition {
  const open = [...waits].filter((isOver) => !isOver());
  return () => open.some((isOver) => isOver());
}

/** Gives nothing if all goes quiet first. */
export function* receive(system: System, port: Channel, member: number): Steps<Value | undefined> {
  const mailbox = system.mailboxOf(port, member);
  yield* waitUntil(system, () => mailbox.isReady());
  return system.take(port, member);
}

/** Waits until every decision so far has been carried out. */
export function* followScript(system: System, subject = "a scripted decision"): Steps<void> {
  const { script } = system;
  while (!script.isDone) {
    if (system.isQuiet) throw script.stuck(subject);
    yield* waitUntil(system, () => script.isDone);
  }
}

/** `receive`, under the rules of "Seeing that an output has ended" in spec/hydro/ports.md. */
export function* observe(system: System, port: Channel, member: number): Steps<Value | undefined> {
  checkNotBuiltOnOverrun(system);
  yield* followScript(system);
  if (system.isQuiet) return system.take(port, member);
  const { moves } = system;
  const item = yield* receive(system, port, member);
  if (item === undefined && system.moves > moves && system.overrun === "none")
    system.overrun = "seen";
  return item;
}

export function* settle(system: System): Steps<boolean> {
  if (system.isQuiet) return true;
  yield schedulerOf(system.run).nextLull();
  system.spurts++;
  return system.settle();
}

export function* quiesce(system: System): Steps {
  checkNotBuiltOnOverrun(system);
  yield* followScript(system);
  yield* waitUntil(system, () => system.isQuiet);
  if (system.overrun === "seen") system.overrun = "none";
  return unit;
}

function checkNotBuiltOnOverrun({ overrun }: System): void {
  if (overrun !== "built on") return;
  panic(
    "cannot receive more simulator output: the test ran the program until it was quiet, to see " +
      "an output end, and then gave it more input. Await `sim::quiesce()` before that input",
  );
}
