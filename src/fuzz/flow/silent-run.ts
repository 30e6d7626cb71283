import { defaultLimits } from "../../base/limits.js";
import type { Choices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Recorder } from "../../world/trace.js";

const limits = { ...defaultLimits, facts: 600, ticks: 6, iterations: 12 };

/** A run with no input, which fails as soon as a flow is large or goes on for long. */
export function silentRun(choices: Choices): Run {
  const world = new ScriptedWorld({ args: [] });
  return { world, choices, limits, trace: new Recorder(world), step() {} };
}
