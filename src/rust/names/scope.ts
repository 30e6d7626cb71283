/**
 * Finds what a path names, through modules, imports and globs. It knows nothing of types: `D` is
 * whatever a later phase defines, and `C` is that phase's catalogue, which a crate's scopes share.
 */
import { Unsupported } from "../../base/errors.js";
import type { Visibility } from "../syntax/ast.js";

export type Namespace = "type" | "value" | "macro";

interface Named {
  readonly name: string;
}

/** All that a path needs to know of a definition: it can lead on to an enum's variants. */
interface Definition<D> {
  readonly kind: string;
  readonly form?: string;
  readonly variants?: readonly (D & Named)[];
}

interface Withholding {
  /** The definitions that may not be named, each with the reason. */
  readonly withheld: ReadonlyMap<object, Unsupported>;
}

export interface Module<D extends Definition<D>, C extends Withholding> {
  readonly kind: "module";
  readonly scope: Scope<D, C>;
}

type Entity<D extends Definition<D>, C extends Withholding> = Module<D, C> | D;

function isModule<D extends Definition<D>, C extends Withholding>(
  entity: Entity<D, C>,
): entity is Module<D, C> {
  return entity.kind === "module";
}

interface Entry<T> {
  readonly target: T;
  readonly public: Visibility;
}

type Import = Entry<readonly string[]> & { readonly name: string };

/** The names of a module, a block, or an item's generics. */
export class Scope<D extends Definition<D>, C extends Withholding> {
  private readonly entries = {
    type: new Map<string, Entry<Entity<D, C>>>(),
    value: new Map<string, Entry<Entity<D, C>>>(),
    macro: new Map<string, Entry<Entity<D, C>>>(),
  };
  private readonly imports: Import[] = [];
  private importsByName?: Map<string, Import[]>;
  /** The lookups under way, since imports may go round in a circle. */
  private readonly seeking = new Set<string>();
  private supplier?: (name: string) => Entity<D, C> | undefined;
  private followed = 0;
  readonly module: Scope<D, C>;
  /** For a root that is really a module of another crate, the name of that crate. */
  enclosing?: string;

  /** A module sees nothing of the one `above` it, so its `outer` scope is the prelude. */
  private constructor(
    readonly catalogue: C,
    readonly path: string,
    private readonly outer?: Scope<D, C>,
    module?: Scope<D, C>,
    private readonly above?: Scope<D, C>,
  ) {
    this.module = module ?? this;
  }

  static root<D extends Definition<D>, C extends Withholding>(catalogue: C): Scope<D, C> {
    return new Scope<D, C>(catalogue, "");
  }

  get isEnclosed(): boolean {
    return this.module.above?.isEnclosed ?? this.module.enclosing !== undefined;
  }

  /** The root module of a crate that has this scope as its prelude. */
  crate(name: string, catalogue = this.catalogue): Scope<D, C> {
    return new Scope<D, C>(catalogue, name, this);
  }

  submodule(name: string, isPublic: Visibility = true): Scope<D, C> {
    const scope = new Scope<D, C>(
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
  nested(name?: string): Scope<D, C> {
    return new Scope<D, C>(this.catalogue, name ? this.pathTo(name) : this.path, this, this.module);
  }

  /** This scope with the types of another's generics added, which win where the names clash. */
  joinedWith(other: Scope<D, C>): Scope<D, C> {
    const scope = this.nested();
    for (const [name, { target }] of other.entries.type) scope.define("type", name, target);
    return scope;
  }

  pathTo(name: string): string {
    return this.path ? `${this.path}::${name}` : name;
  }

  define(
    namespace: Namespace,
    name: string,
    target: Entity<D, C>,
    isPublic: Visibility = true,
  ): void {
    this.entries[namespace].set(name, { target, public: isPublic });
  }

  /** `name` is `*` for a glob. */
  import(name: string, target: readonly string[], isPublic: Visibility = true): void {
    const added = { name, target, public: isPublic };
    this.imports.push(added);
    this.importsByName ??= new Map();
    if (!this.importsByName.get(name)?.push(added)) this.importsByName.set(name, [added]);
  }

  /** Gives this scope the crates that are opened only when named. `supplier` may refuse one. */
  supply(supplier: (name: string) => Entity<D, C> | undefined): void {
    this.supplier = supplier;
  }

  defined(namespace: Namespace, name: string): Entity<D, C> | undefined {
    return this.entries[namespace].get(name)?.target;
  }

  /** Whether a type or module that is defined here is `pub`, and so is each module around it. */
  exports(name: string): boolean {
    if (this.entries.type.get(name)?.public !== true) return false;
    return this.above?.exports(this.path.slice(this.path.lastIndexOf(":") + 1)) ?? true;
  }

  /** What this module and those inside it define, each with its path from here. */
  *definitions(namespace: Namespace): Generator<[string, Entity<D, C>]> {
    for (const [name, { target }] of this.entries[namespace]) yield [name, target];
    for (const [name, { target }] of this.entries.type) {
      if (!isModule(target) || target.scope.above !== this) continue;
      for (const [path, found] of target.scope.definitions(namespace))
        yield [`${name}::${path}`, found];
    }
  }

  /** What a lone name means here. */
  lookup(namespace: Namespace, name: string): Entity<D, C> | undefined {
    return this.member(namespace, name) ?? this.outer?.lookup(namespace, name);
  }

  /** Whether this very scope defines or imports a name. */
  has(namespace: Namespace, name: string): boolean {
    return this.member(namespace, name) !== undefined;
  }

  /** Whether code in `viewer` may use what is declared here with some visibility. */
  shows(visibility: Visibility, viewer: Scope<D, C>): boolean {
    if (visibility === true) return true;
    if (visibility === false) return viewer.isInside(this.module);
    const limit = this.module.resolve("type", visibility);
    return (
      !limit || !isModule(limit) || !this.isInside(limit.scope) || viewer.isInside(limit.scope)
    );
  }

  resolve(namespace: Namespace, path: readonly string[]): Entity<D, C> | undefined {
    const { entity, length } = this.resolvePrefix(namespace, path);
    return length === path.length ? entity : undefined;
  }

  /** Follows a path through modules and enums as far as it goes. */
  resolvePrefix(
    namespace: Namespace,
    path: readonly string[],
  ): { entity?: Entity<D, C>; length: number } {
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
  sees(trait: D & Named): boolean {
    return (
      this.member("type", trait.name) === trait ||
      this.importsTrait(trait, [this]) ||
      !!this.outer?.sees(trait)
    );
  }

  /** Follows every import in force here, which opens the crates whose traits may be in scope. */
  followImports(): void {
    if (this.followed < this.imports.length) {
      this.followed = this.imports.length;
      for (const { name, target } of this.imports) {
        const source = this.reach("type", target);
        if (name === "*" && source && isModule(source)) source.scope.followImports();
      }
    }
    this.outer?.followImports();
  }

  /** A trait counts under any name, or none. `route` is the scopes whose globs have led here. */
  private importsTrait(trait: D & Named, route: readonly Scope<D, C>[]): boolean {
    return this.imports.some(({ name, target, public: visibility }) => {
      if (name !== "*" && target[target.length - 1] !== trait.name) return false;
      if (!route.every((viewer) => this.shows(visibility, viewer))) return false;
      if (name !== "*") return this.reach("type", target) === trait;
      const source = this.globSource(target);
      if (!source || !isModule(source) || route.includes(source.scope)) return false;
      return source.scope.importsTrait(trait, [...route, source.scope]);
    });
  }

  /** The path from which a `use` brings a name, for a library's macros, which are in no scope. */
  importedFrom(name: string): readonly string[] | undefined {
    return this.imports.find((it) => it.name === name)?.target ?? this.outer?.importedFrom(name);
  }

  /** Whether an import that leads nowhere, say into an unknown crate, may have brought a name. */
  mayImport(name: string): boolean {
    const brings = ({ name: imported, target }: Import) => {
      if (imported !== "*") return imported === name;
      const source = this.reach("type", target);
      return (
        !source || (isModule(source) && (!source.scope.outer || source.scope.importsOutside()))
      );
    };
    return this.imports.some(brings) || !!this.outer?.mayImport(name);
  }

  /** Whether an import leads nowhere, and so may be of a trait with methods that we do not know. */
  importsUnknown(): boolean {
    const isUnknown = ({ target }: Import) =>
      !(["type", "value", "macro"] as const).some((namespace) => this.reach(namespace, target));
    return this.imports.some(isUnknown) || !!this.outer?.importsUnknown();
  }

  /** An import of what is refused leads nowhere, for code that does not name it. */
  private reach(namespace: Namespace, path: readonly string[]): Entity<D, C> | undefined {
    try {
      return this.resolve(namespace, path);
    } catch (error) {
      if (error instanceof Unsupported) return undefined;
      throw error;
    }
  }

  private importsOutside(): boolean {
    return !this.path.startsWith("crate") || this.imports.length > 0;
  }

  private keyword(name: string): Entity<D, C> | undefined {
    if (name.length > 2 && name.startsWith("::")) return this.externalCrate(name.slice(2));
    let scope: Scope<D, C> | undefined = this.module;
    if (name === "super") scope = scope.above;
    else if (name === "crate") while (scope.above) scope = scope.above;
    else if (name !== "self") return undefined;
    if (name === "crate" && scope?.enclosing) return scope.outer?.lookup("type", scope.enclosing);
    return scope && { kind: "module", scope };
  }

  /** `::name` is a crate, perhaps under a name that the root gave it with `extern crate`. */
  private externalCrate(name: string): Entity<D, C> | undefined {
    const { outer, above } = this.module;
    if (above) return above.externalCrate(name);
    const outside = outer?.lookup("type", name);
    // The prelude's own names, such as `Result`, are no crates.
    const isCrate = outside && (isModule(outside) || outside.kind === "type");
    return isCrate ? outside : (this.module.member("type", name) ?? outside);
  }

  private within(
    entity: Entity<D, C>,
    namespace: Namespace,
    name: string,
    viewers: readonly Scope<D, C>[] = [],
  ): Entity<D, C> | undefined {
    if (isModule(entity)) {
      return name === "super"
        ? entity.scope.keyword(name)
        : entity.scope.member(namespace, name, viewers);
    }
    return entity.form === "enum"
      ? entity.variants?.find((variant) => variant.name === name)
      : undefined;
  }

  /** Privacy is rustc's to enforce. A name comes through globs if all their `viewers` see it. */
  private member(
    namespace: Namespace,
    name: string,
    viewers: readonly Scope<D, C>[] = [],
  ): Entity<D, C> | undefined {
    const entry = this.entries[namespace].get(name);
    if (entry) {
      if (!this.showsAll(entry, viewers)) return undefined;
      const reason = this.catalogue.withheld.get(entry.target);
      if (reason) throw reason;
      return entry.target;
    }
    const supplied = namespace === "type" ? this.supplier?.(name) : undefined;
    if (supplied) return supplied;
    if (!this.importsByName?.has(name) && !this.importsByName?.has("*")) return undefined;

    const key = `${namespace} ${name}`;
    if (this.seeking.has(key)) return undefined;
    this.seeking.add(key);
    try {
      return this.imported(namespace, name, viewers);
    } finally {
      this.seeking.delete(key);
    }
  }

  private showsAll(entry: Entry<unknown>, viewers: readonly Scope<D, C>[]): boolean {
    return entry.public === true || viewers.every((viewer) => this.shows(entry.public, viewer));
  }

  private imported(
    namespace: Namespace,
    name: string,
    viewers: readonly Scope<D, C>[],
  ): Entity<D, C> | undefined {
    for (const it of this.importsByName?.get(name) ?? []) {
      const entity = this.showsAll(it, viewers) && this.resolve(namespace, it.target);
      if (entity) return entity;
    }
    for (const glob of this.importsByName?.get("*") ?? []) {
      const source = this.showsAll(glob, viewers) && this.globSource(glob.target);
      const entity = source && this.within(source, namespace, name, [...viewers, this]);
      if (entity) return entity;
    }
    return undefined;
  }

  private readonly globSources = new Map<readonly string[], Entity<D, C> | undefined>();

  /** While a glob is being resolved it brings nothing, so that it cannot depend on itself. */
  private globSource(path: readonly string[]): Entity<D, C> | undefined {
    if (!this.globSources.has(path)) {
      this.globSources.set(path, undefined);
      const source = this.reach("type", path);
      if (source) this.globSources.set(path, source);
      else if (this.seeking.size > 1) this.globSources.delete(path);
    }
    return this.globSources.get(path);
  }

  private isInside(module: Scope<D, C>): boolean {
    return this.module === module || !!this.module.above?.isInside(module);
  }
}
