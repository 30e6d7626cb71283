/** The traits that types have without an impl. */
import type { TraitDefinition } from "./definitions.js";
import { argsOf, known, nameOf, type Type } from "./type.js";
import { sortOf } from "./unifier.js";

export type Verdict = "yes" | "no" | "maybe";

/** rustc has checked these, and nothing at run time depends on them. */
const unchecked = new Set(["Sized", "Send", "Sync", "Unpin", "Any"]);

/** Their methods work on values alone, so they tell inference nothing. */
const structural = new Set([
  ...["Clone", "Copy", "Default", "Debug", "Display", "Hash"],
  ...["PartialEq", "Eq", "PartialOrd", "Ord"],
]);

const closureTraits = new Set(["Fn", "FnMut", "FnOnce"]);

export function isStructural({ own, name }: TraitDefinition): boolean {
  return !own && (structural.has(name) || unchecked.has(name));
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
