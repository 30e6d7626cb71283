/**
 * Evaluates the body of an `async` block, so that it can be left at an `.await` and taken up again.
 * Any part with no `.await` in it goes to `evaluate`.
 */
import { Invalid, located } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { childrenOf } from "../ir/children.js";
import { alsoDropping } from "../runtime/drop.js";
import { awaiting, resumable, type Future, type Steps } from "../runtime/future.js";
import { unit, type Value } from "../runtime/value.js";
import { Captured } from "./closure.js";
import { iteratorOf, Jump } from "./control.js";
import { evaluate, invoke, placeOf } from "./evaluate.js";
import type { Frame } from "./frame.js";
import { matches } from "./match.js";
import { leaving } from "./ownership.js";
import type { Node, NodeOf } from "../ir/tree.js";

/** A future drops what it has captured when it ends, or is dropped itself. */
export function suspended({ captures, body }: NodeOf<"async">, outer: Frame): Future {
  const captured = new Captured(captures, outer);
  const steps = () => resume(body, captured.frame);
  if (!captured.ownsAny) return resumable(steps);
  const drop = () => captured.drop();
  return alsoDropping(
    resumable(() => leaving(steps(), drop)),
    drop,
  );
}

function* resume(node: Node, frame: Frame): Steps {
  if (!awaits(node)) return evaluate(node, frame);
  switch (node.kind) {
    case "await":
      return yield* at(node.span, awaiting(yield* resume(node.future, frame), frame.run));
    case "sequence":
      for (const statement of node.statements) yield* resume(statement, frame);
      return yield* resume(node.result, frame);
    case "if":
      return yield* resume(
        (yield* resume(node.condition, frame)) ? node.then : node.otherwise,
        frame,
      );
    case "match":
      return yield* match(node, frame);
    case "loop":
      while (yield* turn(node, frame));
      return unit;
    case "for":
      return yield* forLoop(node, frame);
    case "labelled":
      return yield* labelled(node, frame);
    case "scope":
      return yield* leaving(resume(node.body, frame), () => frame.leave(node.scope));
    default:
      return evaluate(yield* withOperands(node, frame), frame);
  }
}

/** The same node with its operands evaluated, in `evaluate`'s order. A place stays a place. */
function* withOperands(node: Node, frame: Frame): Steps<Node> {
  function* value(operand: Node): Steps<Node> {
    return { kind: "constant", value: yield* resume(operand, frame) };
  }
  function* values(operands: readonly Node[]): Steps<Node[]> {
    const nodes: Node[] = [];
    for (const operand of operands) nodes.push(yield* value(operand));
    return nodes;
  }
  const place = (operand: Node) => placeWithOperands(operand, frame);
  switch (node.kind) {
    case "call":
      return { ...node, callee: yield* value(node.callee), args: yield* values(node.args) };
    case "intrinsic":
      return { ...node, args: yield* values(node.args) };
    case "struct": {
      const given = yield* values(node.fields.map(([, field]) => field));
      const fields = node.fields.map(([index], i) => [index, given[i]] as const);
      return { ...node, fields, base: node.base && (yield* value(node.base)) };
    }
    case "field":
      return { ...node, base: yield* place(node.base) };
    case "item":
      return { ...node, base: yield* place(node.base), index: yield* value(node.index) };
    case "deref":
      return { ...node, pointer: yield* value(node.pointer) };
    case "overloaded":
      return { ...node, base: yield* place(node.base), args: yield* values(node.args) };
    case "borrowMut":
    case "move":
      return { ...node, place: yield* place(node.place) };
    case "assign":
    case "update":
      return { ...node, value: yield* value(node.value), place: yield* place(node.place) };
    case "test":
      return { ...node, subject: { ...node.subject, node: yield* place(node.subject.node) } };
    case "jump":
    case "temporary":
      return { ...node, value: yield* value(node.value) };
    default:
      return node;
  }
}

function* placeWithOperands(node: Node, frame: Frame): Steps<Node> {
  const isPlace = ["local", "field", "item", "deref", "overloaded", "temporary"].includes(
    node.kind,
  );
  if (isPlace) return yield* withOperands(node, frame);
  return { kind: "constant", value: yield* resume(node, frame) };
}

function* match({ subject, arms, span }: NodeOf<"match">, frame: Frame): Steps {
  const node = yield* placeWithOperands(subject.node, frame);
  const place = subject.borrowed ? placeOf(node, frame) : undefined;
  const value = place ? place.get() : evaluate(node, frame);
  for (const { shape, guard, body } of arms) {
    if (matches(shape, value, place, frame) && (!guard || (yield* resume(guard, frame))))
      return yield* resume(body, frame);
  }
  throw new Invalid("no pattern here matches the value", span);
}

function turn({ body, span }: NodeOf<"loop" | "for">, frame: Frame): Steps {
  invoke(() => (frame.run.step(), unit), [], span);
  return resume(body, frame);
}

function* forLoop(node: NodeOf<"for">, frame: Frame): Steps {
  const iterator = iteratorOf(yield* placeWithOperands(node.iterator, frame), frame);
  const pull = () => iterator.pull() as Value;
  for (let next; (next = invoke(pull, [], node.span)) !== undefined;) {
    matches(node.shape, next, undefined, frame);
    yield* turn(node, frame);
  }
  return unit;
}

function* labelled({ label, body }: NodeOf<"labelled">, frame: Frame): Steps {
  try {
    return yield* resume(body, frame);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.label === label) return thrown.value;
    throw thrown;
  }
}

function* at(span: Span, steps: Steps): Steps {
  try {
    return yield* steps;
  } catch (error) {
    throw located(error, span);
  }
}

/**
 * An `.await` inside one of these does not leave the body. Closures and futures run at another time,
 * and an extension runs whole, blocking where it waits.
 */
const unbroken: readonly Node["kind"][] = ["closure", "async", "extension"];

const verdicts = new WeakMap<Node, boolean>();

function awaits(node: Node): boolean {
  let verdict = verdicts.get(node);
  if (verdict !== undefined) return verdict;
  verdict =
    node.kind === "await" || (!unbroken.includes(node.kind) && childrenOf(node).some(awaits));
  verdicts.set(node, verdict);
  return verdict;
}
