/** What a sketch holds. */
import { isStream, itemOf } from "./sketch.js";
import type { BurnSketch, Definition, Expression, Statement, Type } from "./sketch.js";

export type Node = Statement | Expression;

/** The functions that `main` reaches, and then `main`. */
export function definitionsOf({ functions, main }: BurnSketch): Definition[] {
  const reached: Definition[] = [{ name: "main", parameters: [], outputs: [], body: main }];
  for (const { body } of reached) {
    const called = nodesIn(body).flatMap((node) => (node.kind === "call" ? node.name : []));
    reached.push(...functions.filter((it) => called.includes(it.name) && !reached.includes(it)));
  }
  return [...functions.filter((it) => reached.includes(it)), reached[0]];
}

export function featuresOf(sketch: BurnSketch): string[] {
  const features = definitionsOf(sketch).flatMap(({ outputs, body }) => [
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
