import { Invalid, located } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Compound } from "../../datalog/term.js";
import type { Intrinsic } from "../ir/intrinsics.js";
import { moved } from "../runtime/drop.js";
import { iterate } from "../runtime/iterate.js";
import type { Iter } from "../runtime/iterator.js";
import { isPutOff, tookTurns } from "../runtime/turns.js";
import { Data, fieldPlace, itemPlace, panic, Slot, unit } from "../runtime/value.js";
import type { Callable, Place, Sequence, Value } from "../runtime/value.js";
import { closure } from "./closure.js";
import { valueOfConstant } from "./derived.js";
import type { Frame } from "./frame.js";
import { perform } from "./intrinsics.js";
import { matches } from "./match.js";
import type { Label, Node, NodeOf, Subject } from "../ir/tree.js";
import { claim, inScope, move, temporary } from "./ownership.js";
import { refuseUnknownOrderAt } from "./split-arrays.js";
import { suspended } from "./resume.js";

/** Thrown by `break`, `continue` and `return`. It is no `Error`, so it costs no stack trace. */
export class Jump {
  constructor(
    readonly label: Label,
    readonly value: Value,
  ) {}
}

export function evaluate(node: Node, frame: Frame): Value {
  switch (node.kind) {
    case "constant":
      return node.value;
    case "local":
      return frame.place(node.binding).get();
    case "call":
      return call(evaluate(node.callee, frame), evaluateAll(node.args, frame), node.span, frame);
    case "intrinsic":
      return intrinsic(node, frame);
    case "function":
    case "constructor":
      return callee(node, frame);
    case "closure":
      return closure(node, frame);
    case "async":
      return suspended(node, frame);
    case "constParameter":
      return valueOfConstant(frame.concrete(node.parameter), node.span);
    case "struct":
      return struct(node, frame);
    case "field":
      return (evaluate(node.base, frame) as Compound).args[node.index];
    case "item":
      return item(node, frame);
    case "deref":
      return (evaluate(node.pointer, frame) as Place).get();
    case "overloaded":
      return invoke(
        evaluate(node.read, frame),
        evaluateAll([node.base, ...node.args], frame),
        node.span,
      );
    case "borrowMut":
      return placeOf(node.place, frame);
    case "assign":
      return assign(node, frame);
    case "update":
      return update(node, frame);
    case "sequence":
      for (const statement of node.statements) evaluate(statement, frame);
      return evaluate(node.result, frame);
    case "declare":
      for (const binding of node.bindings) frame.bind(binding, moved);
      return unit;
    case "test":
      return matches(node.shape, ...subjectOf(node.subject, frame), frame);
    case "if":
      return evaluate(evaluate(node.condition, frame) ? node.then : node.otherwise, frame);
    case "match":
      return match(node, frame);
    case "loop":
      while (turn(node, frame));
      return unit;
    case "for":
      return forLoop(node, frame);
    case "labelled":
      return labelled(node, frame);
    case "await":
      return invoke(
        (future: Value) => frame.instance.machine.program.executor.block(future, frame.run),
        [evaluate(node.future, frame)],
        node.span,
      );
    case "jump":
      throw new Jump(node.label, evaluate(node.value, frame));
    case "scope":
      return inScope(node, frame);
    case "leave":
      frame.leave(node.scope);
      return unit;
    case "temporary":
      return temporary(node, frame).get();
    case "claim":
      return claim(node, frame);
    case "move":
      return move(node, frame);
    case "extension":
      return extension(node, frame);
    case "failure":
      throw node.failure;
    case "marked":
    case "pending":
      throw new Error("a function ran before its checking was finished");
  }
}

/** The place that a node names. Any other node's value goes into a temporary. */
export function placeOf(node: Node, frame: Frame): Place {
  switch (node.kind) {
    case "local":
      return frame.place(node.binding);
    case "field":
      return fieldPlace(placeOf(node.base, frame), node.index);
    case "item": {
      const base = placeOf(node.base, frame);
      const index = evaluate(node.index, frame);
      return itemPlace(base, checkedIndex(base.get(), index, node.span));
    }
    case "deref":
      return evaluate(node.pointer, frame) as Place;
    case "overloaded": {
      const args = [placeOf(node.base, frame), ...evaluateAll(node.args, frame)];
      return invoke(evaluate(node.write, frame), args, node.span) as Place;
    }
    case "temporary":
      return temporary(node, frame);
    default:
      return new Slot(evaluate(node, frame));
  }
}

function evaluateAll(nodes: readonly Node[], frame: Frame): Value[] {
  const values: Value[] = [];
  for (const node of nodes) values.push(evaluate(node, frame));
  return values;
}

function call(callable: Value, args: Value[], span: Span, frame: Frame): Value {
  noteCall(args, span, frame);
  return invoke(callable, args, span);
}

function intrinsic(node: NodeOf<"intrinsic">, frame: Frame): Value {
  const { args: nodes, intrinsic: operation } = node;
  // Most are operators, and an array that is written out is much cheaper than one that grows.
  const args =
    nodes.length === 2
      ? [evaluate(nodes[0], frame), evaluate(nodes[1], frame)]
      : evaluateAll(nodes, frame);
  noteCall(args, node.span, frame);
  return performAt(node.span, operation, args, frame);
}

function noteCall(args: Value[], span: Span, { instance: { machine } }: Frame): void {
  if (span.source.internal) return;
  machine.callSite = span;
  machine.callArguments = args;
}

function performAt(span: Span, operation: Intrinsic, args: Value[], frame: Frame): Value {
  try {
    return perform(operation, args, frame);
  } catch (error) {
    throw located(error, span);
  }
}

export function invoke(callable: Value, args: Value[], span: Span): Value {
  try {
    return (callable as Callable)(...args);
  } catch (error) {
    throw located(error, span);
  }
}

function callee(node: NodeOf<"function" | "constructor">, frame: Frame): Value {
  const { callees, machine, types } = frame.instance;
  let callable = callees.get(node);
  if (!callable) callees.set(node, (callable = machine.resolve(node, types)));
  return callable;
}

function struct({ make, fields, base }: NodeOf<"struct">, frame: Frame): Value {
  const values: Value[] = [];
  for (const [index, field] of fields) values[index] = evaluate(field, frame);
  if (base) (evaluate(base, frame) as Compound).args.forEach((field, i) => (values[i] ??= field));
  return (evaluate(make, frame) as Callable)(...values);
}

function item(node: NodeOf<"item">, frame: Frame): Value {
  // Working out the index may change an array, so a variable's is read afterwards.
  const computed = isNamed(node.base) ? undefined : evaluate(node.base, frame);
  const index = evaluate(node.index, frame);
  const sequence = (computed ?? evaluate(node.base, frame)) as Sequence;
  return sequence.items.get(checkedIndex(sequence, index, node.span), unit);
}

/** Whether reading a place runs no code. */
function isNamed(place: Node): boolean {
  if (place.kind === "field") return isNamed(place.base);
  return place.kind === "deref" ? isNamed(place.pointer) : place.kind === "local";
}

function checkedIndex(sequence: Value, index: Value, span: Span): number {
  const { size } = (sequence as Sequence).items;
  if ((index as bigint) < size) return Number(index);
  return invoke(
    panic,
    [`index out of bounds: the len is ${size} but the index is ${index}`, "String"],
    span,
  ) as never;
}

function assign(node: NodeOf<"assign">, frame: Frame): Value {
  const value = evaluate(node.value, frame);
  const place = placeOf(node.place, frame);
  const glue = node.drops && frame.glue(node.drops);
  const old = glue && place.get();
  if (glue) refuseUnknownOrderAt(node.place, frame);
  place.set(value);
  glue?.drop(old as Value);
  return unit;
}

function update(node: NodeOf<"update">, frame: Frame): Value {
  const value = evaluate(node.value, frame);
  const place = placeOf(node.place, frame);
  const { operation } = node;
  if (operation.name === "arithmetic" && isPutOff(place, operation, value)) return unit;
  place.set(performAt(node.span, operation, [place.get(), value], frame));
  return unit;
}

export function subjectOf({ node, borrowed }: Subject, frame: Frame): [Value, Place | undefined] {
  const place = borrowed ? placeOf(node, frame) : undefined;
  return [place ? place.get() : evaluate(node, frame), place];
}

function match({ subject, arms, span }: NodeOf<"match">, frame: Frame): Value {
  const [value, place] = subjectOf(subject, frame);
  for (const { shape, guard, body } of arms) {
    if (matches(shape, value, place, frame) && (!guard || evaluate(guard, frame)))
      return evaluate(body, frame);
  }
  throw new Invalid("no pattern here matches the value", span);
}

function turn({ body, span }: NodeOf<"loop" | "for">, frame: Frame): Value {
  try {
    frame.run.step();
    return evaluate(body, frame);
  } catch (thrown) {
    throw thrown instanceof Jump ? thrown : located(thrown, span);
  }
}

/** A program's own iterator stays in its temporary, to be dropped as the loop has left it. */
export function iteratorOf(node: Node, frame: Frame): Iter {
  const value = evaluate(node, frame);
  const isOwn = node.kind === "temporary" && value instanceof Data && value.own;
  return iterate(isOwn ? frame.place(node.binding) : value);
}

function forLoop(node: NodeOf<"for">, frame: Frame): Value {
  const iterator = iteratorOf(node.iterator, frame);
  const pull = () => iterator.pull() as Value;
  const visit = (item: Value) => {
    matches(node.shape, item, undefined, frame);
    turn(node, frame);
  };
  if (tookTurns(iterator, visit, frame.run)) return unit;
  for (let next; (next = invoke(pull, [], node.span)) !== undefined;) visit(next);
  return unit;
}

function labelled({ label, body }: NodeOf<"labelled">, frame: Frame): Value {
  try {
    return evaluate(body, frame);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.label === label) return thrown.value;
    throw thrown;
  }
}

function extension({ name, data }: NodeOf<"extension">, frame: Frame): Value {
  const found = frame.instance.machine.program.intrinsics.get(name);
  if (!found) throw new Error(`no macro brings the intrinsic ${name}`);
  return found.run(data, frame);
}
