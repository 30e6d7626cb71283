/** Turns the syntax of types and bounds into types. */
import { Invalid, Unsupported, type Failure } from "../../base/errors.js";
import type { Expression, Generics, Path, Segment, TypeSyntax } from "../syntax/ast.js";
import { namesOf } from "../syntax/paths.js";
import { dataType, ownBound, type Parameterised, type TraitDefinition } from "./definitions.js";
import { bind, substitute, withSupertraits } from "./substitution.js";
import {
  arrayOf,
  constantType,
  fresh,
  functionType,
  named,
  neverType,
  referenceTo,
  tupleType,
  unitType,
  usizeType,
} from "./type.js";
import type { Bound, Predicate, Type } from "./type.js";
import type { Entity, Scope } from "./scope.js";

/** Where the syntax stands. In a parameter's type, each `impl Trait` adds to `hidden`. */
export interface Site {
  readonly scope: Scope;
  readonly hidden?: { readonly parameters: Type[]; readonly predicates: Predicate[] };
}

export function lowerType(syntax: TypeSyntax, site: Site): Type {
  const lower = (part: TypeSyntax) => lowerType(part, site);
  switch (syntax.kind) {
    case "path":
      return lowerTypePath(syntax.path, site);
    case "reference":
      return referenceTo(lower(syntax.target), syntax.mutable);
    case "tuple":
      return tupleType(syntax.items.map(lower));
    case "array":
      return arrayOf(lower(syntax.item), lowerConstant(syntax.length, site.scope, usizeType));
    case "slice":
      return named("[]", lower(syntax.item));
    case "function":
      return functionType(
        syntax.parameters.map(lower),
        syntax.result ? lower(syntax.result) : unitType,
      );
    case "impl":
      return site.hidden
        ? hiddenParameter(syntax.bounds, site)
        : dynamicType(syntax.bounds, site, true);
    case "dyn":
      return dynamicType(syntax.bounds, site, false);
    case "never":
      return neverType;
    case "infer":
      return fresh();
    case "pointer":
      throw new Unsupported("raw pointers are not supported", syntax.span);
    case "macro": {
      const name = namesOf(syntax.call.path).at(-1) as string;
      const macro = site.scope.catalogue.typeMacros.get(name);
      if (!macro) throw new Unsupported(`\`${name}!\` is not supported in a type`, syntax.span);
      return lower(macro(syntax.call));
    }
  }
}

/** In an expression, generics that a path leaves out are `inferred`, and do not take defaults. */
export function lowerTypePath(path: Path, site: Site, inferred = false): Type {
  const { qualifier, segments } = path;
  if (qualifier) {
    const self = lowerType(qualifier.self, site);
    const bound = qualifier.trait && lowerBound(qualifier.trait, self, site);
    return segments.reduce(
      (type, segment, i) => project(type, segment, i === 0 ? bound : undefined, path, site),
      self,
    );
  }
  const found = site.scope.resolvePrefix("type", namesOf(path));
  const { length } = found;
  // After `use std::str`, the type `str` is still the primitive.
  const isHidden = found.entity?.kind === "module" && length === 1;
  const entity = isHidden ? site.scope.resolve("type", [`::${segments[0].name}`]) : found.entity;
  const type = entity && typeOfEntity(entity, segments[length - 1], site, inferred);
  if (!type) throw unknownPath(path, site.scope);
  return segments.slice(length).reduce((self, segment, i) => {
    const bound = i === 0 && entity.kind === "type" ? entity.boundWith?.(segment.name) : undefined;
    return project(self, segment, bound, path, site);
  }, type);
}

function typeOfEntity(
  entity: Entity,
  segment: Segment,
  site: Site,
  inferred: boolean,
): Type | undefined {
  switch (entity.kind) {
    case "type":
      return entity.type();
    case "data":
      return dataType(entity, lowerArguments(entity, segment, site, inferred));
    case "alias":
      return substitute(
        entity.type(),
        bind(entity.parameters, lowerArguments(entity, segment, site, inferred)),
      );
    default:
      return undefined;
  }
}

export function lowerBound(path: Path, self: Type, site: Site, inferred = false): Bound {
  const trait = resolveTrait(path, site.scope);
  const segment = path.segments[path.segments.length - 1];
  const args = lowerArguments(trait, segment, site, inferred).map((arg) =>
    substitute(arg, new Map([[trait.self, self]])),
  );
  const bindings = segment.args.flatMap((arg) =>
    arg.kind === "binding" ? [[arg.name, lowerType(arg.type, site)] as const] : [],
  );
  return { trait, args, bindings };
}

export function lowerPredicates({ predicates }: Generics, site: Site): Predicate[] {
  return predicates.flatMap(({ type, bounds }) => {
    const self = lowerType(type, site);
    return bounds.flatMap((path) => predicatesOf(self, path, site));
  });
}

/** `T: Iterator<Item: Copy>` says two things. */
function predicatesOf(self: Type, path: Path, site: Site): Predicate[] {
  const bound = lowerBound(path, self, site);
  const constraints = path.segments[path.segments.length - 1].args.flatMap((arg) => {
    if (arg.kind !== "constraint") return [];
    const associated = project(self, { ...arg, args: [] }, bound, path, site);
    return arg.bounds.flatMap((it) => predicatesOf(associated, it, site));
  });
  return [{ self, bound }, ...constraints];
}

export function resolveTrait(path: Path, scope: Scope): TraitDefinition {
  const entity = scope.resolve("type", namesOf(path));
  if (entity?.kind !== "trait") throw unknownPath(path, scope);
  return entity;
}

/** A segment's generic arguments, less its lifetimes and bindings. */
export function writtenTypes(
  { args }: Segment,
  site: Site,
  parameters: readonly Type[] = [],
): Type[] {
  const { scope } = site;
  const written = args.filter((arg) => arg.kind === "const" || arg.kind === "type");
  return written.map((arg, i) => {
    if (arg.kind === "const") return lowerConstant(arg.value, scope, typeOfConstant(parameters[i]));
    const { type } = arg;
    // The name of a constant parses as a type.
    const isConstant =
      type.kind === "path" &&
      !type.path.qualifier &&
      !scope.resolve("type", namesOf(type.path)) &&
      scope.resolve("value", namesOf(type.path))?.kind === "function";
    return isConstant ? lowerConstant(type, scope) : lowerType(type, site);
  });
}

export function typeOfConstant(parameter: Type | undefined): Type | undefined {
  return parameter?.kind === "parameter" ? parameter.constant : undefined;
}

/** An array's length or a const argument. It is a generic parameter only if it is nothing more. */
export function lowerConstant(value: Expression, scope: Scope, type?: Type): Type {
  if (value.kind === "literal" && value.literal.kind === "integer")
    return constantType(value.literal.value);
  if (value.kind === "parenthesized") return lowerConstant(value.inner, scope, type);
  if (value.kind === "block" && value.block.result && value.block.statements.length === 0)
    return lowerConstant(value.block.result, scope, type);
  if (value.kind === "path" && !value.path.qualifier) {
    const names = namesOf(value.path);
    const entity = scope.resolve("value", names) ?? scope.resolve("type", names);
    if (entity?.kind === "constParameter") return entity.parameter;
    if (entity?.kind === "type") return entity.type();
  }
  return scope.catalogue.evaluate(value, scope, type);
}

/** A lone lower-case name that nothing could have brought is a slip. Others may be real API. */
export function unknownPath(path: Path, scope: Scope): Failure {
  const names = namesOf(path);
  if (
    names.length === 1 &&
    /^[a-z_]/.test(names[0]) &&
    !scope.mayImport(names[0]) &&
    !alwaysInScope.has(names[0])
  ) {
    return new Invalid(`cannot find \`${names[0]}\` in this scope`, path.span);
  }
  return new Unsupported(`\`${names.join("::")}\` is not defined, or not supported`, path.span);
}

const alwaysInScope = new Set([
  "f16",
  "f128",
  "size_of",
  "size_of_val",
  "align_of",
  "align_of_val",
]);

/** Arguments past the parameters, such as a map's hasher, change nothing that is promised. */
function lowerArguments(
  owner: Parameterised,
  segment: Segment,
  site: Site,
  inferred: boolean,
): Type[] {
  const args = writtenTypes(segment, site, owner.parameters).slice(0, owner.parameters.length);
  const useDefaults = !inferred || args.length > 0;
  while (args.length < owner.parameters.length) {
    const fallback = useDefaults ? owner.defaultOf(args.length) : undefined;
    args.push(fallback ? substitute(fallback, bind(owner.parameters, args)) : fresh());
  }
  return args;
}

/** With no bound to go by, `T::Name` is of the first trait that has such a type. */
function project(
  self: Type,
  segment: Segment,
  bound: Bound | undefined,
  path: Path,
  site: Site,
): Type {
  const { name } = segment;
  const candidates = bound
    ? withSupertraits({ self, bound }).map((predicate) => predicate.bound)
    : site.scope.catalogue.traits.filter((trait) => trait.parameters.length === 0).map(ownBound);
  const owner = candidates.find(({ trait }) => trait.associated.has(name));
  if (!owner) throw unknownPath(path, site.scope);
  return {
    kind: "projection",
    self,
    bound: { ...owner, bindings: [] },
    name,
    args: writtenTypes(segment, site),
  };
}

function hiddenParameter(bounds: readonly Path[], site: Site): Type {
  const self: Type = {
    kind: "parameter",
    name: `impl ${bounds.map((path) => namesOf(path).at(-1)).join(" + ")}`,
  };
  site.hidden?.parameters.push(self);
  for (const path of bounds) site.hidden?.predicates.push(...predicatesOf(self, path, site));
  return self;
}

function dynamicType(paths: readonly Path[], site: Site, opaque: boolean): Type {
  const self: Type = { kind: "parameter", name: "Self" };
  return { kind: "dynamic", bounds: paths.map((path) => lowerBound(path, self, site)), opaque };
}
