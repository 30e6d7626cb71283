/** Turns features on. A package is built once, with all that any of its dependents asks for. */
import { Invalid } from "../base/errors.js";
import { isBuiltIn } from "./built-in.js";
import type { Dependency } from "./dependency.js";
import type { Manifest } from "./manifest.js";
import type { Sources } from "./sources.js";
import { spanOfWord } from "./toml.js";

export interface Goal {
  /** The packages to build, each with the features that it is asked for. */
  readonly requested: ReadonlyMap<Manifest, readonly string[]>;
  readonly forTests: boolean;
  /** Resolver 1 also counts dependencies that this build does not use. */
  readonly hasFirstResolver: boolean;
}

export interface Activated {
  readonly features: Set<string>;
  /** The keys of the optional dependencies that are on. */
  readonly enabled: Set<string>;
  /** Each `dependency/feature` so far, since the dependency may be turned on later. */
  readonly forwarded: [key: string, feature: string][];
}

/** Built-in crates are not entered, except those named in `through`. */
export function activate(
  goal: Goal,
  sources: Sources,
  through: ReadonlySet<string> = new Set(),
): Map<Manifest, Activated> {
  const all = new Map<Manifest, Activated>();

  function counted(owner: Manifest, key?: string): Dependency[] {
    return owner.dependencies.filter((it) => {
      if (key !== undefined && it.key !== key) return false;
      if (it.kind === "dev" && !goal.requested.has(owner)) return false;
      if (goal.hasFirstResolver) return true;
      return it.isForOurPlatform && (it.kind === "normal" || (it.kind === "dev" && goal.forTests));
    });
  }

  function stateOf(owner: Manifest): Activated {
    const known = all.get(owner);
    if (known) return known;
    const state: Activated = { features: new Set(), enabled: new Set(), forwarded: [] };
    all.set(owner, state);
    for (const it of counted(owner)) if (!it.optional) use(owner, it);
    return state;
  }

  function use(owner: Manifest, dependency: Dependency, further: readonly string[] = []): void {
    const { request, manifest } = sources.resolve(owner, dependency);
    const used = !isBuiltIn(request) || through.has(request.name) ? manifest() : undefined;
    // A procedural macro is built for the compiler, apart from the program.
    if (!used || (used.library?.isProcMacro && !goal.hasFirstResolver)) return;
    const asked = [...dependency.features, ...further];
    const unknown = asked.find((it) => it !== "default" && !used.features.has(it));
    if (unknown !== undefined && request.origin.kind === "path") {
      const span = spanOfWord(owner.document, dependency.key);
      throw new Invalid(`\`${used.name}\` has no feature \`${unknown}\``, span);
    }
    stateOf(used);
    for (const it of dependency.defaultFeatures ? ["default", ...asked] : asked) turnOn(used, it);
  }

  function enable(owner: Manifest, key: string): void {
    const { enabled, forwarded } = stateOf(owner);
    if (enabled.has(key)) return;
    enabled.add(key);
    const waiting = forwarded.filter(([to]) => to === key).map(([, feature]) => feature);
    for (const it of counted(owner, key)) use(owner, it, waiting);
  }

  function forward(owner: Manifest, key: string, feature: string, isWeak: boolean): void {
    const { enabled, forwarded } = stateOf(owner);
    forwarded.push([key, feature]);
    for (const it of counted(owner, key)) {
      if (it.optional && !isWeak) {
        enable(owner, key);
        turnOn(owner, key);
      }
      if (!it.optional || enabled.has(key)) use(owner, it, [feature]);
    }
  }

  function turnOn(owner: Manifest, value: string): void {
    if (value.startsWith("dep:")) return enable(owner, value.slice("dep:".length));
    const [, key, weak, feature] = /^([^?/]+)(\??)\/(.+)$/.exec(value) ?? [];
    if (key !== undefined) return forward(owner, key, feature, weak !== "");
    const { features } = stateOf(owner);
    const implied = owner.features.get(value);
    if (!implied || features.has(value)) return;
    features.add(value);
    for (const it of implied) turnOn(owner, it);
  }

  for (const [owner, features] of goal.requested) {
    stateOf(owner);
    for (const it of features) turnOn(owner, it);
  }
  return all;
}
