/** `Hash`, as the bytes that a value feeds to a `DefaultHasher` on a 64-bit little-endian machine. */
import type { Compound } from "../../datalog/term.js";
import {
  implement,
  methods,
  opaque,
  reexport,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { integerRange } from "../../rust/runtime/numbers.js";
import { Native, pointee, unsupported } from "../../rust/runtime/value.js";
import type { Char, Data, Place, Value } from "../../rust/runtime/value.js";
import { integerNames, isIntegerName } from "../../rust/types/scalars.js";
import { bind } from "../../rust/types/substitution.js";
import { argsOf, dataOf, isReference, nameOf, showType, type Type } from "../../rust/types/type.js";
import { sipHash13 } from "./sip-hash.js";

class DefaultHasher extends Native {
  constructor(readonly fed: readonly number[] = []) {
    super();
  }
}

function feed(hasher: Place, bytes: Iterable<number>): void {
  const state = hasher.get();
  if (!(state instanceof DefaultHasher)) unsupported("feeding a value to this hasher");
  hasher.set(new DefaultHasher([...state.fed, ...bytes]));
}

function integerBytes(value: bigint, type: string): number[] {
  const length = integerRange(type).bits / 8;
  return Array.from({ length }, (_, i) => Number((value >> BigInt(8 * i)) & 0xffn));
}

function bytesOf(value: Value, type: Type, call: Call): number[] {
  const [name = "", args] = [nameOf(type), argsOf(type)];
  if (isIntegerName(name)) return integerBytes(value as bigint, name);
  if (isReference(type) || dataOf(type)?.options.pointer)
    return bytesOf(pointee(value), args[0], call);
  switch (name) {
    case "bool":
      return [Number(value)];
    case "char":
      return integerBytes(BigInt((value as Char).text.codePointAt(0) ?? 0), "u32");
    case "str":
    case "std::string::String":
      return [...new TextEncoder().encode(value as string), 0xff];
    case "()":
      return args.flatMap((part, i) => bytesOf((value as Compound).args[i], part, call));
    case "[]":
    case "[;]":
    case "std::vec::Vec": {
      const items = [...iterate(value)].map((item) => bytesOf(item, args[0], call));
      return [...integerBytes(BigInt(items.length), "usize"), ...items.flat()];
    }
    default:
      return derivedBytes(value as Data, type, call);
  }
}

const derivingInStd = ["std::option::Option", "std::result::Result"];

/** The discriminant, if there is a choice of variants, and then the fields. */
function derivedBytes(value: Data, type: Type, call: Call): number[] {
  const data = dataOf(type);
  const variant = data?.variants.find(({ name }) => name === value.name);
  const isDerived = data?.own
    ? data.own.derives.has("Hash") &&
      !variant?.written?.span.source.internal &&
      !data.own.attributes.some(({ path }) => path[0] === "repr")
    : derivingInStd.includes(data?.path ?? "");
  if (!data || !variant || !isDerived)
    return unsupported(`the hash value of \`${showType(type)}\``);
  const generics = bind(data.parameters, argsOf(type));
  const fields = variant
    .fieldTypes()
    .flatMap((field, i) => bytesOf(value.args[i], call.machine.concrete(field, generics), call));
  if (data.variants.length === 1) return fields;
  return [...integerBytes(BigInt(value.variant.discriminant), "isize"), ...fields];
}

export const hashLibrary: Library = [
  trait("std::hash::Hash", {
    "hash<H>(&self, &mut H)": (value: Value, hasher: Place, call: Call) =>
      feed(hasher, bytesOf(value, call.type("Self"), call)),
  }),
  trait("std::hash::Hasher", {
    "finish(&self) -> u64": null,
    "write(&mut self, &[u8])": null,
    ...Object.fromEntries(
      integerNames.map((name) => [
        `write_${name}(&mut self, ${name})`,
        (hasher: Place, n: bigint) => feed(hasher, integerBytes(n, name)),
      ]),
    ),
  }),
  opaque("std::hash::DefaultHasher", { lacks: ["Copy", "Debug", "Display", "PartialEq", "Hash"] }),
  reexport("std::collections::hash_map::DefaultHasher", "std::hash::DefaultHasher"),
  methods("DefaultHasher", { "new() -> Self": () => new DefaultHasher() }),
  implement("Default for DefaultHasher", { default: () => new DefaultHasher() }),
  implement("Hasher for DefaultHasher", {
    finish: ({ fed }: DefaultHasher) => sipHash13(fed),
    write: (hasher: Place, bytes: Value) => feed(hasher, [...iterate(bytes)].map(Number)),
  }),
];
