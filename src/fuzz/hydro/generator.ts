import { withEach, withField, withoutRuns } from "../cuts.js";
import type { Covered, Generator, GeneratorOptions } from "../generator.js";
import { operatorNamed } from "./catalogue.js";
import { allowsTimers, growSketch } from "./grow.js";
import { itemKinds } from "./items.js";
import { knownDeviation } from "./known.js";
import { clusterSizes } from "./mix.js";
import { render } from "./render.js";
import { repertoireOf } from "./repertoire.js";
import {
  callsOf,
  defaultMembers,
  pruned,
  type HydroSketch,
  type Input,
  type Step,
} from "./sketch.js";

const commonplace = ["Stream::map", "Stream::batch", "Stream::all_ticks"];

export function hydroGenerator(dialect: string, options: GeneratorOptions): Generator<HydroSketch> {
  return {
    extension: "rs",
    make: (random) => growSketch(random, dialect, options),
    render: (sketch) => render(sketch, dialect),
    features: (sketch) => coverage(sketch).operators,
    inputs: () => ({}),
    coverage,
    whole: options.selection ? undefined : wholeOf(dialect, options),
    // Shrinking takes away members while it can, so their number is no cause.
    suspects: (sketch) =>
      coverage({ ...sketch, members: undefined }).operators.filter(
        (it) => !commonplace.includes(it),
      ),
    cuts: (sketch) => cutsOf(sketch).map(pruned),
    knownDeviation,
  };
}

function wholeOf(dialect: string, options: GeneratorOptions): Covered {
  const { operators } = repertoireOf(dialect);
  const allowed = operators.filter(({ needsClock }) => !needsClock || allowsTimers(options));
  return { operators: [...allowed.map(({ name }) => name), ...allTraits] };
}

function coverage(sketch: HydroSketch): Covered {
  const calls = callsOf(sketch);
  const pairs = calls.flatMap(({ operator, operands }) =>
    operands
      .map((index) => sketch.steps[index])
      .flatMap((step) => ("operator" in step ? `${step.operator} -> ${operator}` : [])),
  );
  const operators = [...calls.map(({ operator }) => operator), ...traitsOf(sketch)];
  return { operators: [...new Set(operators)].sort(), pairs };
}

const allTraits = [
  "source_iter",
  ...itemKinds.map((item) => `${item} items`),
  ...clusterSizes.filter((size) => size !== defaultMembers).map((size) => `cluster of ${size}`),
];

/** What a program has besides its calls. */
function traitsOf({ steps, item, members = defaultMembers }: HydroSketch): string[] {
  const hasCluster = steps.some(
    (step) => ("items" in step ? step : operatorNamed(step.operator).gives).site === "workers",
  );
  return [
    ...(steps.some((step) => "items" in step && step.isSource) ? ["source_iter"] : []),
    ...(item ? [`${item} items`] : []),
    ...(hasCluster && members !== defaultMembers ? [`cluster of ${members}`] : []),
  ];
}

/** Nothing would give an empty `source_iter` its type. */
const hasType = ({ items, isSource }: Input) => items.length > 0 || !isSource;

function cutsOf(sketch: HydroSketch): HydroSketch[] {
  const { steps, outputs } = sketch;
  const upTo = (end: number) => Array.from({ length: end }, (_, index) => index);
  const bypassed = (step: Step): Step[] =>
    "items" in step ? [] : withField(step, "operands", (operands) => withEach(operands, upTo));
  const shortened = (step: Step): Step[] =>
    "items" in step ? withField(step, "items", withoutRuns).filter(hasType) : [];
  return [
    { ...sketch, claim: undefined },
    { ...sketch, pause: undefined },
    { ...sketch, item: undefined },
    ...upTo((sketch.members ?? defaultMembers) - 1).map((it) => ({ ...sketch, members: it + 1 })),
    ...upTo(Math.max(...outputs) + 1).map((index) => ({ ...sketch, outputs: [index] })),
    ...withEach(steps, bypassed).map((cut) => ({ ...sketch, steps: cut })),
    ...withEach(steps, shortened).map((cut) => ({ ...sketch, steps: cut })),
  ];
}
