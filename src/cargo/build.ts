/** One run of cargo: its packages with their features settled, as crates that burn-ref can load. */
import type { Source } from "../base/source.js";
import type { CrateSpec, Extern, Loader } from "../rust/macros/loader.js";
import { hasBuiltInName, isBuiltIn, isOfEngine } from "./built-in.js";
import { configsAbove, configuredEnv } from "./config.js";
import type { Dependency } from "./dependency.js";
import { buildScriptOf, variablesOf } from "./environment.js";
import { activate, type Activated, type Goal } from "./features.js";
import { pathWithin } from "./files.js";
import { dependentsOf } from "./lock.js";
import type { Manifest, Manifests } from "./manifest.js";
import { unsettledOptions } from "./profile.js";
import {
  goesWith,
  isEngine,
  isHydroEngine,
  noDialectFor,
  releaseAt,
  releaseOf,
} from "./releases.js";
import type { Release } from "./releases.js";
import { Sources, type Resolved } from "./sources.js";
import type { DeclaredTarget } from "./targets.js";
import { entriesAt, listAt, type Document } from "./toml.js";
import { showVersion } from "./version.js";

/** What `load` needs besides the source. */
export interface Setting {
  /** Absent if no engine is among the dependencies. */
  readonly dialect?: string;
  readonly notice?: string;
  readonly loader: Loader;
}

/** A crate to compile. */
export interface Unit {
  readonly owner: Manifest;
  readonly target: DeclaredTarget;
  readonly hasDevDependencies: boolean;
  /** Its root was named by itself, and so tells its own dialect where no release is known. */
  readonly isNamed?: boolean;
}

/** What the crates of one program share. */
interface Linking {
  /** The release that gave the dialect, unless `--dialect` did. */
  readonly engine?: Release;
  readonly libraries: Map<Manifest, Extern>;
}

export class Build {
  private readonly sources: Sources;
  private readonly configs: readonly Document[];
  private readonly activated: ReadonlyMap<Manifest, Activated>;
  /** What the built-in crates add to those, for the packages that they too depend on. */
  private readonly widened = new Map<Manifest, Activated | undefined>();

  /** `folder` is where cargo would be started, which decides its configuration. */
  constructor(
    private readonly manifests: Manifests,
    private readonly root: Document,
    folder: string,
    private readonly goal: Goal,
  ) {
    this.configs = configsAbove(manifests.files, folder);
    this.sources = new Sources(manifests, root, this.configs);
    this.activated = activate(goal, this.sources);
  }

  packages(): Manifest[] {
    return [...this.activated.keys()];
  }

  /** Takes a feature, or `dependency/feature`, as `required-features` does. */
  hasFeature(owner: Manifest, value: string): boolean {
    const [key, feature] = value.split("/");
    const state = this.stateOf(owner);
    if (feature === undefined) return state?.features.has(key) ?? false;
    if (state?.forwarded.some((it) => it.join("/") === value)) return true;
    return this.dependenciesOf(owner, true).some((it) => {
      if (it.key !== key) return false;
      const used = this.sources.resolve(owner, it).manifest();
      return it.features.includes(feature) || (used && this.hasFeature(used, feature));
    });
  }

  /** `source` is the crate's root. A `dialect` overrides the engine's own. */
  settingOf(unit: Unit, source: Source, dialect?: string): Setting {
    const { files } = this.manifests;
    const release = this.engineOf(unit, source);
    const tellsItself = unit.isNamed && release?.isGuessed && source.text.includes(release.crate);
    const engine = dialect === undefined && !tellsItself ? release : undefined;
    if (engine && !engine.dialect) throw noDialectFor(engine);
    const crate = this.crateOf(unit, { engine, libraries: new Map() });
    const isTest = this.goal.forTests && unit.target.kind !== "example";
    const loader: Loader = {
      crate,
      read: files.read,
      nameInBuild: (name) => {
        const path = files.absolute(name);
        return pathWithin(this.root.folder, path) ?? path;
      },
      unsettledOptions: unsettledOptions(this.root, this.configs, isTest),
      unpublishedEngine: release?.isUnpublished,
    };
    return { dialect: dialect ?? engine?.dialect, notice: engine?.notice, loader };
  }

  /** A library that no manifest asked for. */
  libraryAlone(owner: Manifest): Extern {
    return this.libraryOf(owner, { libraries: new Map() });
  }

  /** The nearest engine. Hydro comes before DFIR, unless the crate's root speaks only of DFIR. */
  private engineOf(
    { owner, hasDevDependencies }: Unit,
    { name, text }: Source,
  ): Release | undefined {
    if (isEngine(owner.name)) return releaseAt(owner.name, owner.version, owner.document);
    const found: { readonly key: string; readonly release: Release }[] = [];
    const reached = new Set([owner]);
    for (const user of reached) {
      for (const dependency of this.dependenciesOf(user, user === owner && hasDevDependencies)) {
        const resolved = this.sources.resolve(user, dependency);
        const release = isEngine(dependency.name) && releaseOf(resolved);
        if (release) found.push({ key: dependency.key.replaceAll("-", "_"), release });
        const used = isBuiltIn(resolved.request) ? undefined : resolved.manifest();
        if (used && !used.library?.isProcMacro) reached.add(used);
      }
    }
    if (/\.flow$/i.test(name)) return found.find((it) => !isHydroEngine(it.release.crate))?.release;
    const words = new Set(text.replace(/\/\/.*/g, "").match(/\w+/g));
    const hydroFirst = found.toSorted(
      (a, b) => Number(isHydroEngine(b.release.crate)) - Number(isHydroEngine(a.release.crate)),
    );
    const isHydro = words.has("stageleft_no_entry_crate") || words.has("q");
    const named = isHydro ? undefined : hydroFirst.find(({ key }) => words.has(key));
    return (named ?? hydroFirst[0])?.release;
  }

  private dependenciesOf(owner: Manifest, withDev: boolean): Dependency[] {
    const enabled = this.stateOf(owner)?.enabled;
    return owner.dependencies.filter(
      ({ kind, key, optional, isForOurPlatform }) =>
        isForOurPlatform &&
        (kind === "normal" || (kind === "dev" && withDev)) &&
        (!optional || enabled?.has(key)),
    );
  }

  private stateOf(owner: Manifest): Activated | undefined {
    return this.widened.get(owner) ?? this.activated.get(owner);
  }

  /** The built-in crates have hundreds of manifests below them, so these are read only at need. */
  private widen(owner: Manifest): void {
    if (this.widened.has(owner) || owner.features.size === 0) return;
    const dependents = dependentsOf(this.sources.lock(), owner.name);
    if (![...dependents].some(hasBuiltInName)) return;
    this.widened.set(owner, activate(this.goal, this.sources, dependents).get(owner));
  }

  private crateOf({ owner, target, hasDevDependencies }: Unit, linking: Linking): CrateSpec {
    const { files } = this.manifests;
    const externs = new Map<string, () => Extern>();
    for (const dependency of this.dependenciesOf(owner, hasDevDependencies)) {
      const resolved = this.sources.resolve(owner, dependency);
      const keepsKey = dependency.isRenamed || isBuiltIn(resolved.request);
      const name = (keepsKey ? undefined : resolved.manifest()?.library?.name) ?? dependency.key;
      externs.set(name.replaceAll("-", "_"), () => this.externOf(resolved, linking));
    }
    if (owner.library && target !== owner.library) {
      externs.set(owner.library.name, () => this.libraryOf(owner, linking));
    }
    return {
      name: target.name.replaceAll("-", "_"),
      root: files.shown(target.path),
      edition: target.edition,
      features: this.stateOf(owner)?.features ?? new Set(),
      env: new Map([...configuredEnv(this.configs), ...variablesOf(owner, target)]),
      buildScript: isOfEngine(owner.name) ? undefined : buildScriptOf(files, owner),
      externs,
    };
  }

  private externOf(resolved: Resolved, linking: Linking): Extern {
    const { request, locked } = resolved;
    const { name, origin } = request;
    if (isBuiltIn(request)) {
      const { engine } = linking;
      const other = isEngine(name) ? releaseOf(resolved) : undefined;
      if (!engine || !other || goesWith(engine, other)) return builtIn(name);
      return unavailable(
        `this crate uses ${name} ${other.shown}, but the program uses ${engine.crate} ${engine.shown}`,
        "burn-ref runs a program in one dialect, so depend on one release",
      );
    }
    // Its source would hold back every test of a file, and not only those that draw from it.
    if (/^bolero(-hydro)?$/.test(name))
      return unavailable("`bolero`'s random input is not modelled");
    if (origin.kind !== "path" && this.mayOverride(name)) {
      return unavailable(
        `\`[replace]\` or \`paths\` may override \`${name}\`, and burn-ref reads neither`,
        "use `[patch]`",
      );
    }
    const used = resolved.manifest();
    if (used) return this.libraryOf(used, linking);
    const fault = resolved.fault();
    if (fault) {
      const help = fault.notes.at(0)?.replace(/^help: /, "");
      return unavailable(`the package \`${name}\` cannot be read: ${fault.message}`, help);
    }
    if (origin.kind === "path") {
      const folder = this.manifests.files.shown(origin.folder);
      return unavailable(`there is no package \`${name}\` in ${folder}`);
    }
    const version = locked ? ` ${showVersion(locked.version)}` : "";
    return unavailable(
      `the source of \`${name}\`${version} is not on this machine`,
      "run `cargo fetch`, since burn-ref downloads nothing",
    );
  }

  private mayOverride(name: string): boolean {
    const replaced = entriesAt(this.root.table, "replace").map(([key]) => key.split(/[:@#/]/));
    return (
      replaced.some((words) => words.includes(name)) ||
      this.configs.some(({ table }) => listAt(table, "paths").length > 0)
    );
  }

  private libraryOf(owner: Manifest, linking: Linking): Extern {
    const { name, library: target } = owner;
    if (isOfEngine(name)) return builtIn(name);
    if (!target) return unavailable(`the package \`${name}\` has no library`);
    if (target.isProcMacro) {
      return unavailable(`\`${name}\` is a procedural macro, which burn-ref does not run`);
    }
    const known = linking.libraries.get(owner);
    if (known) return known;
    this.widen(owner);
    const crate = this.crateOf({ owner, target, hasDevDependencies: false }, linking);
    const library: Extern = { kind: "source", crate };
    linking.libraries.set(owner, library);
    return library;
  }
}

function builtIn(name: string): Extern {
  return { kind: "builtIn", name: name.replaceAll("-", "_") };
}

function unavailable(reason: string, help?: string): Extern {
  return { kind: "unavailable", reason, help };
}
