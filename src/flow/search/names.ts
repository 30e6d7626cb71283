/** Numbers that stand for texts and values, and are the same in every run of a search. */
import { isValueObject, Map as ValueMap } from "immutable";
import { Compound } from "../../datalog/term.js";
import { Keyed } from "../../rust-lib/std/collections/keyed.js";
import { OpenSequence } from "../../rust/runtime/shuffle.js";
import { Data, Float32, Native, Sequence, type Value } from "../../rust/runtime/value.js";

export class Names {
  private readonly numbers = new Map<string, number>();
  private readonly natives = ValueMap<object, number>().asMutable();

  /** Counts from 1. */
  of(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size + 1));
    return number;
  }

  /**
   * Two values have one name only if no program can tell them apart, whatever its `==` says. A value
   * that holds state, such as a closure or a cell, has none.
   */
  ofValue(value: Value): number | undefined {
    const text = this.spelling(value);
    return text === undefined ? undefined : this.of(text);
  }

  private spelling(value: Value): string | undefined {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "number") return Object.is(value, -0) ? "-0." : `${value}.`;
    if (typeof value !== "object") return typeof value === "function" ? undefined : `${value}`;
    if (value instanceof Float32) return `f${this.spelling(value.value)}`;
    if (value instanceof Compound) {
      const name = value instanceof Data ? `${value.variant.owner}::${value.name}` : value.name;
      return this.list(name, value.args);
    }
    if (value instanceof OpenSequence && value.isOpen) return undefined;
    if (value instanceof Sequence) return this.list("[]", value.items);
    if (value instanceof Keyed) {
      return value.store.isOrderChosen ? undefined : this.list("{}", value.store.unordered(), true);
    }
    return this.ofNative(value);
  }

  private list(head: string, parts: Iterable<Value>, isBag = false): string | undefined {
    const texts: string[] = [];
    for (const part of parts) {
      const text = this.spelling(part);
      if (text === undefined) return undefined;
      texts.push(text);
    }
    return `${head}(${isBag ? texts.sort() : texts})`;
  }

  /** A library's value that holds no state and no items, such as a `char`, is all that its `==` sees. */
  private ofNative(value: object): string | undefined {
    if (!(value instanceof Native && isValueObject(value))) return undefined;
    if (value.clone || !value.isPlain) return undefined;
    if (!this.natives.has(value)) this.natives.set(value, this.natives.size);
    return `#${this.natives.get(value)}`;
  }
}
