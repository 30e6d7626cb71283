/** A fold's closure, as a table that is filled as it is read. */
import type { Value } from "../../rust/runtime/value.js";
import type { Names } from "./names.js";

/** Folds one item into a value, which is missing before the first. Gives nothing if it panics. */
export type FoldStep = (sofar: Value | undefined, item: Value) => Value | undefined;

const mostCalls = 100_000;

export const [failed, nothingYet] = [0, -1];

/** The fold's steps by the names of their values, so that each is run once. */
export class FoldTable {
  private readonly values = new Map<number, Value>();
  private readonly steps = new Map<number, Map<number, number>>();
  private calls = 0;

  constructor(
    private readonly step: FoldStep,
    private readonly names: Names,
  ) {}

  add(value: Value | undefined): number {
    const name = value === undefined ? undefined : this.names.ofValue(value);
    if (name === undefined) return failed;
    this.values.set(name, value as Value);
    return name;
  }

  valueNamed(name: number): Value {
    return this.values.get(name) as Value;
  }

  after(fold: number, item: number): number {
    if (fold === failed) return failed;
    let row = this.steps.get(fold);
    if (!row) this.steps.set(fold, (row = new Map()));
    let next = row.get(item);
    if (next === undefined) {
      if (++this.calls > mostCalls) return failed;
      next = this.add(this.step(this.values.get(fold), this.values.get(item) as Value));
      row.set(item, next);
    }
    return next;
  }
}
