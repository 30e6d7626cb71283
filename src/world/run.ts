import type { Limits } from "../core/limits.js";
import type { Choices } from "./choices.js";

import type { Recorder } from "./trace.js";
import type { World } from "./world.js";

/** Everything outside the program that one run of it depends on. */
export interface Run {
  readonly world: World;
  readonly choices: Choices;
  readonly limits: Limits;
  /** Programs print through this, and it passes what they print on to the world. */
  readonly trace: Recorder;
  /** Counts one loop turn, call or iterator item against the limit on steps. */
  step(): void;
  /** Only a test has this. It reports an assertion that was left out. */
  readonly skip?: (what: string) => void;
}
