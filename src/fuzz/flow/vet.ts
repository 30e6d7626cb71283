/** Whether a sketch is a fair test of an engine. */
import { hasEarlyLoops } from "../../flow/dialects.js";
import { calls, readsStream } from "../../flow/traits.js";
import { featuresOfGraph } from "../../oracle/features/flow.js";
import { allows } from "../../oracle/features/selection.js";
import type { GeneratorOptions } from "../generator.js";
import { entryOf } from "./catalogue.js";
import { validCircuit, type Circuit } from "./circuit.js";
import { areEarlyLoopsSafe } from "./early-loops.js";
import { hazardsOf, isCostly, isUntold } from "./hazards.js";
import { isPromised } from "./promised.js";
import { bulkOf, type FlowSketch } from "./sketch.js";
import { trial, type Printed } from "./trial.js";

export interface Caution extends GeneratorOptions {
  readonly avoidCostly?: boolean;
}

/** What a sketch prints, unless it is no fair test. */
export function vet(
  sketch: FlowSketch,
  { avoid, avoidCostly, excusesKnown, selection }: Caution = {},
): Printed[] | undefined {
  const circuit = validCircuit(sketch);
  if (!circuit || !suitsItsHost(sketch) || worksBetweenFirings(circuit)) return undefined;
  if (hasEarlyLoops(circuit.graph.dialect) && !areEarlyLoopsSafe(circuit.graph)) return undefined;
  const typesOf = (node: number) => circuit.parts[node].call.types ?? [];
  if (selection && !allows(selection, ...featuresOfGraph(circuit.graph, typesOf))) return undefined;
  const isBarred = (hazard: string) =>
    avoid || (avoidCostly && isCostly(hazard)) || (excusesKnown && isUntold(hazard));
  if (hazardsOf(sketch, circuit).some(isBarred)) return undefined;
  if (!isPromised(sketch, circuit)) return undefined;
  // Only a search can judge these, and it gives up on a long output.
  return trial(sketch, circuit, sketch.isOpen || sketch.isAsync ? 30 : 60);
}

/** The oracle does not say what such an operator does in a loop. */
function worksBetweenFirings({ graph }: Circuit): boolean {
  return graph.nodes.some(
    ({ loop, operator }) => loop && (readsStream(operator) || calls(operator, "report")),
  );
}

/** In a runtime a batch may end at any item of a channel, which is too many ways for a large one. */
function suitsItsHost(sketch: FlowSketch): boolean {
  const entries = sketch.steps.map((step) => entryOf(sketch, step));
  // Two readers of standard input would race for its lines.
  if (entries.filter(({ page }) => page === "source_stdin").length > 1) return false;
  if (!sketch.isAsync) return !entries.some(({ needsRuntime }) => needsRuntime);
  return bulkOf(sketch) === 0 || !entries.some(({ needs }) => needs === "channel");
}
