import { checkMemory, limitReached, limitsInForce } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import { fresh, known, type Bound, type Predicate, type Type, type Variable } from "./type.js";

/** The types that generic parameters stand for. */
export type Substitution = ReadonlyMap<Type, Type>;

/** Rebuilds a type with `change` applied to each type directly inside it. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  checkMemory(limitsInForce());
  const head = known(type);
  switch (head.kind) {
    case "named": {
      const { kind, name, args, data, closure } = head;
      return args.length === 0 ? head : { kind, name, args: args.map(change), data, closure };
    }
    case "dynamic":
      return {
        ...head,
        bounds: head.bounds.map((bound) => mapBound(bound, change)),
        hidden: head.hidden && { ...head.hidden, args: head.hidden.args.map((arg) => change(arg)) },
      };
    case "projection":
      return {
        ...head,
        self: change(head.self),
        bound: mapBound(head.bound, change),
        args: head.args?.map((arg) => change(arg)),
      };
    case "parameter":
    case "variable":
      return head;
  }
}

export function mapBound({ trait, args, bindings }: Bound, change: (part: Type) => Type): Bound {
  return {
    trait,
    args: args.map((arg) => change(arg)),
    bindings: bindings.map(([name, type, own]) => [
      name,
      change(type),
      own?.map((it) => change(it)),
    ]),
  };
}

export function mapPredicate({ self, bound }: Predicate, change: (part: Type) => Type): Predicate {
  return { self: change(self), bound: mapBound(bound, change) };
}

export function partsOf(type: Type): readonly Type[] {
  const head = known(type);
  switch (head.kind) {
    case "named":
      return head.args;
    case "dynamic":
      return head.bounds.flatMap(boundParts);
    case "projection":
      return [head.self, ...head.bound.args, ...(head.args ?? [])];
    case "parameter":
    case "variable":
      return [];
  }
}

export function boundParts({ args, bindings }: Bound): Type[] {
  return [...args, ...bindings.flatMap(([, type, own = []]) => [type, ...own])];
}

/** Whether a type, or any type inside it, passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean, span?: Span): boolean {
  let left = limitsInForce().type;
  const visit = (part: Type): boolean => {
    if (--left < 0) throw limitReached(limitsInForce(), "type", span);
    return test(known(part)) || partsOf(part).some(visit);
  };
  return visit(type);
}

/** Types share their parts, so a few lines can spell one that is too large to walk. */
export function bounded(type: Type, span?: Span): Type {
  mentions(type, () => false, span);
  return type;
}

export function variablesIn(type: Type): Variable[] {
  const head = known(type);
  return head.kind === "variable" ? [head] : partsOf(head).flatMap(variablesIn);
}

export function substitute(type: Type, types: Substitution): Type {
  return types.get(known(type)) ?? mapParts(type, (part) => substitute(part, types));
}

export function substituteIn(predicate: Predicate, types: Substitution): Predicate {
  return mapPredicate(predicate, (part) => substitute(part, types));
}

/** A copy that holds what is known now, and keeps it if the variables are later unsolved. */
export function snapshot(type: Type): Type {
  return mapParts(type, snapshot);
}

/** Pairs parameters with arguments, and with new variables where the arguments run out. */
export function bind(parameters: readonly Type[], args: readonly Type[] = []): Map<Type, Type> {
  return new Map(parameters.map((parameter, i) => [parameter, args[i] ?? fresh()]));
}

/** What a predicate makes of its trait's `Self` and parameters. */
export function traitTypes({ self, bound: { trait, args } }: Predicate): Map<Type, Type> {
  return bind([trait.self, ...trait.parameters], [self, ...args]);
}

/** A predicate and all that follow from it through supertraits, which inherit its bindings. */
export function withSupertraits(predicate: Predicate): Predicate[] {
  const { self, bound } = predicate;
  const inherited = bound.trait.supertraits().flatMap((supertrait) => {
    const types = traitTypes(predicate);
    const parent = mapBound(supertrait, (part) => substitute(part, types));
    return withSupertraits({
      self,
      bound: { ...parent, bindings: [...parent.bindings, ...bound.bindings] },
    });
  });
  return [predicate, ...inherited];
}
