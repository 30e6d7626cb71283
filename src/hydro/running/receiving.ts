/** A test's wait for an item. The system moves only when no part of the test can go on. */
import type { Condition, Steps } from "../../rust/runtime/future.js";
import type { Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Channel } from "../plan/plan.js";
import type { System } from "./system.js";

/** Gives nothing if all goes quiet first. */
export function* receive(system: System, port: Channel, member: number): Steps<Value | undefined> {
  const { quietSpells, waits } = system;
  const mailbox = system.mailboxOf(port, member);
  const isOver = () => mailbox.isReady() || system.quietSpells > quietSpells;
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
  return system.take(port, member);
}

function anyEnds(waits: ReadonlySet<Condition>): Condition {
  const open = [...waits].filter((isOver) => !isOver());
  return () => open.some((isOver) => isOver());
}
