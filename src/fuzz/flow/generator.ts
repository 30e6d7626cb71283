import type { Dialect } from "../../flow/dialects.js";
import type { Generator, GeneratorOptions } from "../generator.js";
import { knownDeviation, mayGoUnrecognised } from "../known.js";
import { entryOf } from "./catalogue.js";
import { circuitOf } from "./circuit.js";
import { coverageOf, wholeOf } from "./coverage.js";
import { cutsOf, isCommonplace, weightOf } from "./cuts.js";
import { featuresOf, pagesApart, settingOf } from "./features.js";
import { generateFlow } from "./grow.js";
import { inputsOf, render } from "./render.js";
import type { FlowSketch } from "./sketch.js";
import { vet } from "./vet.js";

export function flowGenerator(dialect: Dialect, options: GeneratorOptions): Generator<FlowSketch> {
  const isJudgeable = (sketch: FlowSketch) =>
    !countsWhileWriting(sketch) &&
    !outlastsSearch(sketch) &&
    !(options.excusesKnown && mayGoUnrecognised(sketch));
  return {
    extension: "rs",
    make(random) {
      for (;;) {
        const sketch = generateFlow(random, dialect, options);
        if (isJudgeable(sketch)) return sketch;
      }
    },
    render,
    features: (sketch) => Object.values(featuresOf(sketch)).flat(),
    inputs: inputsOf,
    coverage: coverageOf,
    whole: wholeOf(dialect, options.selection),
    weight: weightOf,
    mayBeOpen: (sketch) =>
      Boolean(sketch.isOpen || sketch.isAsync) || settingOf(sketch).includes("panic"),
    suspects,
    cuts: (sketch) => cutsOf(sketch, options.selection),
    isFair: (sketch) => vet(sketch, options) !== undefined && isJudgeable(sketch),
    knownDeviation,
  };
}

/** The task of a `_counter` may run while a file is written, and `check` cannot decide that. */
function countsWhileWriting({ steps }: FlowSketch): boolean {
  return ["_counter", "dest_file"].every((name) => steps.some(({ recipe }) => recipe === name));
}

/** Futures that wait, and loops side by side, leave too many orders to search for a long output. */
function outlastsSearch(sketch: FlowSketch): boolean {
  const { steps, isAsync } = sketch;
  const waits = isAsync && steps.some(({ recipe }) => recipe.includes("_blocking"));
  const loops = new Set(steps.flatMap(({ scope = [] }) => scope.slice(0, 1)));
  if (!waits && loops.size < 2) return false;
  return (vet(sketch) ?? []).length > (waits ? 20 : 35);
}

/**
 * Each operator, and again with its persistence if it keeps anything from tick to tick. A tally
 * only shows what a large batch has come to.
 */
function suspects(sketch: FlowSketch): string[] {
  const { graph, parts } = circuitOf(sketch);
  const operators = graph.nodes.flatMap(({ operator: { page, persistence } }, id) => {
    const lasting = persistence.filter((lifetime) => lifetime !== "tick");
    const names = [page, ...lasting.map((lifetime) => `${page} '${lifetime}`)];
    return isCommonplace(page) || entryOf(sketch, parts[id].step).gives ? [] : names;
  });
  return [...operators, ...pagesApart(sketch), ...settingOf(sketch)];
}
