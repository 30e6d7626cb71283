import { located } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Compound } from "../../datalog/term.js";
import type { Intrinsic } from "../ir/intrinsics.js";
import { moved } from "../runtime/drop.js";
import { isPutOff } from "../runtime/turns.js";
import { fieldPlace, itemPlace, panic, Slot, unit } from "../runtime/value.js";
import type { Callable, Place, Sequence, Value } from "../runtime/value.js";
import { closure } from "./closure.js";
import { branch, forLoop, Jump, labelled, loop, match, passOn, sequence, test } from "./control.js";
import { valueOfConstant } from "./derived.js";
import type { Frame } from "./frame.js";
import { perform } from "./intrinsics.js";
import type { Node, NodeOf } from "../ir/tree.js";
import { claim, inScope, move, temporary } from "./ownership.js";
import { refuseUnknownOrderAt } from "./split-arrays.js";
import { suspended } from "./resume.js";

/**
 * A throw is slow. So a caller that passes `takesJump` may be given a `Jump` as the value, though
 * one from inside an operand is still thrown.
 */
export function evaluate(node: Node, frame: Frame, takesJump = false): Value {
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
      return sequence(node, frame, takesJump);
    case "declare":
      for (const binding of node.bindings) frame.bind(binding, moved);
      return unit;
    case "test":
      return test(node, frame, takesJump);
    case "if":
      return branch(node, frame, takesJump);
    case "match":
      return match(node, frame, takesJump);
    case "loop":
      return loop(node, frame, takesJump);
    case "for":
      return forLoop(node, frame, takesJump);
    case "labelled":
      return labelled(node, frame, takesJump);
    case "await":
      return invoke(
        (future: Value) => frame.instance.machine.program.executor.block(future, frame.run),
        [evaluate(node.future, frame)],
        node.span,
      );
    case "jump":
      return passOn(new Jump(node.label, evaluate(node.value, frame)), takesJump);
    case "scope":
      return inScope(node, frame, takesJump);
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
  // An array that is written out is much cheaper than one that grows.
  if (nodes.length === 1) return [evaluate(nodes[0], frame)];
  if (nodes.length === 2) return [evaluate(nodes[0], frame), evaluate(nodes[1], frame)];
  const values: Value[] = [];
  for (const node of nodes) values.push(evaluate(node, frame));
  return values;
}

function call(callable: Value, args: Value[], span: Span, frame: Frame): Value {
  noteCall(args, span, frame);
  return invoke(callable, args, span);
}

function intrinsic(node: NodeOf<"intrinsic">, frame: Frame): Value {
  const args = evaluateAll(node.args, frame);
  noteCall(args, node.span, frame);
  return performAt(node.span, node.intrinsic, args, frame);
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
    const called = callable as Callable;
    if (args.length === 1) return called(args[0]);
    return args.length === 2 ? called(args[0], args[1]) : called(...args);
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

function extension({ name, data }: NodeOf<"extension">, frame: Frame): Value {
  const found = frame.instance.machine.program.intrinsics.get(name);
  if (!found) throw new Error(`no macro brings the intrinsic ${name}`);
  return found.run(data, frame);
}
