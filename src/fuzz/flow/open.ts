/** Flows whose order is open: correct engines may print different things for them. */
import type { Dialect } from "../../flow/dialects.js";
import type { Random } from "../random.js";
import { circuitOf, prints } from "./circuit.js";
import { generateFlow } from "./grow.js";
import { openingPages, plainMix } from "./mix.js";
import type { FlowSketch, Report, Step } from "./sketch.js";
import { vet } from "./vet.js";

/** The recipes whose output may come in any order. */
const unordered = /^(join|cross_join)(_multiset|_fused)?( |$)|^(fold|reduce|persist_mut)_keyed/;

const mix = { ...plainMix, isOpen: true, favoured: openingPages };

/** It meets none of the engine's known bugs. */
export function generateOpenFlow(random: Random, dialect: Dialect): FlowSketch {
  for (;;) {
    const sketch = generateFlow(random, dialect, { avoid: true, mix });
    if (isOpen(sketch)) return withReports(random, sketch);
  }
}

/**
 * Whether two allowed orders of some operator's output make one step print different things. That
 * two sinks can take turns is not enough, since nearly every flow has that freedom.
 */
export function isOpen(sketch: FlowSketch): boolean {
  const usual = printedByStep(sketch);
  return sketch.steps
    .flatMap((step) => withOrderFixed(sketch, step))
    .some((fixed) => ![usual, undefined].includes(printedByStep(fixed)));
}

/** Sketches in which the step emits in one of the orders that it may. */
function withOrderFixed(sketch: FlowSketch, step: Step): FlowSketch[] {
  const { steps } = sketch;
  const index = steps.indexOf(step);
  if (step.recipe === "union") {
    return [step.inputs, step.inputs.toReversed()].map((inputs) => {
      return { ...sketch, steps: steps.with(index, { ...step, recipe: "chain", inputs }) };
    });
  }
  if (!unordered.test(step.recipe)) return [];
  // The `sort` takes the step's id, and so its readers.
  const moved = { ...step, id: Math.max(...steps.map(({ id }) => id)) + 1 };
  const inputs = [{ step: moved.id, output: 0 }];
  const sort = { id: step.id, recipe: "sort", lifetimes: [], inputs, items: [] };
  return [{ ...sketch, steps: [...steps.with(index, sort), moved] }];
}

function printedByStep(sketch: FlowSketch): string | undefined {
  const printed = vet({ ...sketch, isOpen: true });
  return printed && JSON.stringify(printed.toSorted((a, b) => a.step - b.step));
}

/** In three flows of ten, most of the steps that print do so in one of the less plain ways. */
function withReports(random: Random, sketch: FlowSketch): FlowSketch {
  if (!random.chance(30)) return sketch;
  const report = random.pick<Report>(["counter", "channel", "set"]);
  const printers = circuitOf(sketch).parts.filter(prints);
  const steps = sketch.steps.map((step) => {
    const isChosen = printers.some((part) => part.step === step) && random.chance(75);
    return isChosen ? { ...step, report } : step;
  });
  return { ...sketch, steps };
}
