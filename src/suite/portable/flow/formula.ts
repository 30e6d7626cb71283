/** What each form of a flow's expressions means. */
import { Invalid, Unsupported } from "../../../base/errors.js";
import { checkLimit, limitsInForce } from "../../../base/limits.js";
import { compareText } from "../../../datalog/order.js";
import type { Formula, Item, Operation } from "../form.js";

export interface Setting {
  readonly args: readonly Item[];
  readonly tick: number;
  stateOf(node: number): Item;
}

const operations: Record<Exclude<Operation, "if" | "tick">, (...operands: Item[]) => Item> = {
  list: (...items) => items,
  get: (a, i) => array(a)[integer(i)] ?? fail("reads past the end of an array"),
  len: (a) => array(a).length,
  concat: (a, b) => [...array(a), ...array(b)],
  range: (a, b) => arrayOfSize(integer(b) - integer(a), (i) => integer(a) + i),
  repeat: (a, n) => arrayOfSize(integer(n), () => a),
  text: (...parts) => parts.map((it) => (typeof it === "string" ? it : integer(it))).join(""),
  not: (a) => !boolean(a),
  add: (a, b) => exact(integer(a) + integer(b)),
  sub: (a, b) => exact(integer(a) - integer(b)),
  mul: (a, b) => exact(integer(a) * integer(b)),
  div: (a, b) => exact((integer(a) - remainder(a, b)) / integer(b)),
  rem: (a, b) => exact(remainder(a, b)),
  min: (a, b) => (compareItems(a, b) <= 0 ? a : b),
  max: (a, b) => (compareItems(a, b) > 0 ? a : b),
  eq: (a, b) => compareItems(a, b) === 0,
  ne: (a, b) => compareItems(a, b) !== 0,
  lt: (a, b) => compareItems(a, b) < 0,
  le: (a, b) => compareItems(a, b) <= 0,
  gt: (a, b) => compareItems(a, b) > 0,
  ge: (a, b) => compareItems(a, b) >= 0,
};

export function valueOf(formula: Formula, setting: Setting): Item {
  switch (formula[0]) {
    case "const":
      return formula[1];
    case "arg":
      return setting.args[formula[1]] ?? fail(`has no argument ${formula[1]}`);
    case "state":
      return setting.stateOf(formula[1]);
    case "tick":
      return setting.tick;
    case "if":
      return valueOf(formula[boolean(valueOf(formula[1], setting)) ? 2 : 3], setting);
    default:
      return operations[formula[0]](...operandsOf(formula).map((it) => valueOf(it, setting)));
  }
}

export function operandsOf([form, ...operands]: Formula): Formula[] {
  return ["const", "arg", "state"].includes(form) ? [] : (operands as Formula[]);
}

/** An expression, and each one inside it. */
export function partsOf(formula: Formula): Formula[] {
  return [formula, ...operandsOf(formula).flatMap(partsOf)];
}

function compareItems(a: Item, b: Item): number {
  if (typeof a !== typeof b) return fail("compares items of different kinds");
  if (typeof a === "string") return compareText(a, b as string);
  if (typeof a !== "object") return Math.sign(Number(a) - Number(b));
  const other = array(b);
  for (let i = 0; i < Math.min(a.length, other.length); i++) {
    const order = compareItems(a[i], other[i]);
    if (order !== 0) return order;
  }
  return a.length - other.length;
}

function remainder(a: Item, b: Item): number {
  return b === 0 ? fail("divides by zero") : integer(a) % integer(b);
}

/** Adding zero turns JavaScript's -0 into 0. */
export function exact(result: number): number {
  if (Number.isSafeInteger(result)) return result + 0;
  throw new Unsupported("an integer beyond 53 bits has no portable form");
}

function arrayOfSize(length: number, itemAt: (index: number) => Item): Item[] {
  checkLimit(limitsInForce(), "facts", length);
  return Array.from({ length }, (_, i) => itemAt(i));
}

export function array(item: Item): readonly Item[] {
  return typeof item === "object" ? item : wrongKind(item, "an array");
}

export function integer(item: Item): number {
  return typeof item === "number" ? item : wrongKind(item, "an integer");
}

export function boolean(item: Item): boolean {
  return typeof item === "boolean" ? item : wrongKind(item, "a boolean");
}

function wrongKind(item: Item, wanted: string): never {
  return fail(`has ${JSON.stringify(item)} where it needs ${wanted}`);
}

export function fail(fault: string): never {
  throw new Invalid(`an expression ${fault}`);
}
