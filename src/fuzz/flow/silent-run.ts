import { defaultLimits } from "../../base/limits.js";
import type { Choices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Recorder } from "../../world/trace.js";

/** With any limit on steps, that on facts counts all that a tick derives. */
const limits = { ...defaultLimits, ticks: 6, iterations: 12, steps: Number.MAX_SAFE_INTEGER };

/** A run with no input, which fails as soon as a flow is large for its bulk, or goes on for long. */
export function silentRun(choices: Choices, bulk = 0): Run {
  const world = new ScriptedWorld({ args: [] });
  const facts = 600 + 20 * bulk;
  return { world, choices, limits: { ...limits, facts }, trace: new Recorder(world), step() {} };
}
