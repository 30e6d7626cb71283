/** The features that a part of a sketch would bring into its program. */
import { builtinFeatures, signFeatures, typeFeatures } from "../../oracle/features/burn.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { holding } from "../../oracle/features/vocabulary.js";
import { prelude } from "./prelude.js";
import { isStream, type Definition } from "./sketch.js";
import { nodesIn, scalarOf, type Node } from "./walk.js";

export function fits(selection: Selection | undefined, nodes: readonly Node[]): boolean {
  return !selection || allows(selection, ...nodesIn(nodes).flatMap(needsOf));
}

export function needsOfDefinition({ parameters, outputs, body }: Definition): string[] {
  return [
    "function",
    ...holding({
      lazy_function: outputs.length > 0 && outputs.every(({ type }) => isStream(type)),
      several_outputs: outputs.length > 1,
    }),
    ...[...parameters, ...outputs].flatMap(({ type }) => typeFeatures(scalarOf(type))),
    ...nodesIn(body).flatMap(needsOf),
  ];
}

function needsOf(node: Node): readonly string[] {
  switch (node.kind) {
    case "literal":
      return holding({ none: node.text === "none" });
    case "variable":
    case "evaluate":
    case "declare":
    case "write":
    case "block":
      return [];
    case "unary":
      return [node.operator === "!" ? "not" : "negate"];
    case "binary":
      return [signFeatures[node.operator]];
    case "method":
      return [node.name];
    case "call":
      return (
        builtinFeatures.get(node.name) ??
        prelude.filter(({ name }) => name === node.name).flatMap(needsOfDefinition)
      );
    case "while":
      return ["while", "assign", "add", signFeatures[node.operator]];
    default:
      return [node.kind];
  }
}
