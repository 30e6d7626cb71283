/** The traits that types have without an impl. */
import type { DataDefinition, TraitDefinition } from "./definitions.js";
import { mentions } from "./substitution.js";
import { argsOf, dataOf, isReference, known, nameOf, type Type } from "./type.js";
import { autoTraits, sortOf } from "./unifier.js";

export type Verdict = "yes" | "no" | "maybe";

/** rustc has checked these, and nothing at run time depends on them. */
const unchecked = new Set(["Sized", "Any", ...autoTraits]);

/** Their methods work on values alone, so they tell inference nothing. */
const structural = new Set([
  ...["Clone", "Copy", "Default", "Debug", "Display", "Hash"],
  ...["PartialEq", "Eq", "PartialOrd", "Ord"],
]);

const closureTraits = new Set(["Fn", "FnMut", "FnOnce"]);

export function isStructural({ own, name }: TraitDefinition): boolean {
  return !own && (structural.has(name) || unchecked.has(name));
}

/** Whether a type is `dyn Any`, perhaps with `Send` and `Sync`. */
export function isAny(type: Type): boolean {
  const traits = type.kind === "dynamic" ? type.bounds.map(({ trait }) => trait) : [];
  return traits.some(({ path }) => path === "std::any::Any") && traits.every(isStructural);
}

export function isClosureTrait({ own, name }: TraitDefinition): boolean {
  return !own && closureTraits.has(name);
}

/** Whether a type has a trait by its nature or by `derive`. With "no", an impl may still give it. */
export function hasByNature(type: Type, trait: TraitDefinition): Verdict {
  const head = known(type);
  if (trait.own) return "no";
  if (unchecked.has(trait.name)) return "yes";
  if (trait.path.startsWith("std::num::")) return isNumberOfKind(head, trait.name);
  if (head.kind === "named" && head.data?.own)
    return verdict(head.data.own.derives.has(trait.name));
  if (!structural.has(trait.name)) return "no";
  if (head.kind === "variable") return "yes";
  if (head.kind !== "named") return "no";
  if (head.data) return verdict(!head.data.options.lacks?.includes(trait.name));
  return verdict(!primitiveLacks(head.name).includes(trait.name));
}

/** Whether `hasByNature` says "yes" without knowing. A closure has less than a function pointer. */
export function isPresumed(type: Type, { own, name }: TraitDefinition): boolean {
  if (own) return false;
  if (autoTraits.includes(name)) return true;
  return structural.has(name) && mentions(type, (part) => nameOf(part) === "fn");
}

const containers = new Set([
  "()",
  "[]",
  "[;]",
  "std::option::Option",
  "std::result::Result",
  "std::vec::Vec",
]);

/** The types that must have a trait if this one is to have it by its nature or by `derive`. */
export function partsNeeding(type: Type, { name }: TraitDefinition): readonly Type[] {
  const isInherited = ["Clone", "Copy", "Debug", "Eq", "Ord", "Hash"].includes(name);
  if (!isInherited || !(dataOf(type)?.own || containers.has(nameOf(type) ?? ""))) return [];
  return argsOf(type)
    .filter((_, index) => isUsed(dataOf(type), index))
    .map(known)
    .filter((part) => part.kind === "named" || (part.kind === "parameter" && !part.constant));
}

/** Only a type on Hydro's pages can have a parameter that no field uses. It needs no trait. */
function isUsed(data: DataDefinition | undefined, index: number): boolean {
  if (!data?.own) return true;
  const fields = data.variants.flatMap((variant) => variant.fieldTypes());
  return fields.some((field) => mentions(field, (part) => part === data.parameters[index]));
}

/** The type that answers for a reference or a pointer when it is compared or printed. */
export function delegateOf(type: Type, trait: TraitDefinition): Type | undefined {
  const head = known(type);
  const pointer =
    head.kind === "named" && (head.name.startsWith("&") || head.data?.options.pointer);
  const delegates =
    isClosureTrait(trait) ||
    (isStructural(trait) && !["Clone", "Copy", "Default"].includes(trait.name));
  return pointer && delegates ? argsOf(head)[0] : undefined;
}

export function isComparison({ own, name }: TraitDefinition): boolean {
  return !own && (name === "PartialEq" || name === "PartialOrd");
}

/** The standard library lets any two of a family be compared. */
const families = [
  ["str", "std::string::String", "std::ffi::OsStr"],
  ["std::path::Path", "std::path::PathBuf"],
  ["[]", "[;]", "std::vec::Vec", "std::collections::VecDeque"],
];

export function familyOf(type: Type): readonly string[] | undefined {
  return families.find((family) => family.includes(nameOf(type) ?? ""));
}

/** Whether values of two types can be compared by their structure alone. */
export function areHeldAlike(left: Type, right: Type): boolean {
  const [a, b] = [behindPointers(left), behindPointers(right)];
  if (a.kind !== "named" || b.kind !== "named" || a.data?.options.equalsOthers) return true;
  if ([a.name, b.name].some((name) => name === "_" || name === "!")) return true;
  // Every width is a `bigint`, so it does not matter if inference has left a literal as `i32`.
  if (sortOf(a) === "integer" && sortOf(b) === "integer") return true;
  const family = familyOf(a);
  if (family ? family !== familyOf(b) : a.name !== b.name) return false;
  const parts = family ? a.args.slice(0, 1) : a.args;
  return parts.every((part, i) => i < b.args.length && areHeldAlike(part, b.args[i]));
}

function behindPointers(type: Type): Type {
  const isPointer = isReference(type) || dataOf(type)?.options.pointer;
  return isPointer ? behindPointers(argsOf(type)[0]) : known(type);
}

function primitiveLacks(name: string): readonly string[] {
  switch (name) {
    case "&mut":
    case "str":
      return ["Clone", "Copy"];
    case "[]":
      return ["Clone", "Copy", "Display"];
    case "[;]":
    case "()":
    case "fn":
      return ["Display"];
    case "f32":
    case "f64":
      return ["Eq", "Ord", "Hash"];
    default:
      return [];
  }
}

/** The library's marker traits, by which it writes one table for many number types. */
function isNumberOfKind(type: Type, marker: string): Verdict {
  if (marker === "Float") return verdict(sortOf(type) === "float");
  if (sortOf(type) !== "integer") return "no";
  if (marker === "Integer") return "yes";
  if (marker !== "Signed" && marker !== "Unsigned") return "no";
  const name = nameOf(type);
  return name ? verdict(name.startsWith(marker === "Signed" ? "i" : "u")) : "maybe";
}

function verdict(holds: boolean): Verdict {
  return holds ? "yes" : "no";
}
