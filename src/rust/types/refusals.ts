/**
 * A type error is usually exit 69, since rustc may know a rule that we lack. A trait that words its
 * own errors vouches that its impls are all there are, so its errors are the program's fault.
 */
import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Wording } from "../macros/attributes.js";
import type { TraitDefinition } from "./definitions.js";
import { traitTypes } from "./substitution.js";
import type { TraitSolver } from "./traits.js";
import { argsOf, fresh, known, nameOf, showType, type Predicate, type Type } from "./type.js";

/** Why a predicate does not hold, if its trait says, or if two markers in it differ. */
export function refusalOfUnmet(
  predicate: Predicate,
  solver: TraitSolver,
  span: Span,
): Invalid | undefined {
  const { self, bound } = predicate;
  if (solver.select(predicate) !== "no") return refusalOfBindings(predicate, solver, span);
  if (bound.trait.onUnimplemented && isDefinite(self) && !mayRestOnLibrary(predicate, solver)) {
    const names = [...traitTypes(predicate)].map(([name, type]) => [showType(name), type] as const);
    return worded(bound.trait.onUnimplemented, new Map(names), span);
  }
  // In `A<M>: Into<B<N>>` it is the markers that stand in the way.
  return firstOf(bound.args, (other) => refusalOfArguments(self, other, solver, span));
}

/** Why two types cannot be the same, if they have different markers in the same place. */
export function refusalOfMismatch(
  found: Type,
  expected: Type,
  solver: TraitSolver,
  span: Span,
): Invalid | undefined {
  if (!isDefinite(found) || !isDefinite(expected)) return undefined;
  if (solver.probe(() => solver.unify(found, expected))) return undefined;
  const wording = solver.catalogue.traits.find(
    (trait) =>
      trait.onMismatch && mayHave(found, trait, solver) && mayHave(expected, trait, solver),
  )?.onMismatch;
  const names = new Map(Object.entries({ Found: found, Expected: expected }));
  if (wording) return worded(wording, names, span);
  return nameOf(found) === nameOf(expected)
    ? refusalOfArguments(found, expected, solver, span)
    : undefined;
}

function refusalOfArguments(found: Type, expected: Type, solver: TraitSolver, span: Span) {
  const [have, want] = [argsOf(found), argsOf(expected)];
  return firstOf(have.slice(0, want.length), (arg, i) =>
    refusalOfMismatch(arg, want[i], solver, span),
  );
}

/** The trait is there, but an associated type is not the one that was wanted. */
function refusalOfBindings({ self, bound }: Predicate, solver: TraitSolver, span: Span) {
  return firstOf(bound.bindings, ([name, expected, args]) =>
    solver.probe(() => {
      const found = fresh();
      solver.prove({ self, bound: { ...bound, bindings: [[name, found, args]] } });
      return refusalOfMismatch(found, expected, solver, span);
    }),
  );
}

/** Why a call needs the argument that it leaves out, if a trait of that argument's type says. */
export function refusalOfMissing(type: Type, solver: TraitSolver, span: Span): Invalid | undefined {
  const wording = solver.catalogue.traits.find(
    (trait) => trait.onMissing && isDefinite(type) && mayHave(type, trait, solver),
  )?.onMissing;
  return wording && worded(wording, new Map([["Self", type]]), span);
}

function mayHave(self: Type, trait: TraitDefinition, solver: TraitSolver): boolean {
  const args = trait.parameters.map(() => fresh());
  return solver.holds({ self, bound: { trait, args, bindings: [] } }) !== "no";
}

/**
 * Whether an impl for this type asks for a library's trait, some of whose impls we may lack.
 * A trait vouches for its supertraits too.
 */
function mayRestOnLibrary({ self, bound }: Predicate, { catalogue }: TraitSolver): boolean {
  const isVouchedFor = ({ bound: { trait } }: Predicate) =>
    trait.own || bound.trait.supertraits().some((it) => it.trait === trait);
  return catalogue.implsOf(bound.trait).some((impl) => {
    const header = impl.header();
    const isForSelf = [undefined, nameOf(self)].includes(nameOf(header.self));
    return isForSelf && !header.predicates.every(isVouchedFor);
  });
}

/** We may have failed to work out a projection, or what a variable stands for. */
function isDefinite(type: Type): boolean {
  const { kind } = known(type);
  return kind === "named" || kind === "parameter";
}

function worded({ message, notes }: Wording, names: Map<string, Type>, span: Span): Invalid {
  const fill = (text: string) =>
    text.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const type = names.get(name);
      return type ? showType(type) : whole;
    });
  const help = notes.map((note) => `help: ${fill(note)}`);
  return new Invalid(fill(message), span, help);
}

export function firstOf<T>(
  items: readonly T[],
  refusal: (item: T, index: number) => Invalid | undefined,
): Invalid | undefined {
  return items.map(refusal).find((it) => it !== undefined);
}
