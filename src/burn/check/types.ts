// Burn's types, and the unknowns that stand for them while a function is being checked.
import { Invalid } from "../../base/errors.js";
import type * as ast from "../syntax/ast.js";
import type { IntegerType, Type } from "./tree.js";

interface Unknown {
  readonly kind: "unknown";
  readonly isInteger: boolean;
  solution?: OpenType;
}

/** A type that may have an unknown in it. */
export type OpenType = Type | Unknown | { readonly kind: "stream"; readonly item: OpenType };

function integer(signed: boolean, bits: IntegerType["bits"]): IntegerType {
  return { kind: "integer", name: `${signed ? "i" : "u"}${bits}`, bits, signed };
}

export const streamOf = <T extends OpenType>(item: T) => ({ kind: "stream", item }) as const;
export const unknownType = (): OpenType => ({ kind: "unknown", isInteger: false });
export const unknownInteger = (): OpenType => ({ kind: "unknown", isInteger: true });

export const bool: Type = { kind: "bool" };
export const u8 = integer(false, 8);
export const u16 = integer(false, 16);
export const u32 = integer(false, 32);
export const bytes: Type = streamOf(u8);
const i32 = integer(true, 32);

const scalars = [
  bool,
  ...([8, 16, 32, 64] as const).flatMap((bits) => [integer(false, bits), integer(true, bits)]),
];

export function typeNamed({ name, item }: ast.Type): Type {
  if (name.text === "stream") {
    if (item) return streamOf(typeNamed(item));
    throw new Invalid("`stream` needs the type of its items, as in `stream<u8>`", name.span);
  }
  const scalar = scalars.find((type) => spell(type) === name.text);
  if (!scalar) throw new Invalid(`unknown type \`${name.text}\``, name.span);
  if (item) throw new Invalid(`\`${name.text}\` has no items`, item.name.span);
  return scalar;
}

export function fits(value: bigint, { signed, bits }: IntegerType): boolean {
  return value === (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
}

/** Looks through the unknowns that are solved, at the outermost level. */
export function known(type: OpenType): OpenType {
  while (type.kind === "unknown" && type.solution) {
    const next = type.solution;
    // Skipping a link spares a long function from walking one long chain for each variable.
    if (next.kind === "unknown" && next.solution) type.solution = next.solution;
    type = type.solution;
  }
  return type;
}

/** What a type is once all uses have been seen. Whatever nothing constrains is `i32`. */
export function closed(open: OpenType): Type {
  const type = known(open);
  if (type.kind === "unknown") return i32;
  return type.kind === "stream" ? streamOf(closed(type.item)) : type;
}

export function closedInteger(open: OpenType): IntegerType {
  const type = closed(open);
  if (type.kind !== "integer") throw new Error(`${spell(type)} was taken for an integer type`);
  return type;
}

export function spell(open: OpenType): string {
  const type = known(open);
  switch (type.kind) {
    case "bool":
      return "bool";
    case "integer":
      return type.name;
    case "stream":
      return `stream<${spell(type.item)}>`;
    case "unknown":
      return type.isInteger ? "{integer}" : "_";
  }
}
