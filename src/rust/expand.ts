/**
 * Reads a program's crates and expands their macros, which leaves plain items. A macro can be named
 * by a path, so this lends `macros` the scopes of `names`.
 */
import { Map as ImmutableMap } from "immutable";
import { Invalid, Unsupported } from "../base/errors.js";
import { once } from "../base/once.js";
import type { Source } from "../base/source.js";
import { crateNameOf, type CrateSpec, type Extern, type Loader } from "./macros/loader.js";
import { configurationOf } from "./macros/attributes.js";
import type { Macro } from "./macros/transcribe.js";
import { Scope } from "./names/scope.js";
import type { Attribute, Fragments, Item, MacroCall, Token } from "./syntax/ast.js";
import { configured } from "./macros/conditions.js";
import { collectItems, parseFile } from "./macros/items.js";
import { rootLocation } from "./macros/module-files.js";
import { excuse, type Unseen } from "./macros/refusal.js";
import { parseInBuild } from "./macros/removed-syntax.js";
import type { Gathered, Site } from "./macros/site.js";

export interface ExpandedCrate {
  readonly name: string;
  readonly items: readonly Item[];
  readonly unseen: readonly Unseen[];
  /**
   * The crate that a name stands for here, which is read when it is first asked for. A string names
   * a built-in crate. It throws if the crate cannot be had.
   */
  extern(name: string): ExpandedCrate | string | undefined;
}

export interface ExpandedProgram extends ExpandedCrate {
  /** The library of the program's own package, if the program names it. */
  readonly library?: ExpandedCrate;
  readonly enclosing?: string;
  readonly edition?: number;
  /** The tokens of every file of the program and of that library. */
  readonly tokens: readonly Token[];
  /** Their calls of macros that they do not define. */
  readonly calls: readonly MacroCall[];
}

export interface ExpandOptions {
  readonly loader: Loader;
  readonly tests?: boolean;
  /** The crates that a program outside any package may name. */
  readonly externs?: CrateSpec["externs"];
}

export function expandProgram(
  source: Source,
  tokens: readonly Token[],
  { loader, tests = false, externs }: ExpandOptions,
): ExpandedProgram {
  const { crate: spec, enclosing } = loader;
  const graph = new CrateGraph(loader);
  const { gathered } = graph;
  const configuration = configurationOf(spec, loader, tests);
  gathered.files.push(tokens);
  try {
    const whole = { source, start: 0, end: source.text.length };
    const program = graph.collect(parseInBuild("file", tokens, whole, configuration), {
      name: crateNameOf(source.name, loader),
      anchor: "crate",
      spec,
      externs: spec?.externs ?? externs,
      loader,
      configuration,
      location: rootLocation(source, loader.isModule),
    });
    const { name, items, unseen, extern } = program;
    const library = graph.ownLibrary();
    return {
      name,
      items,
      unseen,
      extern,
      library,
      enclosing,
      edition: spec?.edition,
      tokens: gathered.files.filter(([first]) => first?.span.source.crate !== "foreign").flat(),
      calls: gathered.calls.filter(({ span }) => span.source.crate !== "foreign"),
    };
  } catch (error) {
    // The grammar is that of later editions, in which `async` and `dyn` are keywords.
    throw spec && spec.edition < 2018 ? excuse(error) : error;
  }
}

const nothingWithheld = { withheld: new Map<object, never>() };

interface CollectedCrate extends ExpandedCrate {
  readonly scope: Scope<Macro, typeof nothingWithheld>;
  extern(name: string): CollectedCrate | string | undefined;
}

type About = Pick<Site["crate"], "name" | "anchor" | "spec" | "loader" | "configuration"> &
  Pick<Site, "location"> &
  Pick<ExpandOptions, "externs">;

/** The crates that have been named so far. */
class CrateGraph {
  readonly gathered: Gathered = { count: 0, made: 0, files: [], calls: [] };
  private readonly opened = new Map<CrateSpec, CollectedCrate | Error>();
  /** By what their macros' `$crate` becomes, which leads to them from any crate. */
  private readonly anchored = new Map<string, CollectedCrate>();

  constructor(private readonly loader: Loader) {}

  collect(file: Fragments["file"], { location, externs, ...about }: About): CollectedCrate {
    const { attributes = [], items = [] } = configured(file, about.configuration) ?? {};
    const prelude = Scope.root<Macro, typeof nothingWithheld>(nothingWithheld);
    const scope = prelude.crate(about.anchor);
    const aliases = new Map<string, string>();
    const extern = (written: string) => {
      const name = aliases.get(written) ?? written;
      if (name === "self") return crate;
      const found = externs?.get(name)?.();
      if (found) return this.follow(found);
      return this.anchored.get(name) ?? (name === written ? undefined : name);
    };
    prelude.supply((name) => {
      const found = extern(name);
      return typeof found === "object" ? { kind: "module", scope: found.scope } : undefined;
    });
    const unseen: Unseen[] = [];
    const { gathered } = this;
    const finish = once(() => collected.finish());
    const crate: CollectedCrate = {
      name: about.name,
      scope,
      unseen,
      extern,
      get items() {
        return finish();
      },
    };
    if (about.anchor !== "crate") this.anchored.set(about.anchor, crate);
    const recursionLimit = recursionLimitOf(attributes);
    const collected = collectItems(items, {
      crate: { ...about, root: scope, prelude, aliases, unseen, recursionLimit, gathered },
      textual: ImmutableMap(),
      scope,
      location,
      depth: 0,
    });
    return crate;
  }

  /** It is the user's own code, so all of it is expanded and checked, as the program is. */
  ownLibrary(): ExpandedCrate | undefined {
    const { crate } = this.loader;
    const name = crate?.env.get("CARGO_PKG_NAME")?.replaceAll("-", "_");
    const isNamed = this.gathered.files.some((all) => all.some(({ text }) => text === name));
    const found = name && isNamed ? crate?.externs.get(name)?.() : undefined;
    if (found?.kind !== "source" || !this.isOwn(found.crate)) return undefined;
    const library = this.open(found.crate);
    return library.items.length > 0 ? library : undefined;
  }

  private isOwn({ env }: CrateSpec): boolean {
    const folder = env.get("CARGO_MANIFEST_DIR");
    return folder !== undefined && folder === this.loader.crate?.env.get("CARGO_MANIFEST_DIR");
  }

  private follow(extern: Extern): CollectedCrate | string {
    if (extern.kind === "source") return this.open(extern.crate);
    if (extern.kind === "builtIn") return extern.name;
    throw new Unsupported(extern.reason, undefined, extern.help ? [`help: ${extern.help}`] : []);
  }

  private open(spec: CrateSpec): CollectedCrate {
    let crate = this.opened.get(spec);
    if (!crate) {
      this.opened.set(spec, new Unsupported(`the crate \`${spec.name}\` depends on itself`));
      try {
        crate = this.read(spec);
      } catch (error) {
        crate = (this.isOwn(spec) ? error : excuse(error)) as Error;
      }
      this.opened.set(spec, crate);
    }
    if ("scope" in crate) return crate;
    throw crate;
  }

  private read(spec: CrateSpec): CollectedCrate {
    const { name, edition, externs } = spec;
    const crate = this.isOwn(spec) ? "own" : "foreign";
    const loader: Loader = {
      nameInBuild: this.loader.nameInBuild?.bind(this.loader),
      read: (path, verbatim) => {
        const source = this.loader.read(path, verbatim);
        return source && { ...source, edition, crate };
      },
    };
    const root = loader.read(spec.root);
    if (!root) throw new Unsupported(`the crate \`${name}\` has no file ${spec.root}`);
    const configuration = configurationOf(spec, loader, false);
    const namesakes = [...this.opened.keys()].filter((it) => it.name === name).length;
    return this.collect(parseFile(root, this.gathered, configuration), {
      name,
      anchor: "$".repeat(namesakes) + name,
      spec,
      externs,
      loader,
      configuration,
      location: rootLocation(root),
    });
  }
}

function recursionLimitOf(attributes: readonly Attribute[]): number {
  const attribute = attributes.find(({ path }) => path[0] === "recursion_limit");
  if (!attribute) return 128;
  const digits = /^"(\d+)"$/.exec(attribute.tokens[1]?.text ?? "");
  if (!digits) throw new Invalid("`recursion_limit` needs a number in quotes", attribute.span);
  return Number(digits[1]);
}
