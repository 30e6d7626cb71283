import type { Generator, GeneratorOptions } from "../generator.js";
import { allFeatures, growRust } from "./grow.js";
import { cutsOf, featuresOf, render, type Block } from "./sketch.js";

const commonplace = ["literal", "inferred", "into_iter"];

export const rustGenerator = (options: GeneratorOptions = {}): Generator<Block> => ({
  extension: "rs",
  make: (random) => growRust(random, options),
  render,
  features: featuresOf,
  inputs: () => ({}),
  coverage: (sketch) => ({ operators: featuresOf(sketch) }),
  whole: options.selection ? undefined : { operators: allFeatures },
  suspects: (sketch) => featuresOf(sketch).filter((feature) => !commonplace.includes(feature)),
  cuts: cutsOf,
});
