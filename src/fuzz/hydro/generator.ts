import { withEach, withField, withoutRuns } from "../cuts.js";
import type { Covered, Generator, GeneratorOptions } from "../generator.js";
import { growSketch } from "./grow.js";
import { knownDeviation } from "./known.js";
import { render } from "./render.js";
import { callsOf, pruned, type HydroSketch, type Step } from "./sketch.js";

const commonplace = ["Stream::map", "Stream::batch", "Stream::all_ticks"];

export function hydroGenerator(dialect: string, options: GeneratorOptions): Generator<HydroSketch> {
  return {
    extension: "rs",
    make: (random) => growSketch(random, dialect, options),
    render: (sketch) => render(sketch, dialect),
    features: (sketch) => coverage(sketch).operators,
    inputs: () => ({}),
    coverage,
    suspects: (sketch) => coverage(sketch).operators.filter((it) => !commonplace.includes(it)),
    cuts: (sketch) => cutsOf(sketch).map(pruned),
    knownDeviation,
  };
}

function coverage(sketch: HydroSketch): Covered {
  const calls = callsOf(sketch);
  const pairs = calls.flatMap(({ operator, operands }) =>
    operands
      .map((index) => sketch.steps[index])
      .flatMap((step) => ("operator" in step ? `${step.operator} -> ${operator}` : [])),
  );
  return { operators: [...new Set(calls.map(({ operator }) => operator))].sort(), pairs };
}

function cutsOf(sketch: HydroSketch): HydroSketch[] {
  const { steps, outputs } = sketch;
  const upTo = (end: number) => Array.from({ length: end }, (_, index) => index);
  const bypassed = (step: Step): Step[] =>
    "items" in step ? [] : withField(step, "operands", (operands) => withEach(operands, upTo));
  const shortened = (step: Step): Step[] =>
    "items" in step ? withField(step, "items", withoutRuns) : [];
  return [
    { ...sketch, claim: undefined },
    { ...sketch, pause: undefined },
    ...upTo(Math.max(...outputs) + 1).map((index) => ({ ...sketch, outputs: [index] })),
    ...withEach(steps, bypassed).map((cut) => ({ ...sketch, steps: cut })),
    ...withEach(steps, shortened).map((cut) => ({ ...sketch, steps: cut })),
  ];
}
