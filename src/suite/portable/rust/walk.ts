/** Walks a closure's IR along one path, with expressions for values. */
import { located } from "../../../base/errors.js";
import type { Span } from "../../../base/source.js";
import { evaluate } from "../../../rust/exec/evaluate.js";
import type { Frame } from "../../../rust/exec/frame.js";
import type { Binding, CheckedFunction, Label, Node, NodeOf } from "../../../rust/ir/tree.js";
import type { Subject } from "../../../rust/ir/tree.js";
import { intrinsicOf } from "./intrinsics.js";
import { tagOf, unfit, type Layouts } from "./layouts.js";
import { keyOf, libraryRoutine } from "./library.js";
import type { Decide } from "./paths.js";
import { matches } from "./patterns.js";
import { constant, DeadPath, formulaOf, knownParts, list, nothing, operation } from "./symbols.js";
import { partOf, placeOfPart, pointedAt, readOnly, target, variable } from "./symbols.js";
import type { Reference, Routine, Symbolic } from "./symbols.js";

export interface Walk {
  /** Holds the variables that the flow has captured. */
  readonly frame: Frame;
  readonly layouts: Layouts;
  readonly decide: Decide;
  readonly variables: Map<Binding, Reference>;
  /** How many calls are open. */
  readonly depth: number;
}

const mostDepth = 16;

class Jump {
  constructor(
    readonly label: Label,
    readonly value: Symbolic,
  ) {}
}

export function symbolOf(node: Node, walk: Walk): Symbolic {
  switch (node.kind) {
    case "constant":
      return constant(walk.layouts.itemOf(node.value));
    case "local":
    case "deref":
    case "temporary":
      return placeOf(node, walk).get();
    case "field":
      return partOf(symbolOf(node.base, walk), node.index);
    case "item":
      return operation("get", ...symbolsOf([node.base, node.index], walk));
    case "borrowMut":
      return placeOf(node.place, walk);
    case "move":
      return symbolOf(node.place, walk);
    case "call":
      return at(node.span, () => called(node.callee, node.args, walk));
    case "overloaded":
      return at(node.span, () => called(node.read, [node.base, ...node.args], walk));
    case "intrinsic":
      return at(node.span, () => intrinsicOf(node.intrinsic, symbolsOf(node.args, walk)));
    case "function":
      return functionOf(node, walk);
    case "constructor":
      return constructorOf(node, walk);
    case "closure":
      return routineOf(node, walk);
    case "struct":
      return struct(node, walk);
    case "assign":
    case "update":
      return assign(node, walk);
    case "sequence":
      symbolsOf(node.statements, walk);
      return symbolOf(node.result, walk);
    case "declare":
      for (const binding of node.bindings) walk.variables.set(binding, variable(nothing));
      return nothing;
    case "test":
      return constant(matches(node.shape, subjectOf(node.subject, walk), walk));
    case "if":
      return symbolOf(holds(node.condition, walk) ? node.then : node.otherwise, walk);
    case "match":
      return match(node, walk);
    case "for":
      return at(node.span, () => forLoop(node, walk));
    case "labelled":
      return labelled(node, walk);
    case "jump":
      throw new Jump(node.label, symbolOf(node.value, walk));
    case "scope":
      return symbolOf(node.body, walk);
    case "leave":
    case "claim":
      return nothing;
    case "failure":
      throw node.failure;
    case "loop":
      return at(node.span, () => unfit("a loop in a closure"));
    default:
      return unfit("this closure");
  }
}

function symbolsOf(nodes: readonly Node[], walk: Walk): Symbolic[] {
  return nodes.map((node) => symbolOf(node, walk));
}

function holds(condition: Node, walk: Walk): boolean {
  return walk.decide(symbolOf(condition, walk));
}

function placeOf(node: Node, walk: Walk): Reference {
  switch (node.kind) {
    case "local":
      return walk.variables.get(node.binding) ?? captured(node.binding, walk);
    case "field":
      return placeOfPart(placeOf(node.base, walk), node.index);
    case "deref":
      return pointedAt(symbolOf(node.pointer, walk));
    case "overloaded": {
      const args = [placeOf(node.base, walk), ...symbolsOf(node.args, walk)];
      return at(node.span, () => pointedAt(routineIn(node.write, walk)(...args)));
    }
    case "temporary":
      return variable(symbolOf(node.value, walk));
    case "item":
      return readOnly(symbolOf(node, walk), "an item of an array");
    default:
      return variable(symbolOf(node, walk));
  }
}

function captured(binding: Binding, { frame, layouts }: Walk): Reference {
  layouts.learn(binding.type);
  return readOnly(constant(layouts.itemOf(frame.place(binding).get())), "a variable outside it");
}

function subjectOf({ node, borrowed }: Subject, walk: Walk): Reference {
  return borrowed ? placeOf(node, walk) : variable(symbolOf(node, walk));
}

function routineIn(node: Node, walk: Walk): Routine {
  const callee = target(symbolOf(node, walk));
  return typeof callee === "function" ? callee : unfit("a call of this value");
}

function called(callee: Node, args: readonly Node[], walk: Walk): Symbolic {
  return routineIn(callee, walk)(...symbolsOf(args, walk));
}

function functionOf(node: NodeOf<"function">, walk: Walk): Routine {
  const { definition } = node;
  const { frame, layouts } = walk;
  const isSource = definition.body?.kind === "source";
  if (isSource && definition.form === "function" && definition.owner?.kind !== "trait") {
    return routineOf(frame.instance.machine.program.checked(definition), walk);
  }
  const { inputs, output } = definition.signature();
  layouts.learn(output);
  const key = keyOf(node);
  const known = libraryRoutine(key, walk.decide);
  if (known) return known;
  const isConstant = definition.form !== "function" || /::(new|default)$/.test(key);
  if (!isConstant || inputs.length > 0) return () => unfit(`a call of \`${definition.name}\``);
  for (const type of node.types.values()) layouts.learn(type);
  return () => constant(layouts.itemOf((evaluate(node, frame) as () => object)()));
}

function routineOf({ parameters, body }: CheckedFunction, outer: Walk): Routine {
  let open = 0;
  return (...args) => {
    const depth = outer.depth + ++open;
    if (depth > mostDepth) return unfit("a recursive function");
    const walk = { ...outer, depth, variables: new Map(outer.variables) };
    parameters.forEach((shape, i) => matches(shape, variable(args[i]), walk));
    const result = symbolOf(body, walk);
    open--;
    return result;
  };
}

function constructorOf({ variant, type }: NodeOf<"constructor">, { layouts }: Walk): Routine {
  layouts.learn(type);
  const { path } = variant.data;
  if (path === "std::ops::Range") return (...ends) => operation("range", ...ends);
  if (path === "std::ops::RangeInclusive") {
    return (start, end) => operation("range", start, operation("add", end, constant(1)));
  }
  if (/^std::(ops::Range|cmp::Reverse)/.test(path)) return unfit(`\`${path}\``);
  return (...fields) => list(...tagOf(variant).map(constant), ...fields);
}

function struct({ make, fields, base }: NodeOf<"struct">, walk: Walk): Symbolic {
  const values: Symbolic[] = [];
  for (const [index, field] of fields) values[index] = symbolOf(field, walk);
  const rest = base && (knownParts(symbolOf(base, walk)) ?? unfit("this `..base`"));
  rest?.forEach((field, i) => (values[i] ??= field));
  return routineIn(make, walk)(...values);
}

function assign(node: NodeOf<"assign" | "update">, walk: Walk): Symbolic {
  const value = symbolOf(node.value, walk);
  const place = placeOf(node.place, walk);
  if (node.kind === "assign") place.set(value);
  else at(node.span, () => place.set(intrinsicOf(node.operation, [formulaOf(place), value])));
  return nothing;
}

function match({ subject, arms }: NodeOf<"match">, walk: Walk): Symbolic {
  const place = subjectOf(subject, walk);
  for (const { shape, guard, body } of arms) {
    if (matches(shape, place, walk) && (!guard || holds(guard, walk))) return symbolOf(body, walk);
  }
  throw new DeadPath();
}

function forLoop({ iterator, shape, body }: NodeOf<"for">, walk: Walk): Symbolic {
  for (const item of knownParts(symbolOf(iterator, walk)) ?? unfit("a loop in a closure")) {
    matches(shape, variable(item), walk);
    symbolOf(body, walk);
  }
  return nothing;
}

function labelled({ label, body }: NodeOf<"labelled">, walk: Walk): Symbolic {
  try {
    return symbolOf(body, walk);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.label === label) return thrown.value;
    throw thrown;
  }
}

export function at<T>(span: Span, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(error, span);
  }
}
