/** Paths in expressions and patterns. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Node, NodeOf } from "../ir/tree.js";
import { namesOf } from "../syntax/paths.js";
import { lowerBound, lowerType, lowerTypePath, unknownPath, writtenTypes } from "../types/lower.js";
import type { Scope } from "../types/scope.js";
import { parseEntry } from "../syntax/entries.js";
import type { Path, Segment } from "../syntax/ast.js";
import { dataType, type FunctionDefinition, type VariantDefinition } from "../types/definitions.js";
import { bind, traitTypes, withSupertraits } from "../types/substitution.js";
import { argsOf, dataOf, fresh, functionType, type Predicate, type Type } from "../types/type.js";
import { findLocal, useLocal, type Context, type Typed } from "./context.js";
import { findAssociated, instantiateMember, type Member } from "./members.js";
import { call } from "./nodes.js";

/** A struct or a variant, with the type that it makes. */
export interface VariantUse {
  readonly variant: VariantDefinition;
  readonly type: Type;
}

export function checkPath(path: Path, cx: Context): Typed {
  const { span } = path;
  const last = lastOf(path);
  const local = isLone(path) ? findLocal(last.name, last.span, cx) : undefined;
  if (local) return { node: useLocal(local, cx), type: local.type, span };

  const entity = isLone(path) ? cx.scope.lookup("value", last.name) : undefined;
  if (entity?.kind === "constParameter") {
    const node: Node = { kind: "constParameter", parameter: entity.parameter, span };
    return { node, type: lowerType(entity.type, cx), span };
  }
  const variant = findVariant(path, "value", cx);
  if (variant) return constructorValue(variant, span, cx);
  return { ...instantiateMember(findFunction(path, cx), last, cx), span };
}

export function isLone({ qualifier, segments }: Path): boolean {
  return !qualifier && segments.length === 1;
}

/** `Name { .. }` looks among types, and `Name(..)` among values. */
export function findVariant(
  path: Path,
  namespace: "type" | "value",
  cx: Context,
): VariantUse | undefined {
  const entity = path.qualifier ? undefined : cx.scope.resolve(namespace, namesOf(path));
  const { name } = lastOf(path);
  if (entity?.kind === "variant") {
    const written = path.segments
      .slice(-2)
      .flatMap((segment) => writtenTypes(segment, cx, entity.data.parameters));
    const args = [...bind(entity.data.parameters, written).values()];
    return {
      variant: entity,
      type: cx.inference.instantiate(dataType(entity.data, args), new Map(), path.span),
    };
  }
  const namesStruct = namespace === "type" ? entity !== undefined : isLone(path) && name === "Self";
  if (
    !namesStruct &&
    (entity || isLone(path) || !/^[A-Z]/.test(name) || ownerTrait(path, cx.scope))
  )
    return undefined;

  const type = cx.inference.current(typeAt(namesStruct ? path : withoutLast(path), cx));
  const data = dataOf(type);
  const variant = data?.variants.find((it) =>
    namesStruct ? data.form === "struct" : data.form === "enum" && it.name === name,
  );
  if (variant || namesStruct || namespace === "value") return variant && { variant, type };
  // `Self::Name { .. }` may also be an associated type that is a struct.
  const associated = cx.inference.current(typeAt(path, cx));
  const struct = dataOf(associated);
  return struct?.form === "struct" ? { variant: struct.variants[0], type: associated } : undefined;
}

export function fieldTypesOf({ variant, type }: VariantUse, span: Span, cx: Context): Type[] {
  const types = bind(variant.data.parameters, argsOf(type));
  return variant.fieldTypes().map((field) => cx.inference.instantiate(field, types, span));
}

/** `None` is a value, and `Some` is a function. */
function constructorValue(use: VariantUse, span: Span, cx: Context): Typed {
  const node: Node = { kind: "constructor", ...use };
  const { shape } = use.variant;
  if (shape === "named")
    throw new Invalid(`\`${use.variant.name}\` needs its fields in braces`, span);
  if (shape === "unit") return { node: call(node, [], span), type: use.type, span };
  return { node, type: functionType(fieldTypesOf(use, span, cx), use.type), span };
}

/** The function at a path that a library's body spells in full: `<T as Trait<A>>::name::<B>`. */
export function resolveLibraryPath(text: string, scope: Scope): NodeOf<"function"> {
  const expression = parseEntry("expression", text);
  const path = expression.kind === "path" ? expression.path : undefined;
  const predicate = path && ownerTrait(path, scope);
  const definition = path && !predicate ? scope.resolve("value", namesOf(path)) : undefined;
  const member =
    path && predicate
      ? traitMember(predicate, lastOf(path))
      : definition?.kind === "function" && { definition, types: [] };
  if (!path || !member) throw new Error(`the library has no function ${text}`);
  const own = bind(member.definition.signature().parameters, writtenTypes(lastOf(path), { scope }));
  return {
    kind: "function",
    definition: member.definition,
    types: new Map([...member.types, ...own]),
  };
}

function findFunction(path: Path, cx: Context): Member {
  const entity = path.qualifier ? undefined : cx.scope.resolve("value", namesOf(path));
  if (entity?.kind === "function") return { definition: entity, types: new Map() };
  if (isLone(path)) throw unknownPath(path, cx.scope);
  const predicate = ownerTrait(path, cx.scope);
  return predicate
    ? traitMember(predicate, lastOf(path))
    : findAssociated(typeAt(withoutLast(path), cx, path), lastOf(path), cx);
}

/** The trait in `Trait::name` or `<Type as Trait>::name`. */
function ownerTrait(path: Path, scope: Scope): Predicate | undefined {
  const { qualifier, segments } = path;
  if (qualifier) {
    if (!qualifier.trait || segments.length > 1) return undefined;
    const self = lowerType(qualifier.self, { scope });
    return { self, bound: lowerBound(qualifier.trait, self, { scope }, true) };
  }
  const owner = withoutLast(path);
  if (segments.length < 2 || scope.resolve("type", namesOf(owner))?.kind !== "trait")
    return undefined;
  const self = fresh();
  return { self, bound: lowerBound(owner, self, { scope }, true) };
}

function traitMember(predicate: Predicate, { name, span }: Segment): Member {
  const owner = withSupertraits(predicate).find(({ bound }) => bound.trait.members.has(name));
  if (!owner)
    throw new Unsupported(`no \`${name}\` is known in \`${predicate.bound.trait.name}\``, span);
  return {
    definition: owner.bound.trait.members.get(name) as FunctionDefinition,
    types: traitTypes(owner),
  };
}

/** The type that a path names. In `u8::MAX`, `u8` is the type even where it is also a module. */
function typeAt(path: Path, cx: Context, whole = path): Type {
  const module = !path.qualifier && cx.scope.resolve("type", namesOf(path))?.kind === "module";
  const primitive = module ? cx.program.tables.lookup("type", lastOf(path).name) : undefined;
  if (primitive?.kind === "type") return primitive.type();
  if (!path.qualifier && (module || !cx.scope.resolvePrefix("type", namesOf(path)).entity))
    throw unknownPath(whole, cx.scope);
  return cx.inference.instantiate(lowerTypePath(path, cx, true), new Map(), path.span);
}

function lastOf({ segments }: Path): Segment {
  return segments[segments.length - 1];
}

function withoutLast(path: Path): Path {
  return { ...path, segments: path.segments.slice(0, -1) };
}
