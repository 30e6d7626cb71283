import type { Dialect } from "../../flow/dialects.js";
import type { Generator, GeneratorOptions } from "../generator.js";
import { knownDeviation, mayGoUnrecognised } from "../known.js";
import { circuitOf } from "./circuit.js";
import { cutsOf } from "./cuts.js";
import { featuresOf } from "./features.js";
import { generateFlow, vet } from "./grow.js";
import { render } from "./render.js";
import type { FlowSketch } from "./sketch.js";

const commonplace = ["source_iter", "source_stream", "for_each", "map"];

export function flowGenerator(dialect: Dialect, options: GeneratorOptions): Generator<FlowSketch> {
  return {
    extension: "rs",
    make(random) {
      for (;;) {
        const sketch = generateFlow(random, dialect, options);
        if (!options.excusesKnown || !mayGoUnrecognised(sketch)) return sketch;
      }
    },
    render,
    features: (sketch) => Object.values(featuresOf(sketch)).flat(),
    inputs: () => ({}),
    coverage: featuresOf,
    suspects,
    cuts: (sketch) => cutsOf(sketch, options.selection),
    isFair: (sketch) => vet(sketch, options) !== undefined,
    knownDeviation,
  };
}

/** Each operator, and again with its persistence if it keeps anything from tick to tick. */
function suspects(sketch: FlowSketch): string[] {
  return circuitOf(sketch).graph.nodes.flatMap(({ operator: { page, persistence } }) => {
    const lasting = persistence.filter((lifetime) => lifetime !== "tick");
    const names = [page, ...lasting.map((lifetime) => `${page} '${lifetime}`)];
    return commonplace.includes(page) ? [] : names;
  });
}
