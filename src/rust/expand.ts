/**
 * Reads a program's files and expands its macros, which leaves plain items. A macro can be named by
 * a path, so this lends `macros` the scopes of `names`.
 */
import { Map as ImmutableMap } from "immutable";
import { Invalid } from "../base/errors.js";
import type { Source } from "../base/source.js";
import { crateNameOf, type Loader } from "./macros/loader.js";
import { configuration } from "./macros/attributes.js";
import type { Macro } from "./macros/transcribe.js";
import { Scope } from "./names/scope.js";
import type { Attribute, Fragments, Item, MacroCall, Token } from "./syntax/ast.js";
import { configured } from "./macros/conditions.js";
import { collectItems, parseFile } from "./macros/items.js";
import { rootLocation } from "./macros/module-files.js";
import { parseInBuild } from "./macros/removed-syntax.js";
import type { Gathered, Site } from "./macros/site.js";

export interface ExpandedProgram {
  readonly name: string;
  readonly items: readonly Item[];
  /** The package's library crate, if the program names it. */
  readonly library?: { readonly name: string; readonly items: readonly Item[] };
  readonly enclosing?: string;
  readonly edition?: number;
  /** The tokens of every file. */
  readonly tokens: readonly Token[];
  /** The calls of macros that the program does not define. */
  readonly calls: readonly MacroCall[];
}

export interface ExpandOptions {
  readonly loader: Loader;
  readonly tests?: boolean;
}

const nothingWithheld = { withheld: new Map<object, never>() };

export function expandProgram(
  source: Source,
  tokens: readonly Token[],
  { loader, tests = false }: ExpandOptions,
): ExpandedProgram {
  const gathered: Gathered = { count: 0, made: 0, files: [tokens], calls: [] };
  const externs = Scope.root<Macro, typeof nothingWithheld>(nothingWithheld);

  function collectCrate(name: string, root: Source, file: Fragments["file"]) {
    const isProgram = name === "crate";
    const options = configuration(isProgram && tests, loader.features);
    const { attributes = [], items = [] } = configured(file, options) ?? {};
    const scope = externs.crate(name);
    const recursionLimit = recursionLimitOf(attributes);
    const site: Site = {
      crate: { name, root: scope, loader, configuration: options, recursionLimit, gathered },
      textual: ImmutableMap(),
      scope,
      location: rootLocation(root, isProgram && loader.isModule),
      depth: 0,
    };
    if (!isProgram) externs.define("type", name, { kind: "module", scope });
    return collectItems(items, site);
  }

  let library: ExpandedProgram["library"];
  const whole = { source, start: 0, end: source.text.length };
  const file = parseInBuild("file", tokens, whole, configuration(tests, loader.features));
  const readLibrary = () => {
    if (library || !loader.library) return;
    const { name, path } = loader.library;
    const isNamed = gathered.files.some((all) => all.some(({ text }) => text === name));
    const root = isNamed ? loader.read(path) : undefined;
    if (!root) return;
    const written = parseFile(root, gathered, configuration(false, loader.features));
    library = { name, items: collectCrate(name, root, written).finish() };
    if (file.items.some((item) => takesMacrosOf(name, item))) externs.import("*", [name]);
  };

  readLibrary();
  let program = collectCrate("crate", source, file);
  if (!library) {
    // One of its modules may be the first to name the library, and need its macros.
    readLibrary();
    if (library) program = collectCrate("crate", source, file);
  }
  const items = program.finish();
  const { enclosing, edition } = loader;
  return {
    name: crateNameOf(source.name, loader),
    items,
    library,
    enclosing,
    edition,
    tokens: gathered.files.flat(),
    calls: gathered.calls,
  };
}

/** `#[macro_use] extern crate name;` */
function takesMacrosOf(name: string, item: Item): boolean {
  const isImport = item.kind === "use" && item.imports[0]?.path[0] === name;
  return isImport && item.attributes.some(({ path }) => path[0] === "macro_use");
}

function recursionLimitOf(attributes: readonly Attribute[]): number {
  const attribute = attributes.find(({ path }) => path[0] === "recursion_limit");
  if (!attribute) return 128;
  const digits = /^"(\d+)"$/.exec(attribute.tokens[1]?.text ?? "");
  if (!digits) throw new Invalid("`recursion_limit` needs a number in quotes", attribute.span);
  return Number(digits[1]);
}
