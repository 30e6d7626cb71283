/** Turns a program's items into definitions. */
import { Invalid, Unsupported } from "../../base/errors.js";
import { once } from "../../base/once.js";
import { configured } from "../macros/conditions.js";
import { isSpared } from "../macros/refusal.js";
import type { Namespace } from "../names/scope.js";
import type { Attribute, Item, ItemOf, VariantSyntax } from "../syntax/ast.js";
import { namesOf } from "../syntax/paths.js";
import { dataType } from "./definitions.js";
import type {
  DataDefinition,
  FunctionDefinition,
  ImplDefinition,
  VariantDefinition,
} from "./definitions.js";
import { bind, bounded, substitute } from "./substitution.js";
import { withOrigins } from "./opaque.js";
import { isIntegerName } from "./scalars.js";
import { associatedParameter, named, type Type } from "./type.js";
import {
  derivesOf,
  isEnabled,
  refuseUnknown,
  wordingOf,
  type Configuration,
} from "../macros/attributes.js";
import {
  constantSignature,
  declareAssociated,
  declareGenerics,
  lowerHeader,
  lowerSignature,
  newTrait,
} from "./generics.js";
import { lowerType, resolveTrait } from "./lower.js";
import type { Entity, Scope } from "./scope.js";
import { declareOrWithhold, memberOrWithheld } from "./withheld.js";

/** Impls come last, because the traits that they name may be declared anywhere. */
export function declareItems(
  items: readonly Item[],
  scope: Scope,
  configuration: Configuration,
): void {
  const impls: (() => void)[] = [];
  const declareAll = (all: readonly Item[], into: Scope) => {
    for (const item of all) {
      const declare = () =>
        declareOrWithhold(item, into, configuration, () => {
          if (item.refusal) throw item.refusal;
          if (!isEnabled(item.attributes, configuration)) return;
          refuseUnknown(item.attributes);
          if (item.kind === "impl") declareImpl(item, into, configuration);
          else if (item.kind !== "module") declareItem(item, into, configuration);
          else declareAll(item.items ?? [], into.submodule(item.name, item.public));
          declareAll(scope.catalogue.derivedImpls(item), into);
        });
      if (item.kind === "impl") impls.push(declare);
      else declare();
    }
  };
  declareAll(items, scope);
  for (const declare of impls) declare();
}

function enabled(items: readonly Item[], configuration: Configuration): Item[] {
  return items
    .filter((item) => item.refusal ?? isEnabled(item.attributes, configuration))
    .map((item) => memberOrWithheld(item, configuration));
}

function declareItem(
  item: Item & { kind: Exclude<Item["kind"], "impl" | "module"> },
  scope: Scope,
  configuration: Configuration,
): void {
  const define = (namespace: Namespace, name: string, entity: Entity, visibility = item.public) => {
    if (name !== "_" && scope.defined(namespace, name))
      throw new Invalid(`\`${name}\` is defined more than once`, item.span);
    scope.define(namespace, name, entity, visibility);
  };
  switch (item.kind) {
    case "function":
    case "const":
    case "static":
      return define(
        "value",
        item.name,
        functionDefinition(item, () => scope, scope),
      );
    case "struct":
    case "enum": {
      const data = dataDefinition(item, scope, configuration);
      if (item.kind === "struct" && item.shape !== "named") {
        // A constructor is no more public than its fields.
        const limit = item.public && item.fields.find((field) => field.public !== true);
        define("value", item.name, data.variants[0], limit ? limit.public : item.public);
      }
      return define("type", item.name, data);
    }
    case "alias": {
      const { scope: inner, ...generics } = declareGenerics(item.generics, scope);
      return define("type", item.name, {
        kind: "alias",
        ...generics,
        type: once(() => aliased(item, inner)),
      });
    }
    case "trait":
      return define("type", item.name, traitDefinition(item, scope, configuration));
    case "use":
      return item.imports.forEach(({ name, path }) => scope.import(name, path, item.public));
    case "macroRules":
      return;
    case "unread":
      throw new Unsupported(`${item.what} are not supported`, item.span);
    case "macro":
      throw new Unsupported(
        `the macro \`${namesOf(item.call.path).join("::")}!\` is not supported`,
        item.span,
      );
  }
}

function aliased({ type, span }: ItemOf<"alias">, scope: Scope) {
  if (!type) throw new Invalid("this alias needs a type", span);
  return bounded(lowerType(type, { scope }), span);
}

function associatedType(item: ItemOf<"alias">, outer: Scope) {
  const { scope, parameters } = declareGenerics(item.generics, outer);
  const positions = parameters.map((_, i) => associatedParameter(i));
  return substitute(aliased(item, scope), bind(parameters, positions));
}

function dataDefinition(
  item: ItemOf<"struct" | "enum">,
  outer: Scope,
  configuration: Configuration,
): DataDefinition {
  const { scope, ...generics } = declareGenerics(item.generics, outer);
  const variants: VariantDefinition[] = [];
  const own = { derives: derivesOf(item.attributes), attributes: item.attributes, scope };
  const data: DataDefinition = {
    kind: "data",
    path: outer.pathTo(item.name),
    form: item.kind,
    variants,
    options: {},
    own,
    ...generics,
  };
  scope.define("type", "Self", { kind: "type", type: () => dataType(data, data.parameters) });

  const isKept = ({ attributes }: Pick<VariantSyntax, "attributes">) =>
    isEnabled(attributes, configuration);
  const cases: readonly VariantSyntax[] =
    item.kind === "enum" ? item.variants.filter(isKept) : [item];
  for (const { name, shape, attributes, ...syntax } of cases) {
    const fields = syntax.fields.filter(isKept);
    for (const part of [{ attributes }, ...fields]) configured(part, configuration);
    const fieldNames = fields.map((field) => field.name);
    const discriminant = syntax.discriminant && {
      expression: syntax.discriminant,
      type: discriminantType(item),
      scope,
    };
    const fieldTypes = once(() => fields.map(({ value }) => lowerType(value, { scope })));
    variants.push({
      kind: "variant",
      data,
      name,
      shape,
      fieldNames,
      attributes,
      written: { fields, span: syntax.span },
      discriminant,
      fieldTypes,
    });
  }
  return data;
}

function discriminantType({ attributes }: Item): Type {
  const words = attributes.flatMap(({ path, tokens }) => (path[0] === "repr" ? tokens : []));
  return named(words.find(({ text }) => isIntegerName(text))?.text ?? "isize");
}

function traitDefinition(
  item: ItemOf<"trait">,
  outer: Scope,
  configuration: Configuration,
): Entity {
  const about = {
    path: outer.pathTo(item.name),
    own: true,
    generics: item.generics,
    onUnimplemented: wordingOf("on_unimplemented", item.attributes),
    onMismatch: wordingOf("on_mismatch", item.attributes),
    onMissing: wordingOf("on_missing", item.attributes),
  };
  const { trait, scope } = newTrait(about, () => item.supertraits, outer);
  for (const member of enabled(item.items, configuration)) {
    if (member.kind === "alias") declareAssociated(trait, member.name, () => member.bounds, scope);
    else addMember(member, trait, () => scope, outer, isOffered(member, item));
  }
  outer.catalogue.addTrait(trait);
  return trait;
}

/** A trait's members are as public as it is. A library's page hides one with `#[doc(hidden)]`. */
function isOffered({ attributes }: Item, trait: ItemOf<"trait">): boolean {
  const hides = ({ path, tokens }: Attribute) => path[0] === "doc" && tokens[1]?.text === "hidden";
  return trait.public !== false && !attributes.some(hides);
}

function declareImpl(item: ItemOf<"impl">, outer: Scope, configuration: Configuration): void {
  const trait = item.trait && resolveTrait(item.trait, outer);
  const header = once(() => {
    const lowered = lowerHeader(item, outer);
    // A trait's methods are in scope in its impls.
    if (item.trait) lowered.scope.import("_", namesOf(item.trait));
    return lowered;
  });
  // A header that fails later would fail every search among the impls of its trait.
  if (isSpared(item.span, configuration)) header();
  const impl: ImplDefinition = {
    kind: "impl",
    own: true,
    header,
    associated: new Map(),
    members: new Map(),
  };
  for (const member of enabled(item.items, configuration)) {
    if (member.kind === "alias")
      impl.associated.set(
        member.name,
        once(() => associatedType(member, header().scope)),
      );
    else addMember(member, impl, () => header().scope, outer);
  }
  outer.catalogue.addImpl(impl, trait);
}

function addMember(
  item: Item,
  owner: NonNullable<FunctionDefinition["owner"]>,
  scope: () => Scope,
  outer: Scope,
  isPublic = item.public,
): void {
  if (item.kind !== "function" && item.kind !== "const")
    throw new Unsupported("this kind of member is not supported", item.span);
  owner.members.set(item.name, functionDefinition(item, scope, outer, owner, isPublic));
}

/** Only an item's name is read at once: a library's crate has hundreds that no program calls. */
function functionDefinition(
  item: ItemOf<"function" | "const" | "static">,
  scope: () => Scope,
  outer: Scope,
  owner?: FunctionDefinition["owner"],
  isPublic = item.public,
): FunctionDefinition {
  const body = once(() => bodyOf(item));
  const definition: FunctionDefinition = {
    kind: "function",
    form: item.kind,
    name: item.name,
    owner,
    isInternal: !isPublic && item.span.source.internal,
    isForOwnCrate: typeof isPublic === "object" && item.span.source.internal,
    isVisibleIn: (viewer) => owner?.kind !== "impl" || outer.shows(isPublic, viewer),
    get takesSelf() {
      const first = item.kind === "function" ? item.parameters.at(0)?.pattern : undefined;
      return first?.kind === "binding" && first.name === "self";
    },
    signature: once(() => {
      if (item.kind !== "function") return constantSignature(item.type, scope());
      const signature = lowerSignature(item, scope());
      // In a trait, each impl hides a type of its own.
      return owner?.kind === "trait" ? signature : withOrigins(signature, definition);
    }),
    get body() {
      return body();
    },
  };
  outer.catalogue.functions.push(definition);
  return definition;
}

function bodyOf(item: ItemOf<"function" | "const" | "static">): FunctionDefinition["body"] {
  const { attributes, span } = item;
  const about = { kind: "source", attributes, span } as const;
  if (item.kind !== "function")
    return item.value && { ...about, patterns: [], expression: item.value, async: false };
  if (!item.body) return undefined;
  return {
    ...about,
    patterns: item.parameters.map(({ pattern }) => pattern),
    expression: { kind: "block", unsafe: false, block: item.body, span: item.body.span },
    async: item.async,
  };
}
