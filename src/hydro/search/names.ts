/** Numbers that stand for values and states. Two values share one only if no program can tell them apart. */
import { isValueObject, Map as ValueMap } from "immutable";
import { Compound } from "../../datalog/term.js";
import { Keyed } from "../../rust-lib/std/collections/keyed.js";
import { OpenSequence } from "../../rust/runtime/shuffle.js";
import { Data, Float32, Native, Sequence, type Value } from "../../rust/runtime/value.js";
import { Irreducible } from "./irreducible.js";

const comparisons = [
  ["PartialEq", "eq"],
  ["PartialOrd", "partial_cmp"],
  ["Ord", "cmp"],
] as const;

export class Names {
  /** Whether unlike values may tie, as under a hand-written comparison. */
  mayTie = false;
  private readonly byText = new Map<string, number>();
  private readonly byObject = new WeakMap<object, number>();
  private readonly natives = ValueMap<object, { id: number; nuance: string }>().asMutable();

  /** If hash order is `fixed`, a map's order follows from the order of its insertions. */
  constructor(private readonly hashOrder: "fixed" | "chosen") {}

  ofText(text: string): number {
    let name = this.byText.get(text);
    if (name === undefined) this.byText.set(text, (name = this.byText.size));
    return name;
  }

  of(value: Value): number {
    if (typeof value !== "object") return this.ofText(spellingOfScalar(value));
    let name = this.byObject.get(value);
    if (name === undefined) this.byObject.set(value, (name = this.ofText(this.spelling(value))));
    return name;
  }

  list(values: Iterable<Value>, isBag = false): string {
    const names: number[] = [];
    for (const value of values) names.push(this.of(value));
    return (isBag ? names.sort((a, b) => a - b) : names).join();
  }

  private spelling(value: object): string {
    if (value instanceof Data) {
      const { own, variant, name, args } = value;
      if (own && !variant.owner.startsWith("hydro_lang::"))
        this.mayTie ||= comparisons.some(([trait, method]) => own.method(trait, method));
      return `${variant.owner}::${name}(${this.list(args)})`;
    }
    if (value instanceof Compound) return `${value.name}(${this.list(value.args)})`;
    if (value instanceof Float32) return `f32 ${spellingOfScalar(value.value)}`;
    if (value instanceof Sequence && !(value instanceof OpenSequence && value.isOpen))
      return `[${this.list(value.items)}]`;
    if (value instanceof Keyed && (this.hashOrder === "fixed" || !value.store.isOrderChosen))
      return `{${this.list(value.store.unordered())}}`;
    // `==` and `nuance` see all of a library's value that holds no state and no items, such as a `char`.
    if (!(value instanceof Native && isValueObject(value)) || value.clone || !value.isPlain)
      throw nameless();
    const first = this.natives.get(value) ?? { id: this.natives.size, nuance: value.nuance };
    this.natives.set(value, first);
    this.mayTie ||= value.nuance !== first.nuance;
    return `#${first.id} ${value.nuance}`;
  }
}

function spellingOfScalar(value: Exclude<Value, object>): string {
  if (typeof value === "function") throw nameless();
  return Object.is(value, -0) ? "number -0" : `${typeof value} ${value}`;
}

function nameless(): Irreducible {
  return new Irreducible("holds a value that cannot be compared, such as a pointer or a closure");
}
