/** An `impl Trait` result hides a type from inference. A run uses the type itself. */
import { ownerGenerics, type FunctionDefinition, type FunctionSignature } from "./definitions.js";
import { bind, mapParts, mentions, substitute } from "./substitution.js";
import { isUnknown, known, type Type } from "./type.js";

/** One `impl Trait` in a function's result. Checking the function gives it its `type`. */
export interface Origin {
  readonly definition: FunctionDefinition;
  readonly parameters: readonly Type[];
  type?: Type;
}

/** Notes in each `impl Trait` of a result where it comes from. */
export function withOrigins(
  signature: FunctionSignature,
  definition: FunctionDefinition,
): FunctionSignature {
  const parameters = [...ownerGenerics(definition).parameters, ...signature.parameters];
  const mark = (part: Type): Type => {
    const type = mapParts(part, mark);
    if (type.kind !== "dynamic" || !type.opaque) return type;
    return { ...type, hidden: { origin: { definition, parameters }, args: parameters } };
  };
  return { ...signature, output: mark(signature.output) };
}

export function withHiddenTypes(type: Type, check: (definition: FunctionDefinition) => void): Type {
  const reveal = (part: Type) => withHiddenTypes(part, check);
  const head = known(type);
  if (head.kind !== "dynamic" || !head.hidden) return mapParts(head, reveal);
  const { origin, args } = head.hidden;
  check(origin.definition);
  const isItself = (part: Type) => part.kind === "dynamic" && part.hidden?.origin === origin;
  if (!origin.type || isUnknown(origin.type) || mentions(origin.type, isItself))
    return mapParts(head, reveal);
  return reveal(substitute(origin.type, bind(origin.parameters, args)));
}
