import { Panic } from "../../base/errors.js";
import type { Block, Expression, Slot, Statement, Values } from "../check/tree.js";
import type { Routine } from "./coroutine.js";
import { atOnce, evaluate, evaluateAll, oneAtOnce } from "./expressions.js";
import type { Frame } from "./frame.js";
import { Move } from "./move.js";
import { boolOf } from "./scalars.js";
import { Stream, streamOf } from "./stream.js";
import { beginMove, deliver, move, write } from "./transfer.js";

type Of<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

/** How a statement ends, if not by going on to the next. */
type Jump = "break" | "continue" | "return" | void;

export function* runBlock(frame: Frame, { statements, declares }: Block): Routine<Jump> {
  let jump: Jump = undefined;
  for (let i = 0; i < statements.length && !jump; i++) {
    const rest = begin(frame, statements[i]);
    if (rest === "pause" || rest instanceof Move) yield rest;
    else if (rest) jump = yield* rest;
    frame.endStatement();
  }
  frame.clear(declares);
  return jump;
}

/** What is left of a statement that has begun. A simple one is done at once, with no generator. */
type Rest = Routine<Jump> | Move | "pause" | undefined;

function begin(frame: Frame, node: Statement): Rest {
  switch (node.kind) {
    case "block":
      return runBlock(frame, node.body);
    case "assign":
      return beginAssign(frame, node);
    case "discard":
      return assign(frame, [], node.values);
    case "write":
      return beginWrite(frame, node);
    case "if":
      return beginIf(frame, node);
    case "while":
      return runWhile(frame, node);
    case "for":
      return runFor(frame, node);
    case "break":
    case "continue":
    case "return":
      return runJump(frame, node);
    case "assert":
      return runAssert(frame, node);
  }
}

function beginAssign(frame: Frame, { targets, values }: Of<"assign">): Rest {
  const slot = targets[0];
  const value = oneAtOnce(frame, values);
  if (value === null || slot === undefined) return assign(frame, targets, values);
  return void frame.set(slot, value);
}

function* assign(frame: Frame, targets: readonly (Slot | undefined)[], parts: Values): Routine {
  const values = yield* evaluateAll(frame, parts);
  // In `a, b = b, a`, a sink has no name for a moment.
  frame.hold(values);
  const areNew = isLazyCall(frame, parts);
  targets.forEach((slot, i) => {
    if (slot !== undefined) frame.set(slot, values[i]);
    else if (areNew) streamOf(values[i]).isDiscarded = true;
  });
}

function isLazyCall({ machine }: Frame, parts: Values): boolean {
  return parts.every((part) => part.kind === "call" && machine.functions[part.callee].isLazy);
}

function beginWrite(frame: Frame, node: Of<"write">): Rest {
  const target = oneAtOnce(frame, node.targets);
  const value = target instanceof Stream ? oneAtOnce(frame, node.values) : null;
  if (value === null) return runWrite(frame, node);
  frame.reach(node.span);
  if (node.modes[0] === "move") return beginMove(frame, streamOf(value), streamOf(target));
  return write(frame, value, streamOf(target)) ? "pause" : undefined;
}

function* runWrite(frame: Frame, node: Of<"write">): Routine {
  const values = yield* evaluateAll(frame, node.values);
  const targets = yield* evaluateAll(frame, node.targets);
  frame.reach(node.span);
  for (let i = 0; i < values.length; i++) {
    const target = streamOf(targets[i]);
    if (node.modes[i] === "move") yield* move(frame, streamOf(values[i]), target);
    else if (write(frame, values[i], target)) yield "pause";
  }
}

function beginIf(frame: Frame, node: Of<"if">): Rest {
  const value = atOnce(frame, node.condition);
  if (value === null) return runIf(frame, node);
  const branch = value ? node.then : node.otherwise;
  return branch && runBlock(frame, branch);
}

function* runIf(frame: Frame, { condition, then, otherwise }: Of<"if">): Routine<Jump> {
  const branch = (yield* holds(frame, condition)) ? then : otherwise;
  return branch && (yield* runBlock(frame, branch));
}

function* runWhile(frame: Frame, { condition, body, span }: Of<"while">): Routine<Jump> {
  while (atOnce(frame, condition) ?? (yield* holds(frame, condition))) {
    frame.reach(span);
    frame.machine.run.step();
    const jump = yield* runBlock(frame, body);
    if (jump === "break") break;
    if (jump === "return") return jump;
  }
}

function* runFor(frame: Frame, node: Of<"for">): Routine<Jump> {
  const stream = streamOf(yield* evaluate(frame, node.stream));
  frame.endStatement();
  for (;;) {
    frame.reach(node.stream.span);
    frame.machine.run.step();
    while (stream.mustWaitFor(stream.position)) yield stream;
    const item = stream.take();
    if (item === null) return;
    frame.set(node.variable, item);
    const jump = yield* runBlock(frame, node.body);
    frame.set(node.variable, null);
    if (jump === "break") return;
    if (jump === "return") return jump;
  }
}

/** `return` leaves its values in the variables of the outputs. */
function* runJump(frame: Frame, node: Of<"break" | "continue" | "return">): Routine<Jump> {
  if (node.kind === "return" && node.values.length > 0) {
    yield* assign(frame, frame.callee.outputs, node.values);
    frame.reach(node.span);
    if (frame.callee.isLazy) yield* deliver(frame);
  }
  return node.kind;
}

function* runAssert(frame: Frame, { condition, span }: Of<"assert">): Routine {
  if (!(yield* holds(frame, condition))) throw new Panic("assertion failed", span);
}

function* holds(frame: Frame, condition: Expression): Routine<boolean> {
  const value = atOnce(frame, condition) ?? (yield* evaluate(frame, condition));
  frame.endStatement();
  return boolOf(value, condition.span);
}
