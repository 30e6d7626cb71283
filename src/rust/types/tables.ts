/** Turns a library's tables into definitions. An entry's text is parsed when it is first needed. */
import { once } from "../../base/once.js";
import { Scope as Names, type Namespace } from "../names/scope.js";
import type { Generics, Path } from "../syntax/ast.js";
import { Catalogue } from "./catalogue.js";
import {
  pathOf,
  type Body,
  type Declaration,
  type Library,
  type Table,
  type TypeDeclaration,
} from "./declarations.js";
import type {
  DataDefinition,
  FunctionDefinition,
  FunctionSignature,
  ImplDefinition,
  TraitDefinition,
  VariantDefinition,
} from "./definitions.js";
import { floatNames, integerNames } from "./scalars.js";
import { named, nameOf, type Type } from "./type.js";
import { entrySource, parseEntry } from "../syntax/entries.js";
import {
  constantSignature,
  declareAssociated,
  declareGenerics,
  lowerHeader,
  lowerSignature,
  newTrait,
} from "./generics.js";
import { lowerType } from "./lower.js";
import type { Entity, Scope } from "./scope.js";

const primitives = ["bool", "char", "str", ...integerNames, ...floatNames];

export interface Environment {
  /** Where a re-export's path starts. */
  readonly crates: Scope;
  /** The crates, the primitives and the prelude's names: what every module starts from. */
  readonly prelude: Scope;
  /** Where the tables' own text is resolved: every type and trait by its last name. */
  readonly tables: Scope;
}

export function declareLibrary(library: Library, preludePaths: readonly string[]): Environment {
  const crates: Scope = Names.root(new Catalogue());
  for (const name of primitives)
    crates.define("type", name, { kind: "type", type: () => named(name) });
  const modules = new Modules(crates);
  // No program can write this name. It lets a re-export start from the crates whatever is nearer.
  crates.define("type", "::", { kind: "module", scope: crates });
  for (const it of library) if (it.kind !== "impl") declare(it, modules);
  for (const it of library) if (it.kind === "impl") declare(it, modules);
  for (const name of ["char", ...integerNames, ...floatNames]) {
    if (!modules.has(`std::${name}`)) modules.at("std").import(name, ["::", name]);
  }
  for (const name of primitives) modules.at("std::primitive").import(name, ["::", name]);
  const prelude = crates.nested();
  for (const path of preludePaths) prelude.import(splitPath(path)[1], ["::", ...path.split("::")]);
  return { crates, prelude, tables: modules.tables };
}

/** The library's modules by path. Each is made when it is first named. */
class Modules {
  readonly tables: Scope;
  private readonly scopes = new Map<string, Scope>();

  constructor(crates: Scope) {
    this.tables = crates.nested();
    this.scopes.set("", crates);
  }

  has(path: string): boolean {
    return this.scopes.has(path);
  }

  at(path: string): Scope {
    const known = this.scopes.get(path);
    if (known) return known;
    const [parent, name] = splitPath(path);
    const scope = this.at(parent).crate(path);
    this.at(parent).define("type", name, { kind: "module", scope });
    this.scopes.set(path, scope);
    return scope;
  }

  define(namespace: Namespace, path: string, entity: Entity): void {
    const [module, name] = splitPath(path);
    this.at(module).define(namespace, name, entity);
    if (!this.tables.defined(namespace, name)) this.tables.define(namespace, name, entity);
  }
}

function declare(declaration: Declaration, modules: Modules): void {
  const { tables } = modules;
  switch (declaration.kind) {
    case "type": {
      const data = dataDefinition(declaration, tables);
      if (data.form === "struct") modules.define("value", data.path, data.variants[0]);
      return modules.define("type", data.path, data);
    }
    case "alias": {
      const { scope, ...generics } = declareGenerics(headGenerics(declaration.head), tables);
      const type = once(() => lowerType(parseEntry("type", declaration.type), { scope }));
      return modules.define("type", pathOf(declaration.head), { kind: "alias", ...generics, type });
    }
    case "trait": {
      const trait = traitDefinition(declaration.head, declaration.table, tables);
      return modules.define("type", pathOf(declaration.head), trait);
    }
    case "functions":
      for (const [key, body] of Object.entries(declaration.table)) {
        const definition = functionDefinition(key, body, () => tables);
        modules.define("value", `${declaration.module}::${definition.name}`, definition);
      }
      return;
    case "reexport": {
      const [module, name] = splitPath(declaration.path);
      return modules.at(module).import(name, ["::", ...declaration.target.split("::")]);
    }
    case "impl":
      return declareImpl(declaration.head, declaration.table, tables);
  }
}

/** Adds a parameter for each capital letter in `text` that is not one already. */
export function withImplicit(generics: Generics, text: string, scope: Scope): Generics {
  const span = { source: entrySource(text), start: 0, end: 0 };
  const implicit = [...new Set(text.match(/\b[A-Z]\d?\b/g))]
    .filter(
      (name) => !scope.lookup("type", name) && !generics.parameters.some((it) => it.name === name),
    )
    .map((name) => ({ name, span }));
  return { ...generics, parameters: [...generics.parameters, ...implicit] };
}

function splitPath(path: string): [string, string] {
  const cut = path.lastIndexOf("::");
  return cut < 0 ? ["", path] : [path.slice(0, cut), path.slice(cut + 2)];
}

/** Splits `Name<A, B = C<D>>: Bounds` into its parameters and its bounds. */
function splitHead(head: string): { parameters: string[]; bounds: string } {
  const [, generics = "", bounds = ""] =
    /^(?:<(.*?)>)?(?:: (.*))?$/.exec(head.slice(pathOf(head).length)) ?? [];
  const parameters = generics
    .split(/, (?=[A-Z]\w*(?: = |, |$))(?![^<]*>)/)
    .filter((it) => it !== "" && !it.startsWith("'"));
  return { parameters, bounds };
}

function headGenerics(head: string): Generics {
  const span = { source: entrySource(head), start: 0, end: 0 };
  const parameters = splitHead(head).parameters.map((text) => {
    const [name, fallback] = text.split(/ = (.*)/);
    return {
      name,
      span,
      get default() {
        return fallback ? parseEntry("type", fallback) : undefined;
      },
    };
  });
  return { parameters, predicates: [] };
}

function parseBounds(text: string): readonly Path[] {
  const type = text ? parseEntry("type", `impl ${text}`) : undefined;
  return type?.kind === "impl" ? type.bounds : [];
}

function dataDefinition(declaration: TypeDeclaration, outer: Scope): DataDefinition {
  const { head, form } = declaration;
  const { scope, ...generics } = declareGenerics(headGenerics(head), outer);
  const variants: VariantDefinition[] = [];
  const data: DataDefinition = {
    kind: "data",
    path: pathOf(head),
    form,
    variants,
    options: declaration,
    ...generics,
  };
  for (const variant of declaration.variants) {
    const fieldTypes = once(() =>
      variant.fieldTypes.map((text) => lowerType(parseEntry("type", text), { scope })),
    );
    variants.push({
      ...variant,
      kind: "variant",
      data,
      attributes: [],
      library: variant,
      discriminant: undefined,
      fieldTypes,
    });
  }
  return data;
}

function traitDefinition(head: string, table: Table, outer: Scope): TraitDefinition {
  const about = { path: pathOf(head), own: false, generics: headGenerics(head) };
  const { trait, scope } = newTrait(about, () => parseBounds(splitHead(head).bounds), outer);
  for (const [key, body] of Object.entries(table)) {
    const [, name, bounds] = /^type (\w+)(?:: (.*))?$/.exec(key) ?? [];
    if (name) declareAssociated(trait, name, () => parseBounds(bounds), scope);
    else {
      const member = functionDefinition(key, body, () => scope, trait);
      trait.members.set(member.name, member);
    }
  }
  outer.catalogue.addTrait(trait);
  return trait;
}

function declareImpl(head: string, table: Table, outer: Scope): void {
  const cut = head.indexOf(" for ");
  const trait = cut < 0 ? null : outer.resolve("type", pathOf(head.slice(0, cut)).split("::"));
  if (trait !== null && trait?.kind !== "trait")
    throw new Error(`no trait for the table \`${head}\``);
  outer.catalogue.addImpl(new TableImpl(head, table, outer), trait ?? undefined);
}

/** A program uses few of a library's impls, so each part of one is made when it is asked for. */
class TableImpl implements ImplDefinition {
  readonly kind = "impl";
  readonly own = false;
  private lowered: ReturnType<ImplDefinition["header"]> | undefined;
  private parts: Pick<ImplDefinition, "associated" | "members"> | undefined;
  private name: string | undefined | null = null;

  constructor(
    private readonly head: string,
    private readonly table: Table,
    private readonly outer: Scope,
  ) {}

  header() {
    if (this.lowered) return this.lowered;
    const syntax = parseEntry("header", this.head);
    const generics = withImplicit(syntax.generics, this.head, this.outer);
    return (this.lowered = lowerHeader({ ...syntax, generics }, this.outer));
  }

  get selfName() {
    if (this.name !== null) return this.name;
    const [, path] = /^([\w:]+)(?:<|$| where )/.exec(this.head.replace(/^.*? for /, "")) ?? [];
    const isParameter = !path || /^[A-Z]\d?(::|$)/.test(path);
    const entity = isParameter ? undefined : this.outer.resolve("type", path.split("::"));
    if (entity?.kind === "data") return (this.name = entity.path);
    return (this.name = entity?.kind === "type" ? nameOf(entity.type()) : undefined);
  }

  get associated() {
    return (this.parts ??= this.readTable()).associated;
  }

  get members() {
    return (this.parts ??= this.readTable()).members;
  }

  private readTable() {
    const associated = new Map<string, () => Type>();
    const members = new Map<string, FunctionDefinition>();
    const scope = () => this.header().scope;
    for (const key in this.table) {
      const match = key.startsWith("type ") ? /^type (\w+) = (.*)$/.exec(key) : null;
      if (match) {
        const type = () => lowerType(parseEntry("type", match[2]), this.header());
        associated.set(match[1], once(type));
      } else {
        const member = functionDefinition(key, this.table[key], scope, this);
        members.set(member.name, member);
      }
    }
    return { associated, members };
  }
}

function functionDefinition(
  key: string,
  run: Body | null,
  scope: () => Scope,
  owner?: FunctionDefinition["owner"],
): FunctionDefinition {
  let signature: FunctionSignature | undefined;
  return {
    kind: "function",
    form: key.startsWith("const ") ? "const" : "function",
    name: /^(?:const |async )?(\w+)/.exec(key)?.[1] ?? key,
    owner,
    takesSelf: /\((&|&mut |mut )?self\b/.test(key),
    signature: () => (signature ??= signatureOf(key, scope())),
    body: run ? { kind: "library", run } : undefined,
  };
}

function signatureOf(key: string, scope: Scope): FunctionSignature {
  if (key.startsWith("const "))
    return constantSignature(parseEntry("type", key.replace(/^.*?: /, "")), scope);
  const syntax = parseEntry("signature", key);
  return lowerSignature({ ...syntax, generics: withImplicit(syntax.generics, key, scope) }, scope);
}
