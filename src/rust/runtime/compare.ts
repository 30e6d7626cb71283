/** The order of values, as the library and a derived `PartialOrd` or `Ord` define it. */
import { checkTime } from "../../base/limits.js";
import { compareText } from "../../datalog/order.js";
import { Compound } from "../../datalog/term.js";
import { Erased } from "./erased.js";
import { Data, Native, pointee, Sequence, unsupported, type Value } from "./value.js";

/** The order of two values of a program's type, if the program wrote it by hand. */
type HandWritten = (a: Data | Erased, b: Value) => number | undefined;

const byPartialCmp: HandWritten = (a, b) => {
  const answer = a.own?.method("PartialOrd", "partial_cmp")?.(a, b) as Data | undefined;
  if (!answer) return undefined;
  return answer.args.length === 0 ? NaN : signOf(answer.args[0]);
};

const byCmp: HandWritten = (a, b) => {
  const cmp = a.own?.method("Ord", "cmp");
  return cmp ? signOf(cmp(a, b)) : byPartialCmp(a, b);
};

/** `Ord::cmp`: below, at or above zero. */
export function compare(a: Value, b: Value): number {
  return order(a, b, byCmp);
}

/** `PartialOrd::partial_cmp`: `NaN` if the two are unordered. */
export function partialCompare(a: Value, b: Value): number {
  return order(a, b, byPartialCmp);
}

export type OrderOperator = "<" | "<=" | ">" | ">=";

/** Whether `order` is as the operator asks. `NaN`, for values that have no order, never is. */
export function isOrderedBy(operator: OrderOperator, order: number): boolean {
  if (operator === "<") return order < 0;
  return operator === ">" ? order > 0 : operator === "<=" ? order <= 0 : order >= 0;
}

export const orderMethods = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge" } as const;

/** `a < b` and the like, which call a hand-written `lt` where Rust's do. */
export function isOrdered(left: Value, operator: OrderOperator, right: Value): boolean {
  const [a, b] = [pointee(left), pointee(right) as Compound];
  if (a instanceof Data) {
    const method = a.own?.method("PartialOrd", orderMethods[operator]);
    if (method) return method(a, b) === true;
    if (a.variant.owner === "std::cmp::Reverse") return isOrdered(b.args[0], operator, a.args[0]);
  } else if (a instanceof Compound && a.args.length > 0) {
    // A tuple asks only its last field the question itself.
    const last = a.args.length - 1;
    const sign = lexicographic(a.args.slice(0, last), b.args.slice(0, last), byPartialCmp);
    if (sign !== 0) return isOrderedBy(operator, sign);
    return isOrdered(a.args[last], operator, b.args[last]);
  }
  return isOrderedBy(operator, partialCompare(a, b));
}

/** -1, 0 or 1 for an `Ordering`. */
export function signOf(ordering: Value): number {
  return Number((ordering as Data).variant.discriminant);
}

function order(left: Value, right: Value, handWritten: HandWritten): number {
  if (typeof left === "bigint" && typeof right === "bigint")
    return left < right ? -1 : left > right ? 1 : 0;
  const a = pointee(left);
  const b = pointee(right);
  if (typeof a === "string") return compareText(a, b as string);
  if (typeof a !== "object") return a === b ? 0 : a < b ? -1 : a > b ? 1 : NaN;
  if (a instanceof Data) return handWritten(a, b) ?? derived(a, b as Data, handWritten);
  const byHand = a instanceof Erased ? handWritten(a, b) : undefined;
  if (byHand !== undefined) return byHand;
  if (a instanceof Compound) return lexicographic(a.args, (b as Compound).args, handWritten);
  if (a instanceof Sequence) return lexicographic(a.items, (b as Sequence).items, handWritten);
  if (a instanceof Native && a.compare) return a.compare(b as Native);
  return unsupported("ordering values of this type");
}

function derived(a: Data, b: Data, handWritten: HandWritten): number {
  if (a.variant.owner === "std::cmp::Reverse") return lexicographic(b.args, a.args, handWritten);
  const byVariant = Number(a.variant.discriminant - b.variant.discriminant);
  return byVariant || lexicographic(a.args, b.args, handWritten);
}

function lexicographic(a: Iterable<Value>, b: Iterable<Value>, handWritten: HandWritten): number {
  checkTime();
  const others = b[Symbol.iterator]();
  for (const item of a) {
    const other = others.next();
    if (other.done) return 1;
    const sign = order(item, other.value, handWritten);
    if (sign !== 0) return sign;
  }
  return others.next().done ? 0 : -1;
}
