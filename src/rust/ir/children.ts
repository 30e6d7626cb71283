/** How a pass walks the tree. */
import type { CheckedFunction, Node, Shape } from "./tree.js";

/** The nodes directly inside this one, with those in its patterns, in the order that they run. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "constant":
    case "function":
    case "constructor":
    case "constParameter":
    case "local":
    case "declare":
    case "leave":
    case "failure":
    case "pending":
      return [];
    case "closure":
      return [...node.parameters.flatMap(nodesIn), node.body];
    case "call":
      return [node.callee, ...node.args];
    case "intrinsic":
      return node.args;
    case "struct":
      return [...node.fields.map(([, field]) => field), ...present(node.base), node.make];
    case "field":
      return [node.base];
    case "item":
      return [node.base, node.index];
    case "deref":
      return [node.pointer];
    case "overloaded":
      return [node.base, ...node.args, node.read, node.write];
    case "borrowMut":
    case "move":
      return [node.place];
    case "claim":
      return present(node.from?.place);
    case "assign":
    case "update":
      return [node.value, node.place];
    case "sequence":
      return [...node.statements, node.result];
    case "test":
      return [node.subject.node, ...nodesIn(node.shape)];
    case "if":
      return [node.condition, node.then, node.otherwise];
    case "match":
      return [
        node.subject.node,
        ...node.arms.flatMap(({ shape, guard, body }) => [
          ...nodesIn(shape),
          ...present(guard),
          body,
        ]),
      ];
    case "for":
      return [node.iterator, ...nodesIn(node.shape), node.body];
    case "async":
    case "loop":
    case "labelled":
    case "scope":
    case "marked":
      return [node.body];
    case "await":
      return [node.future];
    case "jump":
    case "temporary":
      return [node.value];
    case "extension":
      return [...node.children, ...(node.shapes ?? []).flatMap(nodesIn)];
  }
}

/** Visits each node of a function before its children, and once only, though arms share bodies. */
export function forEachNode(
  { parameters, body }: CheckedFunction,
  visit: (node: Node) => void,
): void {
  const nodes = new Set([...parameters.flatMap(nodesIn), body]);
  for (const node of nodes) {
    visit(node);
    for (const child of childrenOf(node)) nodes.add(child);
  }
}

/** The constants that a pattern compares with. */
function nodesIn(shape: Shape): readonly Node[] {
  switch (shape.kind) {
    case "any":
      return [];
    case "equal":
      return [shape.value];
    case "range":
      return [...present(shape.start), ...present(shape.end)];
    case "bind":
    case "deref":
      return nodesIn(shape.inner);
    case "fields":
      return shape.fields.flatMap(([, field]) => nodesIn(field));
    case "items":
      return [...shape.before, ...present(shape.rest), ...shape.after].flatMap(nodesIn);
    case "or":
      return shape.alternatives.flatMap(nodesIn);
  }
}

function present<T>(part: T | undefined): T[] {
  return part === undefined ? [] : [part];
}
