import type { Dialect } from "../../flow/dialects.js";
import type { Random } from "../random.js";
import type { FlowSketch } from "./sketch.js";

export interface FlowOptions {
  /** Makes no program that could meet a bug listed in spec/deviations.md. */
  readonly avoid?: boolean;
}

export function generateFlow(random: Random, dialect: Dialect, options?: FlowOptions): FlowSketch {
  throw new Error("the flow generator is not written yet");
}
