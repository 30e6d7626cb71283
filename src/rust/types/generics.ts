/** Declares generic parameters, and lowers the signatures that use them. */
import { once } from "../../base/once.js";
import type { Generics, Path, Signature, TypeSyntax } from "../syntax/ast.js";
import { ownBound } from "./definitions.js";
import type {
  FunctionSignature,
  ImplDefinition,
  Parameterised,
  TraitDefinition,
} from "./definitions.js";
import { unitType, type Bound, type Predicate, type Type } from "./type.js";
import {
  lowerBound,
  lowerConstant,
  lowerPredicates,
  lowerType,
  resolveTrait,
  typeOfConstant,
} from "./lower.js";
import type { Scope } from "./scope.js";

export const noGenerics: Generics = { parameters: [], predicates: [] };

/** Opens a scope that names the parameters. */
export function declareGenerics(
  generics: Generics,
  outer: Scope,
): Parameterised & { readonly scope: Scope } {
  const scope = outer.nested();
  const parameters = generics.parameters.map(({ name, constant }) => {
    const type: Type = {
      kind: "parameter",
      name,
      get constant() {
        return constant && lowerType(constant, { scope });
      },
    };
    if (constant)
      scope.define("value", name, { kind: "constParameter", parameter: type, type: constant });
    scope.define("type", name, {
      kind: "type",
      type: () => type,
      boundWith: (associated) => boundWith(type, name, associated, generics, scope),
    });
    return type;
  });
  addOuterBounds(generics, outer, scope);
  const defaultOf = (index: number) => {
    const { default: syntax, defaultValue } = generics.parameters[index];
    if (defaultValue) return lowerConstant(defaultValue, scope, typeOfConstant(parameters[index]));
    return syntax && lowerType(syntax, { scope });
  };
  return { scope, parameters, defaultOf };
}

export function lowerSignature(syntax: Signature, outer: Scope): FunctionSignature {
  const { scope, parameters } = declareGenerics(syntax.generics, outer);
  const hidden = { parameters: [] as Type[], predicates: [] as Predicate[] };
  const inputs = syntax.parameters.map(({ type }) => lowerType(type, { scope, hidden }));
  const result = syntax.result ? lowerType(syntax.result, { scope }) : unitType;
  return {
    scope,
    inputs,
    output: syntax.async ? futureOf(result, scope) : result,
    parameters: [...parameters, ...hidden.parameters],
    predicates: [...lowerPredicates(syntax.generics, { scope }), ...hidden.predicates],
  };
}

export function constantSignature(type: TypeSyntax, scope: Scope): FunctionSignature {
  return { scope, inputs: [], output: lowerType(type, { scope }), parameters: [], predicates: [] };
}

export function futureOf(output: Type, scope: Scope): Type {
  const bound: Bound = {
    trait: scope.catalogue.trait("Future"),
    args: [],
    bindings: [["Output", output]],
  };
  return { kind: "dynamic", bounds: [bound], opaque: true };
}

export function lowerHeader(
  syntax: { readonly generics: Generics; readonly trait?: Path; readonly self: TypeSyntax },
  outer: Scope,
): ReturnType<ImplDefinition["header"]> {
  const { scope, parameters } = declareGenerics(syntax.generics, outer);
  const self = lowerType(syntax.self, { scope });
  const bound = once(() => syntax.trait && lowerBound(syntax.trait, self, { scope }));
  scope.define("type", "Self", { kind: "type", type: () => self, boundWith: bound });
  return {
    scope,
    parameters,
    self,
    bound: bound(),
    predicates: lowerPredicates(syntax.generics, { scope }),
  };
}

/** A trait with no members yet, and the scope for them. */
export function newTrait(
  about: Pick<TraitDefinition, "path" | "own" | "onUnimplemented" | "onMismatch" | "onMissing"> & {
    readonly generics: Generics;
  },
  supertraits: () => readonly Path[],
  outer: Scope,
): { trait: TraitDefinition; scope: Scope } {
  const { scope, ...generics } = declareGenerics(about.generics, outer);
  const self: Type = { kind: "parameter", name: "Self" };
  const trait: TraitDefinition = {
    kind: "trait",
    path: about.path,
    name: about.path.replace(/.*::/, ""),
    own: about.own,
    onUnimplemented: about.onUnimplemented,
    onMismatch: about.onMismatch,
    onMissing: about.onMissing,
    self,
    ...generics,
    supertraits: once(() => supertraits().map((path) => lowerBound(path, self, { scope }))),
    associated: new Map(),
    members: new Map(),
  };
  scope.define("type", "Self", {
    kind: "type",
    type: () => self,
    boundWith: () => ownBound(trait),
  });
  return { trait, scope };
}

/** Declares a trait's `type name: bounds;`. */
export function declareAssociated(
  trait: TraitDefinition,
  name: string,
  bounds: () => readonly Path[],
  scope: Scope,
): void {
  const self: Type = { kind: "projection", self: trait.self, bound: ownBound(trait), name };
  trait.associated.set(
    name,
    once(() => bounds().map((path) => lowerBound(path, self, { scope }))),
  );
}

/** A method's `where` clause may bound a parameter of its impl. */
function addOuterBounds(generics: Generics, outer: Scope, scope: Scope): void {
  for (const name of generics.predicates.flatMap(({ type }) => loneName(type) ?? [])) {
    const entity = scope.defined("type", name) ? undefined : outer.lookup("type", name);
    if (entity?.kind !== "type") continue;
    scope.define("type", name, {
      ...entity,
      boundWith: (associated) =>
        boundWith(entity.type(), name, associated, generics, scope) ??
        entity.boundWith?.(associated),
    });
  }
}

/** The bound on the parameter `name` that has an associated type. Its bindings may mention that. */
function boundWith(
  self: Type,
  name: string,
  associated: string,
  generics: Generics,
  scope: Scope,
): Bound | undefined {
  const has = (trait: TraitDefinition): boolean =>
    trait.associated.has(associated) || trait.supertraits().some((it) => has(it.trait));
  const path = generics.predicates
    .flatMap(({ type, bounds }) => (loneName(type) === name ? bounds : []))
    .find((bound) => has(resolveTrait(bound, scope)));
  const segments = path?.segments.map((it) => ({
    ...it,
    args: it.args.filter(({ kind }) => kind !== "binding" && kind !== "constraint"),
  }));
  return path && segments && lowerBound({ ...path, segments }, self, { scope });
}

function loneName(type: TypeSyntax): string | undefined {
  const lone = type.kind === "path" && !type.path.qualifier && type.path.segments.length === 1;
  return lone ? type.path.segments[0].name : undefined;
}
