/** Rule programs in the syntax that gringo shares, so that it can check them. */
import type { Generator, GeneratorOptions } from "../generator.js";
import { growRules } from "./grow.js";
import { cutsOf, render, type RulesSketch } from "./lines.js";
import { drawMix } from "./mix.js";
import { allTraits, constructsOf, traitsOf } from "./traits.js";

export const rulesGenerator = (options: GeneratorOptions = {}): Generator<RulesSketch> => ({
  extension: "dl",
  make: (random) => growRules(random, drawMix(random, options.selection), options.size),
  render,
  features: traitsOf,
  inputs: () => ({}),
  coverage: (sketch) => ({ operators: traitsOf(sketch) }),
  whole: options.selection ? undefined : { operators: allTraits },
  suspects: constructsOf,
  cuts: cutsOf,
});
