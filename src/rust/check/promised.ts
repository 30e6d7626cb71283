/** A call through a trait is typed by the trait's signature, so each impl must have that one. */
import { Invalid } from "../../base/errors.js";
import { plural } from "../../base/plural.js";
import type { Span } from "../../base/source.js";
import type { FunctionDefinition } from "../types/definitions.js";
import { mapParts, substitute, traitTypes } from "../types/substitution.js";
import { fresh, isReference, known, nameOf, showType, type Type } from "../types/type.js";
import { Unifier } from "../types/unifier.js";

export function checkAsPromised(definition: FunctionDefinition, span: Span): void {
  const { owner, name } = definition;
  if (owner?.kind !== "impl" || span.source.internal) return;
  const { self, bound } = owner.header();
  const promised = bound?.trait.members.get(name)?.signature();
  if (!bound || !promised) return;

  const given = definition.signature();
  const refusal = (has: string, wanted: string | number) =>
    new Invalid(`\`${name}\` has ${has} here, but ${wanted} in \`${bound.trait.name}\``, span);
  if (given.inputs.length !== promised.inputs.length) {
    throw refusal(plural(given.inputs.length, "parameter"), promised.inputs.length);
  }
  const differ = bound.trait.own ? differInShape : differInMutability;
  const types = traitTypes({ self, bound });
  const wanted = [...promised.inputs, promised.output].map((type) => substitute(type, types));
  for (const [i, type] of [...given.inputs, given.output].entries()) {
    if (differ(type, wanted[i]))
      throw refusal(`\`${showType(type)}\``, `\`${showType(wanted[i])}\``);
  }
}

/** A generic, an associated type and an `impl Trait` may each stand for anything. */
function differInShape(a: Type, b: Type): boolean {
  const shapeOf = (type: Type): Type =>
    known(type).kind === "named" ? mapParts(type, shapeOf) : fresh();
  return !new Unifier().unify(shapeOf(a), shapeOf(b));
}

/** The library spells some types more loosely than Rust does, but never a borrow's kind. */
function differInMutability(a: Type, b: Type): boolean {
  return isReference(a) && isReference(b) && nameOf(a) !== nameOf(b);
}
