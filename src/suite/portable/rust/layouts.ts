/** How Rust's values are laid out as items. */
import { Unsupported } from "../../../base/errors.js";
import { Compound } from "../../../datalog/term.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { Char, Data, Float32, pointee, Sequence, type Value } from "../../../rust/runtime/value.js";
import type { DataDefinition, VariantDefinition } from "../../../rust/types/definitions.js";
import { argsOf, dataOf, type Type } from "../../../rust/types/type.js";
import { exact } from "../flow/formula.js";
import type { Item } from "../form.js";

export function unfit(what: string): never {
  throw new Unsupported(`${what} has no portable form`);
}

const mostItems = 100_000;

/** An iterator may have no end, where its flow would stop reading. */
export function drawnFrom(iterable: Value): Value[] {
  const items: Value[] = [];
  for (const item of iterate(iterable)) {
    if (items.push(item) > mostItems) unfit(`a collection of more than ${mostItems} items`);
  }
  return items;
}

export const isOption = ({ path }: DataDefinition) => path === "std::option::Option";

/** What stands before a variant's fields. */
export function tagOf(variant: VariantDefinition): number[] {
  const { data } = variant;
  return data.form === "enum" && !isOption(data) ? [data.variants.indexOf(variant)] : [];
}

/** The structs and enums that have been met. A value or a pattern knows its variant only by name. */
export class Layouts {
  private readonly known = new Map<string, DataDefinition>();

  learn(type: Type): void {
    for (const argument of argsOf(type)) this.learn(argument);
    const data = dataOf(type);
    if (!data || this.known.has(data.path)) return;
    this.known.set(data.path, data);
    for (const field of data.variants.flatMap((it) => it.fieldTypes())) this.learn(field);
  }

  variantNamed(name: string): VariantDefinition {
    const all = [...this.known.values()].flatMap(({ variants }) => variants);
    const [first, ...others] = all.filter((it) => it.name === name);
    const layoutOf = (it: VariantDefinition) => `${isOption(it.data)} ${tagOf(it)}`;
    const isClear = first && others.every((it) => layoutOf(it) === layoutOf(first));
    return isClear ? first : unfit(`a pattern of \`${name}\``);
  }

  itemOf(given: Value): Item {
    const value = pointee(given);
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "bigint") return exact(Number(value));
    if (typeof value === "number" || value instanceof Float32) return unfit("a float");
    if (value instanceof Char) return value.text;
    if (value instanceof Data) return this.itemOfData(value);
    if (value instanceof Compound) return value.args.map((it) => this.itemOf(it));
    if (value instanceof Sequence && !value.iterate) return this.itemsOf(value);
    return unfit(
      "a value other than an integer, a boolean, a string, a `Vec` or a record of those",
    );
  }

  itemsOf(iterable: Value): Item[] {
    return drawnFrom(iterable).map((it) => this.itemOf(it));
  }

  private itemOfData(value: Data): Item {
    const { owner, name } = value.variant;
    if (name === "Range" || name === "RangeInclusive") return this.itemsOf(value);
    const variant = this.known.get(owner)?.variants.find((it) => it.name === name);
    if (!variant || owner === "std::cmp::Reverse") return unfit(`\`${owner}\``);
    return [...tagOf(variant), ...value.args.map((it) => this.itemOf(it))];
  }
}
