/** Blocks, branches, loops and jumps. `takesJump` is as for `evaluate`. */
import { Invalid, located } from "../../base/errors.js";
import type { Label, Node, NodeOf } from "../ir/tree.js";
import { iterate } from "../runtime/iterate.js";
import type { Iter } from "../runtime/iterator.js";
import { tookTurns } from "../runtime/turns.js";
import { Data, unit, type Value } from "../runtime/value.js";
import { evaluate, placeOf } from "./evaluate.js";
import type { Frame } from "./frame.js";
import { matches } from "./match.js";

/** What `break`, `continue` and `return` make. It is no `Error`, so to throw it costs no trace. */
export class Jump {
  constructor(
    readonly label: Label,
    readonly value: Value,
  ) {}
}

export function passOn(jump: Jump, takesJump: boolean): Jump {
  if (takesJump) return jump;
  throw jump;
}

export function sequence(node: NodeOf<"sequence">, frame: Frame, takesJump: boolean): Value {
  const { statements } = node;
  for (let i = 0; i < statements.length; i++) {
    const ending = evaluate(statements[i], frame, takesJump);
    if (ending instanceof Jump) return ending;
  }
  return evaluate(node.result, frame, takesJump);
}

export function branch(node: NodeOf<"if">, frame: Frame, takesJump: boolean): Value {
  const holds = evaluate(node.condition, frame, takesJump);
  if (holds instanceof Jump) return holds;
  return evaluate(holds ? node.then : node.otherwise, frame, takesJump);
}

export function test({ subject, shape }: NodeOf<"test">, frame: Frame, takesJump: boolean): Value {
  const place = subject.borrowed ? placeOf(subject.node, frame) : undefined;
  const value = place ? place.get() : evaluate(subject.node, frame, takesJump);
  return value instanceof Jump ? value : matches(shape, value, place, frame);
}

export function match(node: NodeOf<"match">, frame: Frame, takesJump: boolean): Value {
  const { subject, arms } = node;
  const place = subject.borrowed ? placeOf(subject.node, frame) : undefined;
  const value = place ? place.get() : evaluate(subject.node, frame, takesJump);
  if (value instanceof Jump) return value;
  for (const { shape, guard, body } of arms) {
    if (matches(shape, value, place, frame) && (!guard || evaluate(guard, frame)))
      return evaluate(body, frame, takesJump);
  }
  throw new Invalid("no pattern here matches the value", node.span);
}

export function loop({ body, span }: NodeOf<"loop">, frame: Frame, takesJump: boolean): Value {
  try {
    for (;;) {
      frame.run.step();
      const goesOn = evaluate(body, frame, takesJump);
      if (goesOn instanceof Jump) return goesOn;
      if (!goesOn) return unit;
    }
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

export function forLoop(node: NodeOf<"for">, frame: Frame, takesJump: boolean): Value {
  const iterator = iteratorOf(node.iterator, frame);
  try {
    if (tookTurns(iterator, (item) => turn(node, item, frame, false), frame.run)) return unit;
    for (let item; (item = iterator.pull()) !== undefined;) {
      const ending = turn(node, item, frame, takesJump);
      if (ending instanceof Jump) return ending;
    }
    return unit;
  } catch (thrown) {
    throw thrown instanceof Jump ? thrown : located(thrown, node.span);
  }
}

function turn({ shape, body }: NodeOf<"for">, item: Value, frame: Frame, takesJump: boolean) {
  matches(shape, item, undefined, frame);
  frame.run.step();
  return evaluate(body, frame, takesJump);
}

export function labelled(node: NodeOf<"labelled">, frame: Frame, takesJump: boolean): Value {
  let ending: Value;
  try {
    ending = evaluate(node.body, frame, true);
  } catch (thrown) {
    if (!(thrown instanceof Jump)) throw thrown;
    ending = thrown;
  }
  if (!(ending instanceof Jump)) return ending;
  return ending.label === node.label ? ending.value : passOn(ending, takesJump);
}
