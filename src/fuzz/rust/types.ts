/** The types of generated programs. A name of one capital letter is a variable, in a form. */

export interface Type {
  readonly name: string;
  readonly args: readonly Type[];
}

export type Bindings = Map<string, Type>;

export const signed = ["i8", "i16", "i32", "i64", "i128", "isize"];
export const unsigned = ["u8", "u16", "u32", "u64", "u128", "usize"];
export const integers = [...signed, ...unsigned];
export const floats = ["f32", "f64"];
const scalars = [...integers, ...floats, "bool", "char", "Str"];

const madeOf = (names: readonly string[]) => (type: Type) =>
  namesIn(type).every((name) => names.includes(name));
const without = (names: readonly string[]) => (type: Type) =>
  isValue(type) && !namesIn(type).some((name) => names.includes(name));

/** `Iter<T>` is any iterator, and `Ends<T>` one with two ends and a length. No variable holds one. */
export const isValue = ({ name }: Type) => name !== "Iter" && name !== "Ends";
export const isCopy = madeOf([...scalars, "Ordering", "Option", "Result", "Pair", "Array"]);

/** What each variable may stand for. Every value is `Clone`, `Debug` and `PartialOrd`. */
const classes: Readonly<Record<string, (type: Type) => boolean>> = {
  T: isValue,
  U: isValue,
  I: madeOf(integers),
  J: madeOf(integers),
  S: madeOf(signed),
  N: madeOf(unsigned),
  F: madeOf(floats),
  G: madeOf(floats),
  /** `Copy` */
  C: isCopy,
  /** `Ord` */
  K: without(floats),
  /** `Default` */
  D: without(["Result", "Ordering"]),
  /** `Display`, `Hash` and `Ord`, with no effect when it is dropped. */
  P: madeOf([...integers, "bool", "char", "Str", "String"]),
};

export function parseType(text: string): Type {
  const tokens = text.match(/\w+|[<>]/g) ?? [];
  function next(): Type {
    const name = tokens.shift() ?? "";
    const args: Type[] = [];
    if (tokens.at(0) !== "<") return { name, args };
    for (tokens.shift(); tokens.at(0) !== ">";) args.push(next());
    tokens.shift();
    return { name, args };
  }
  return next();
}

export function showType({ name, args }: Type): string {
  const inner = args.map(showType).join(", ");
  if (name === "Str") return "&'static str";
  if (name === "Pair") return `(${inner})`;
  if (name === "Array") return `[${inner}; 3]`;
  return inner === "" ? name : `${name}<${inner}>`;
}

export function namesIn({ name, args }: Type): string[] {
  return [name, ...args.flatMap(namesIn)];
}

export function isVariable(name: string): boolean {
  return name.length === 1;
}

/** Binds the pattern's variables as it goes, even if it fails in the end. */
export function matches(pattern: Type, type: Type, bindings: Bindings = new Map()): boolean {
  if (!isVariable(pattern.name)) {
    const isAlike = (arg: Type, index: number) => matches(arg, type.args[index], bindings);
    return pattern.name === type.name && pattern.args.every(isAlike);
  }
  const bound = bindings.get(pattern.name);
  if (bound) return matches(bound, type);
  bindings.set(pattern.name, type);
  return classes[pattern.name](type);
}

export function substitute({ name, args }: Type, typeOf: (variable: string) => Type): Type {
  if (isVariable(name)) return typeOf(name);
  return { name, args: args.map((arg) => substitute(arg, typeOf)) };
}
