/** What may move next. This shows a system's state to spec/hydro/scheduler.md, which decides. */
import { nameOfMember } from "./log.js";
import type { Member } from "./faults.js";
import type { Gate } from "./gate.js";
import type { Copy, System } from "./system.js";
import type { Timeout, Timer } from "./timers.js";

/** A run of a tick, or a release from one gate outside ticks. */
export interface Work {
  readonly kind: "tick" | "release";
  readonly id: string;
  readonly copy: Copy;
  readonly gates: readonly Gate[];
}

/** A move has the same `id` at every step of every schedule, and no other move has that one. */
export type Move = { readonly id: string } & (
  | Work
  | { readonly kind: "beat"; readonly timer: Timer; readonly when: "early" | "idle" }
  | { readonly kind: "expiry"; readonly timeout: Timeout }
  | { readonly kind: "crash"; readonly member: Member }
  | { readonly kind: "rest" }
);

/** An order that is fixed outside ticks comes first, so that the eager batch takes all there is. */
export function allWorkOf(outside: readonly Copy[], ticks: readonly Copy[]): Work[] {
  const releases = outside.flatMap((copy) => copy.gates.map((gate) => ({ copy, gates: [gate] })));
  return [
    ...releases.map((it, i): Work => ({ kind: "release", id: `release ${i}`, ...it })),
    ...ticks.map((copy, i): Work => ({ kind: "tick", id: `tick ${i}`, copy, gates: copy.gates })),
  ];
}

/** There is always one: if nothing has to happen, the first is to rest. */
export function possibleMoves(system: System): Move[] {
  const { script, faults, blueprint } = system;
  const { scheduler } = blueprint.plan;
  const canRun = ({ copy, gates }: Work) =>
    system.isUp(copy) &&
    scheduler.canRun(
      gates.map((it) => [script.offers(it), it.lacksValue || script.lacksItems(it)]),
    );
  const work = script.allowed(system.allWork, canRun);
  const { timers, timeouts } = runningTimers(system);
  const { mortals } = faults;
  const options = scheduler.moves(
    work.length,
    timers.map((it) => [it.earlyBeatsLeft, it.idleBeatsLeft]),
    timeouts.map((it) => [Math.min(it.silence, timers.length), it.idleBeatsLeft]),
    mortals.length,
  );
  return options.map(({ name, position }): Move => {
    switch (name) {
      case "Work":
        return work[position];
      case "EarlyBeat":
      case "IdleBeat": {
        const [timer, when] = [timers[position], name === "IdleBeat" ? "idle" : "early"] as const;
        return { kind: "beat", id: `beat ${system.timers.indexOf(timer)}`, timer, when };
      }
      case "Expiry": {
        const timeout = timeouts[position];
        return { kind: "expiry", id: `expiry ${system.timeouts.indexOf(timeout)}`, timeout };
      }
      case "Crash": {
        const member = mortals[position];
        return { kind: "crash", id: `crash ${nameOfMember(member.site, member.member)}`, member };
      }
      case "Rest":
        return { kind: "rest", id: "rest" };
    }
  });
}

/** The timers and timeouts that time would set off, if the schedule gave it enough. */
export function runningTimers({ timers, timeouts, faults }: System) {
  const isUp = ({ owner }: Timer | Timeout) => !faults.isDown(owner.site, owner.member);
  return { timers: timers.filter(isUp), timeouts: timeouts.filter((it) => it.isSet && isUp(it)) };
}

export function isWork(move: Move): move is Work {
  return move.kind === "tick" || move.kind === "release";
}
