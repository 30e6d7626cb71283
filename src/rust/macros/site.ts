/** What expansion knows at one place in a crate. */
import type { Map as ImmutableMap } from "immutable";
import { Invalid } from "../../base/errors.js";
import { checkLimit, limitsInForce } from "../../base/limits.js";
import { textOf } from "../../base/source.js";
import { isOpener } from "../syntax/delimiters.js";
import { namesOf } from "../syntax/paths.js";
import { isName } from "../syntax/terminals.js";
import type { CrateSpec, Loader } from "./loader.js";
import type { Configuration } from "./attributes.js";
import type { Fragments, ItemOf, MacroCall, Token, Visibility } from "../syntax/ast.js";
import type { Location } from "./module-files.js";
import type { Unseen } from "./refusal.js";
import { parseInBuild } from "./removed-syntax.js";
import { readRules } from "./rules.js";
import { threadLocal } from "./thread-local.js";
import { transcribe, type Macro } from "./transcribe.js";

/** What is gathered over a whole program. */
export interface Gathered {
  /** How many definitions and expansions there have been. */
  count: number;
  /** How many tokens the expansions have made. */
  made: number;
  /** The tokens of each file. */
  readonly files: (readonly Token[])[];
  /** The calls that are left for the checker. */
  readonly calls: MacroCall[];
}

/** What expansion needs of a scope, to find the macros that go by a path. */
export interface MacroScope {
  readonly module: { readonly path: string };
  define(namespace: "macro", name: string, macro: Macro, isPublic?: Visibility): void;
  import(name: string, target: readonly string[], isPublic: Visibility): void;
  resolve(namespace: "macro", path: readonly string[]): Macro | { kind: "module" } | undefined;
  submodule(name: string, isPublic?: Visibility): MacroScope;
  nested(): MacroScope;
}

export interface Crate {
  readonly name: string;
  /** What `$crate` becomes, which is `crate` for the program itself. */
  readonly anchor: string;
  /** Absent outside a package. */
  readonly spec?: CrateSpec;
  readonly root: MacroScope;
  /** What all its modules see. */
  readonly prelude: MacroScope;
  /** The names that `extern crate a as b;` gives to crates. */
  readonly aliases: Map<string, string>;
  readonly unseen: Unseen[];
  readonly loader: Loader;
  readonly configuration: Configuration;
  readonly recursionLimit: number;
  readonly gathered: Gathered;
}

export interface Site {
  readonly crate: Crate;
  /** The macros whose definitions come before this place. */
  readonly textual: ImmutableMap<string, Macro>;
  /** Modules and imports, for the macros that go by a path. It holds no other names. */
  readonly scope: MacroScope;
  readonly location: Location;
  /** How many expansions this place is inside. */
  readonly depth: number;
}

export function findMacro({ path }: MacroCall, site: Site): Macro | undefined {
  const names = namesOf(path);
  const textual = names.length === 1 ? site.textual.get(names[0]) : undefined;
  const found = textual ?? site.scope.resolve("macro", names);
  if (found?.kind === "macro") return found;
  return names.at(-1) === "thread_local" ? threadLocal() : undefined;
}

export function defineMacro(item: ItemOf<"macroRules">, site: Site): Macro {
  const { crate } = site;
  const { name, tokens, span } = item;
  const id = ++crate.gathered.count;
  const macro: Macro = {
    kind: "macro",
    id,
    name,
    tokens,
    rules: item.refusal ? [] : readRules(withInnerMacros(item), span, crate.spec?.edition),
    crate: crate.anchor,
    refusal: item.refusal,
  };
  if (item.attributes.some(({ path }) => path[0] === "macro_export")) {
    crate.root.define("macro", name, macro);
  }
  return macro;
}

/** With `local_inner_macros`, each `name!` in a macro stands for `$crate::name!`. */
function withInnerMacros({ attributes, tokens }: ItemOf<"macroRules">): readonly Token[] {
  if (!attributes.some((it) => it.tokens[1]?.text === "local_inner_macros")) return tokens;
  return tokens.flatMap((token, i) => {
    const isCall = isName(token) && tokens[i + 1]?.text === "!" && isOpener(tokens[i + 2] ?? token);
    if (!isCall || ["$", "::"].includes(tokens[i - 1]?.text)) return [token];
    const mark = (text: string): Token => ({ kind: "punctuation", text, span: token.span });
    return [mark("$"), { ...token, text: "crate" }, mark("::"), token];
  });
}

/** `use name;` gives a path to a macro that had only its textual scope. */
export function importMacros({ imports, public: isPublic }: ItemOf<"use">, site: Site): void {
  for (const { name, path } of imports) {
    const macro = path.length === 1 ? site.textual.get(path[0]) : undefined;
    if (macro) site.scope.define("macro", name, macro, isPublic);
    else site.scope.import(name, path, isPublic);
  }
}

/** What an `extern crate` in the root brings, every module has. */
export function extendPrelude(item: ItemOf<"use">, site: Site): void {
  const { root, prelude, aliases } = site.crate;
  const { imports, attributes } = item;
  if (site.scope !== root || !isExternCrate(item)) return;
  const [{ name, path }] = imports;
  if (name !== path[0]) aliases.set(name, path[0]);
  const taking = attributes.find((it) => it.path[0] === "macro_use");
  if (taking?.tokens.length === 0) prelude.import("*", path, true);
  for (const { kind, text } of taking?.tokens ?? []) {
    if (kind === "identifier") prelude.import(text, [...path, text], true);
  }
}

export function isExternCrate({ span }: ItemOf<"use">): boolean {
  return /\bextern\s+crate\b/.test(textOf(span));
}

/** One step of expansion. The tree may hold more calls, which stand at the `inner` site. */
export function expandCall<K extends keyof Fragments>(
  kind: K,
  macro: Macro,
  call: MacroCall,
  site: Site,
): { tree: Fragments[K]; inner: Site } {
  const { recursionLimit, gathered } = site.crate;
  if (site.depth >= recursionLimit) {
    throw new Invalid(`recursion limit reached while expanding \`${macro.name}!\``, call.span, [
      `help: raise it with \`#![recursion_limit = "${recursionLimit * 2}"]\``,
    ]);
  }
  checkLimit(limitsInForce(), "syntax", site.depth, call.span);
  const tokens = transcribe(macro, call, ++gathered.count);
  countMade(tokens, call, gathered);
  // rustc lets a macro that is used as an expression end in a semicolon.
  if (kind === "expression" && tokens.at(-1)?.text === ";") tokens.pop();
  return {
    tree: parseInBuild(kind, tokens, call.span, site.crate.configuration),
    inner: { ...site, depth: site.depth + 1 },
  };
}

/** A fragment counts for all that it holds, since it is parsed again wherever it is put. */
function countMade(tokens: readonly Token[], call: MacroCall, gathered: Gathered): void {
  for (const { fragment } of tokens) {
    checkLimit(limitsInForce(), "expansion", ++gathered.made, call.span);
    if (fragment) countMade(fragment.tokens, call, gathered);
  }
}
