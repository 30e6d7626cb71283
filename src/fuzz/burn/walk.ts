/** What a sketch holds. */
import { builtinFeatures, burnMethods, signFeatures } from "../../oracle/features/burn.js";
import { integerTypes, isStream, itemOf } from "./sketch.js";
import type { Block, BurnSketch, Definition, Expression, Statement, Type } from "./sketch.js";

export type Node = Statement | Expression;

/** The functions that `main` reaches, and then `main`. */
export function definitionsOf({ functions, main }: BurnSketch): Definition[] {
  return [
    ...reachedFrom(main, functions),
    { name: "main", parameters: [], outputs: [], body: main },
  ];
}

function reachedFrom(start: Block, functions: readonly Definition[]): Definition[] {
  const reached = new Set<Definition>();
  const visit = (body: Block) => {
    const called = new Set(nodesIn(body).map((node) => node.kind === "call" && node.name));
    for (const callee of functions.filter(({ name }) => called.has(name))) {
      if (reached.has(callee)) continue;
      reached.add(callee);
      visit(callee.body);
    }
  };
  visit(start);
  return functions.filter((it) => reached.has(it));
}

/** All that `featuresOf` can name. */
export const allFeatures: readonly string[] = [
  ...["recursion", "several outputs", "lazy function", "none", "unary -", "unary !", "pipe"],
  ...["declare", "assign", "write", "assert", "return", "break", "continue"],
  ...["block", "if", "for", "while", "bool"],
  ...integerTypes,
  ...Object.keys(signFeatures),
  ...burnMethods,
  // A case has no peer to connect to.
  ...[...builtinFeatures.keys()].filter((name) => name !== "SOURCES::tcp"),
];

export function featuresOf(sketch: BurnSketch): string[] {
  const features = definitionsOf(sketch).flatMap(({ name, outputs, body }) => [
    ...(reachedFrom(body, sketch.functions).some((it) => it.name === name) ? ["recursion"] : []),
    ...(outputs.length > 1 ? ["several outputs"] : []),
    ...(outputs.length > 0 && outputs.every(({ type }) => isStream(type)) ? ["lazy function"] : []),
    ...nodesIn(body).flatMap((node) => [
      ...featureOf(node),
      ...("type" in node && node.type ? [scalarOf(node.type)] : []),
    ]),
  ]);
  return [...new Set(features)].sort();
}

export function scalarOf(type: Type): Type {
  return isStream(type) ? scalarOf(itemOf(type)) : type;
}

function featureOf(node: Node): string[] {
  switch (node.kind) {
    case "literal":
      return node.text === "none" ? ["none"] : [];
    case "variable":
    case "evaluate":
      return [];
    case "unary":
      return [`unary ${node.operator}`];
    case "binary":
      return [node.operator];
    case "method":
      return [node.name];
    case "call":
      return node.name.includes("::") ? [node.name] : [];
    default:
      return [node.kind];
  }
}

export function nodesIn(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...nodesIn(childrenOf(node))]);
}

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "literal":
    case "variable":
    case "break":
    case "continue":
      return [];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "method":
      return [node.receiver, ...node.args];
    case "call":
      return node.args;
    case "pipe":
      return [...node.values, node.into];
    case "declare":
    case "assign":
    case "return":
      return node.values;
    case "write":
      return [...node.values, ...node.streams];
    case "evaluate":
    case "assert":
      return [node.value];
    case "block":
    case "while":
      return node.body;
    case "if":
      return [node.condition, ...node.body, ...node.otherwise];
    case "for":
      return [node.stream, ...node.body];
  }
}
