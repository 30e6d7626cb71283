/** Runs a test's body under one schedule. */
import { LimitReached, Panic } from "../../base/errors.js";
import type { Run } from "../../world/run.js";
import type { Picks, Schedule } from "../../world/schedule.js";
import { noFaults } from "./bounds.js";
import { boundsOf } from "./replay.js";
import type { Blueprint } from "./blueprint.js";
import { System, type Simulation } from "./system.js";
import { timerBounds } from "./timers.js";

/** A simulated program, and the test's body that drives it. */
export interface Subject {
  readonly blueprint: Blueprint;
  readonly body: () => void;
  readonly run: Run;
  readonly mode: Simulation["mode"];
}

export interface Failed {
  readonly panic: Panic;
  readonly system: System | undefined;
  readonly picks: Picks;
}

/** Gives the failure, if there is one. A schedule with more moves than `longest` is given up. */
export type Attempt = (schedule: Schedule, longest?: number) => Failed | undefined;

/** Ends a schedule with no verdict. It unwinds the test's body, as any panic does. */
export class Discarded extends Panic {}

class TooLong extends Error {}

export function attemptOf({ blueprint, body, run, mode }: Subject): Attempt {
  const bounds = mode === "deterministic" ? noFaults : boundsOf(run);
  return (schedule, longest = Infinity) => {
    let system: System | undefined;
    try {
      const onMove = (moves: number) => {
        if (moves > longest) throw new TooLong();
      };
      system = new System(blueprint, schedule, run, { mode, bounds, onMove });
      body();
      finishScript(system);
    } catch (error) {
      if (error instanceof Discarded && mode !== "deterministic") return undefined;
      if (error instanceof Panic && system?.hasRunOutOfBeats) throw outOfBeats(error);
      if (error instanceof Panic) return { panic: error, system, picks: schedule.picks };
      if (!(error instanceof TooLong)) throw error;
    }
  };
}

/** The decisions that the body left behind are still carried out. */
function finishScript(system: System): void {
  system.stepUntil(() => system.script.isDone);
  if (!system.script.isDone) throw system.script.stuck("a scripted decision");
}

function outOfBeats({ message, span }: Panic): LimitReached {
  return new LimitReached(`the test fails only if the timers stop: ${message}`, span, [
    timerBounds,
  ]);
}
