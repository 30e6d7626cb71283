/** The values of each type that need no operation. Numbers are often at the edge of their type. */
import type { Random } from "../random.js";
import { formsOf } from "./form.js";
import { integers, matches, showType, substitute, type Bindings, type Type } from "./types.js";

/** The first of each type is its plainest. */
export const literals = formsOf("literal", {
  I: ["($bare[I]$type[I])"],
  F: ["($bare[F]$type[F])", "($bare[F]$type[F])", "$type[F]::$one[NAN INFINITY MAX MIN EPSILON]"],
  bool: ["$one[true false]"],
  char: ["'$one[a Z 7 0 é ß İ \\n \\' \\0 \\x20 ∑ 🦀 \\u{301} \\u{10ffff}]'"],
  Str: [
    '"$one[a 42 -7 +300 1.5e3 a,b,,c Straße ΑΣ é🦀z aXbXX true \\x20a\\x20b\\t x\\r\\ny\\n \\"q\\\\]"',
    '"$one[ab ba aaa 255 -129 inf .5]"',
    '""',
  ],
  String: ["String::from($[Str])"],
  Ordering: ["Ordering::$one[Less Equal Greater]"],
  Loud: ["Loud(@#)"],
  "Option<T>": ["Some($[T])", "Some($[T])", "None::<$type[T]>"],
  "Result<T, U>": ["Ok::<_, $type[U]>($[T])", "Err::<$type[T], _>($[U])"],
  "Pair<T, U>": ["($[T], $[U])"],
  "Two<T, U>": ["(Two { left: $[T], right: $[U] })", "(Two { right: $[U], left: $[T] })"],
  "Shape<T>": [
    "Shape::One($[T])",
    "Shape::<$type[T]>::Empty",
    "(Shape::Both { first: $[T], second: $?[T] })",
  ],
  "Array<T>": ["[$[T], $?[T], $?[T]]"],
  "Box<T>": ["Box::new($[T])"],
  "Rc<T>": ["Rc::new($[T])"],
  "Vec<T>": [
    "vec![$[T]]",
    "vec![$[T], $?[T], $?[T]]",
    "vec![$[T], $?[T], $?[T], $?[T]]",
    "Vec::<$type[T]>::new()",
  ],
  "VecDeque<T>": ["VecDeque::from($[Array<T>])"],
  "BTreeSet<K>": ["BTreeSet::from($[Array<K>])"],
  "BTreeMap<K, T>": ["BTreeMap::from($[Array<Pair<K, T>>])"],
  "Iter<T>": ["$[Vec<T>].into_iter()"],
  "Ends<T>": ["$[Vec<T>].into_iter()"],
});

const fractions = `0.0 -0.0 1.0 -1.0 0.1 0.5 1.5 2.5 -2.5 0.3 255.9 -128.5 1e-7 1e-40 1e16 1e21 3e38
  16777217.0 4294967296.0 9.995 123456.789`.split(/\s+/);

export function bareNumber({ name }: Type, random: Random): string {
  if (!integers.includes(name)) return random.pick(fractions);
  const bits = BigInt(name.endsWith("size") ? 64 : name.slice(1));
  const low = name.startsWith("i") ? -(1n << (bits - 1n)) : 0n;
  const high = low + (1n << bits) - 1n;
  if (random.chance(55)) return String(random.between(low < 0n ? -4 : 0, 9));
  const power = 1n << BigInt(random.between(1, Number(bits) - 2));
  return String(random.pick([low, low + 1n, high, high - 1n, high / 3n, power, power - 1n]));
}

export function plainest(type: Type): string {
  const [form] = literals.filter(({ result }) => matches(result, type));
  const bindings: Bindings = new Map();
  matches(form.result, type, bindings);
  const texts = form.parts.map((part) => {
    if (typeof part === "string") return part.replace("@#", "0");
    if (part.mode === "one") return part.words[0];
    if (part.mode === "bare") return "1";
    const inner = substitute(part.type, (variable) => bindings.get(variable) ?? type);
    return part.mode === "type" ? showType(inner) : plainest(inner);
  });
  return texts.join("");
}
