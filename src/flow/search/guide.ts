/** What makes the choices of a planned run, and knows the text that the run must print. */
import type { Time } from "../../base/time.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Lessons } from "./lessons.js";
import type { Script, Sightings } from "./script.js";

/** Spells the state of a run. It gives nothing if some value in that state has no name. */
export type State = () => string | undefined;

/** Who is about to print. */
export interface Speaker extends Time {
  readonly operator?: string;
  readonly place?: string;
}

export interface Guide {
  readonly lessons: Lessons;
  /** The options that the run's `Choices` have taken so far. */
  readonly picks: readonly number[];
  /** Without this, a run may print anything. */
  readonly lead?: Lead;
  /** Whether an operator is in the middle of a step, in which it might run a flow of its own. */
  isInStep: boolean;
  /** One of the options, the first being the likeliest. It draws no more of them than it needs. */
  among<T>(options: Iterable<T>, state: State): T;
}

/** The observed text, and what a search for it is doing. */
export interface Lead {
  readonly observed: string;
  /** How much of it the run has printed. */
  readonly offset: number;
  readonly isLoose: boolean;
  /** Takes only the likeliest silent step where others could follow the same first one. */
  readonly isHasty: boolean;
  /** Is set when a hasty run passes an option by. */
  hasSkipped: boolean;
  speaker: Speaker | undefined;
  /** Is set when an operator panics or exits. */
  hasEnded: boolean;
  /** A loose run notes here which items each operator saw, so that an exact one can follow it. */
  readonly sightings?: Sightings;
  readonly script?: Script;
  /** For each value, how soon the rest of the text seems to speak of it. */
  ranksOf(values: readonly Value[]): number[];
  /** What `make` gave in an earlier run that had made the same choices so far, or else gives now. */
  recall<T>(key: string, make: () => T): T;
  /** Says that the machine may have no such run as this, which so can be no witness. */
  suppose(what: string): void;
  /** Notes that this text could have come next, where the run can go no further. */
  miss(text: string, speaker: Speaker | undefined, isForm?: boolean): void;
  startTick(time: Time): void;
  /** Says that a tick is over. `state` is what the tick leaves for the rest of the run. */
  endTick(state: State): void;
}

declare module "../../world/run.js" {
  interface Run {
    /** A search of the flows' schedules has this. */
    readonly guide?: Guide;
  }
}
