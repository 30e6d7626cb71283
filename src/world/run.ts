import type { Limits } from "../base/limits.js";
import type { Choices } from "./choices.js";
import type { Recorder } from "./trace.js";
import type { Witness } from "./witness.js";
import type { World } from "./world.js";

/**
 * Everything outside the program that one run of it depends on, and all state that lasts for the
 * run. A later folder adds a field of its own type with `declare module`, as Hydro adds `system`.
 */
export interface Run {
  readonly world: World;
  readonly choices: Choices;
  readonly limits: Limits;
  /** Programs print through this, and it passes what they print on to the world. */
  readonly trace: Recorder;
  /** Counts one loop turn, call or iterator item against the limit on steps. */
  step(): void;
  /** How many steps have been counted. */
  stepsTaken?(): number;
  /** Only a test has this. It reports an assertion that was left out. */
  readonly skip?: (what: string) => void;
  /** Tells the user of a way in which this run is known to differ from the compiled program. */
  readonly warn?: (warning: string) => void;
  readonly simulation?: Simulation;
  /** Only a run that is being explained has this. */
  witness?: Witness;
}

/** The most faults of each kind in one schedule of a Hydro simulation. */
export interface FaultBounds {
  /** Messages that `lossy` links lose: by default 1. If it is set, `lossy_delayed_forever` loses too. */
  readonly losses?: number;
  /** Items that `AtLeastOnce` streams repeat: by default 1. */
  readonly repeats?: number;
  /** Times that a `timeout` expires while other things could happen: by default 1. */
  readonly timeouts?: number;
  /** Members that stop, and `fail_stop` links that break: by default 0. */
  readonly crashes?: number;
}

/** The samples of one search, which other threads may help to run. */
export interface Offer {
  /** Which of the test's searches it is, counting from 0. */
  readonly search: number;
  readonly memory: SharedArrayBuffer;
}

/** Whoever waits for a long simulation. Both functions are called after every schedule or so. */
export interface Company {
  readonly onProgress?: (describe: () => string) => void;
  /** May pass the offer on to other threads. `left` is how many samples are still to run. */
  readonly share?: (offer: Offer, left: number) => void;
}

/** What a run has if it is only there to run another thread's samples. */
export interface Helping {
  readonly offer: Offer;
  /** Grows whenever the run meets something that would qualify the test's verdict. */
  readonly notes: () => number;
}

/** How a Hydro program's own searches of its schedules are made. */
export interface Simulation extends Company {
  /** Which samples are drawn. By default, 0. */
  readonly seed?: number;
  readonly helping?: Helping;
  /** How many schedules one search may walk. */
  readonly budget?: number;
  /** Runs only this schedule, as a failure's report spells it. */
  readonly replay?: string;
  /** A schedule to replay has bounds of its own, which are used instead. */
  readonly bounds?: FaultBounds;
  /** If it is false, `exhaustive` walks every schedule, and leaves out none that another stands for. */
  readonly reduction?: boolean;
  /** A panic is what the test wants, so there is no need to find its shortest schedule. */
  readonly shouldPanic?: boolean;
  /** Is told when a search starts. */
  readonly onSearch?: () => void;
  /** Is told what a verdict rests on, if not on every schedule. */
  readonly onRemark?: (remark: string) => void;
}
