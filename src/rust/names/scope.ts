import type { Macro } from "../macros/transcribe.js";
import type { TypeSyntax } from "../syntax/ast.js";
import type { Catalogue } from "../types/catalogue.js";
import type {
  AliasDefinition,
  DataDefinition,
  FunctionDefinition,
  TraitDefinition,
  VariantDefinition,
} from "../types/definitions.js";
import type { Bound, Type } from "../types/type.js";

export type Namespace = "type" | "value" | "macro";

/** What a name can stand for. */
export type Entity =
  | { readonly kind: "module"; readonly scope: Scope }
  /** A primitive, a generic parameter or `Self`. `boundWith` finds the trait behind `T::Name`. */
  | { readonly kind: "type"; type(): Type; boundWith?(name: string): Bound | undefined }
  /** `const N: usize`, as a value. As a generic argument it is the `parameter`. */
  | { readonly kind: "constParameter"; readonly parameter: Type; readonly type: TypeSyntax }
  | Macro
  | DataDefinition
  | AliasDefinition
  | TraitDefinition
  | VariantDefinition
  | FunctionDefinition;

interface Entry<T> {
  readonly target: T;
  readonly public: boolean;
}

/** The names of a module, a block, or an item's generics. */
export class Scope {
  private readonly entries = {
    type: new Map<string, Entry<Entity>>(),
    value: new Map<string, Entry<Entity>>(),
    macro: new Map<string, Entry<Entity>>(),
  };
  private readonly imports: (Entry<readonly string[]> & { readonly name: string })[] = [];
  /** The lookups under way, since imports may go round in a circle. */
  private readonly seeking = new Set<string>();
  readonly module: Scope;
  /** For a root that is really a module of another crate, the name of that crate. */
  enclosing?: string;

  /** A module sees nothing of the one `above` it, so its `outer` scope is the prelude. */
  private constructor(
    readonly catalogue: Catalogue,
    readonly path: string,
    private readonly outer?: Scope,
    module?: Scope,
    private readonly above?: Scope,
  ) {
    this.module = module ?? this;
  }

  static root(catalogue: Catalogue): Scope {
    return new Scope(catalogue, "");
  }

  /** The root module of a crate that has this scope as its prelude. */
  crate(name: string, catalogue = this.catalogue): Scope {
    return new Scope(catalogue, name, this);
  }

  submodule(name: string, isPublic = true): Scope {
    const scope = new Scope(
      this.catalogue,
      this.pathTo(name),
      this.module.outer,
      undefined,
      this.module,
    );
    this.define("type", name, { kind: "module", scope }, isPublic);
    return scope;
  }

  /** `name` keeps the paths of items in different blocks apart. */
  nested(name?: string): Scope {
    return new Scope(this.catalogue, name ? this.pathTo(name) : this.path, this, this.module);
  }

  /** This scope with the types of another's generics added, which win where the names clash. */
  joinedWith(other: Scope): Scope {
    const scope = this.nested();
    for (const [name, { target }] of other.entries.type) scope.define("type", name, target);
    return scope;
  }

  pathTo(name: string): string {
    return this.path ? `${this.path}::${name}` : name;
  }

  define(namespace: Namespace, name: string, target: Entity, isPublic = true): void {
    this.entries[namespace].set(name, { target, public: isPublic });
  }

  /** `name` is `*` for a glob. */
  import(name: string, target: readonly string[], isPublic = true): void {
    this.imports.push({ name, target, public: isPublic });
  }

  defined(namespace: Namespace, name: string): Entity | undefined {
    return this.entries[namespace].get(name)?.target;
  }

  /** The functions of this module and of those inside it, each with its path from here. */
  *functions(): Generator<[string, FunctionDefinition]> {
    for (const [name, { target }] of this.entries.value)
      if (target.kind === "function") yield [name, target];
    for (const [name, { target }] of this.entries.type) {
      if (target.kind !== "module" || target.scope.above !== this) continue;
      for (const [path, found] of target.scope.functions()) yield [`${name}::${path}`, found];
    }
  }

  /** What a lone name means here. */
  lookup(namespace: Namespace, name: string): Entity | undefined {
    return this.member(namespace, name, this) ?? this.outer?.lookup(namespace, name);
  }

  resolve(namespace: Namespace, path: readonly string[]): Entity | undefined {
    const { entity, length } = this.resolvePrefix(namespace, path);
    return length === path.length ? entity : undefined;
  }

  /** Follows a path through modules and enums as far as it goes. */
  resolvePrefix(
    namespace: Namespace,
    path: readonly string[],
  ): { entity?: Entity; length: number } {
    const namespaceAt = (i: number) => (i === path.length - 1 ? namespace : "type");
    let entity = this.keyword(path[0]) ?? this.lookup(namespaceAt(0), path[0]);
    let length = entity ? 1 : 0;
    for (; entity && length < path.length; length++) {
      const next = this.within(entity, namespaceAt(length), path[length]);
      if (!next) break;
      entity = next;
    }
    return { entity, length };
  }

  /** Whether a trait's methods can be called here without naming it. */
  sees(trait: TraitDefinition): boolean {
    const anonymous = this.imports.some(
      ({ name, target }) =>
        name !== "*" && target.at(-1) === trait.name && this.resolve("type", target) === trait,
    );
    return (
      anonymous || this.member("type", trait.name, this) === trait || !!this.outer?.sees(trait)
    );
  }

  /** Whether an import that leads nowhere, say into an unknown crate, may have brought a name. */
  mayImport(name: string): boolean {
    const brings = ({ name: imported, target }: (typeof this.imports)[number]) => {
      if (imported !== "*") return imported === name;
      const source = this.resolve("type", target);
      return (
        !source ||
        (source.kind === "module" && (!source.scope.outer || source.scope.importsOutside()))
      );
    };
    return this.imports.some(brings) || !!this.outer?.mayImport(name);
  }

  /** Whether an import leads nowhere, and so may be of a trait with methods that we do not know. */
  importsUnknown(): boolean {
    const isUnknown = ({ target }: (typeof this.imports)[number]) =>
      !(["type", "value", "macro"] as const).some((namespace) => this.resolve(namespace, target));
    return this.imports.some(isUnknown) || !!this.outer?.importsUnknown();
  }

  private importsOutside(): boolean {
    return !this.path.startsWith("crate") || this.imports.length > 0;
  }

  private keyword(name: string): Entity | undefined {
    let scope: Scope | undefined = this.module;
    if (name === "super") scope = scope.above;
    else if (name === "crate") while (scope.above) scope = scope.above;
    else if (name !== "self") return undefined;
    if (name === "crate" && scope?.enclosing) return scope.outer?.lookup("type", scope.enclosing);
    return scope && { kind: "module", scope };
  }

  private within(
    entity: Entity,
    namespace: Namespace,
    name: string,
    viewer?: Scope,
  ): Entity | undefined {
    if (entity.kind === "module") {
      return name === "super"
        ? entity.scope.keyword(name)
        : entity.scope.member(namespace, name, viewer);
    }
    const isEnum = entity.kind === "data" && entity.form === "enum";
    return isEnum ? entity.variants.find((variant) => variant.name === name) : undefined;
  }

  /** Privacy is rustc's to enforce. It matters here only for what a `viewer`'s glob brings in. */
  private member(namespace: Namespace, name: string, viewer?: Scope): Entity | undefined {
    const visible = (entry: Entry<unknown>) =>
      entry.public || !viewer || viewer.isInside(this.module);
    const entry = this.entries[namespace].get(name);
    const reason = entry && this.catalogue.withheld.get(entry.target);
    if (reason && visible(entry)) throw reason;
    if (entry) return visible(entry) ? entry.target : undefined;

    const key = `${namespace} ${name}`;
    if (this.imports.length === 0 || this.seeking.has(key)) return undefined;
    this.seeking.add(key);
    try {
      return this.imported(this.imports.filter(visible), namespace, name);
    } finally {
      this.seeking.delete(key);
    }
  }

  private imported(
    imports: typeof this.imports,
    namespace: Namespace,
    name: string,
  ): Entity | undefined {
    for (const { target } of imports.filter((it) => it.name === name)) {
      const entity = this.resolve(namespace, target);
      if (entity) return entity;
    }
    for (const glob of imports.filter((it) => it.name === "*")) {
      const source = this.globSource(glob.target);
      const entity = source && this.within(source, namespace, name, this);
      if (entity) return entity;
    }
    return undefined;
  }

  private readonly globSources = new Map<readonly string[], Entity | undefined>();

  /** While a glob is being resolved it brings nothing, so that it cannot depend on itself. */
  private globSource(path: readonly string[]): Entity | undefined {
    if (!this.globSources.has(path)) {
      this.globSources.set(path, undefined);
      const source = this.resolve("type", path);
      if (source) this.globSources.set(path, source);
      else if (this.seeking.size > 1) this.globSources.delete(path);
    }
    return this.globSources.get(path);
  }

  private isInside(module: Scope): boolean {
    return this.module === module || !!this.module.above?.isInside(module);
  }
}
