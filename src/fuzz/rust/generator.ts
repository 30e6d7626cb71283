import type { Generator } from "../generator.js";
import { growRust } from "./grow.js";
import { cutsOf, featuresOf, render, type Block } from "./sketch.js";

const commonplace = ["literal", "inferred", "into_iter"];

export const rustGenerator: Generator<Block> = {
  extension: "rs",
  make: growRust,
  render,
  features: featuresOf,
  inputs: () => ({}),
  coverage: (sketch) => ({ operators: featuresOf(sketch) }),
  suspects: (sketch) => featuresOf(sketch).filter((feature) => !commonplace.includes(feature)),
  cuts: cutsOf,
};
