/** Expands lists of items. Bodies wait until every module and exported macro is known. */
import { located, Unsupported } from "../../base/errors.js";
import { checkSourceSize, limitsInForce } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import type { Configuration } from "./attributes.js";
import type { Fragments, Item, ItemOf, Token } from "../syntax/ast.js";
import { tokenize } from "../syntax/parse.js";
import { expandInside } from "./bodies.js";
import { configured } from "./conditions.js";
import { findModule, inlineLocation } from "./module-files.js";
import { excuseIfForeign, isSpared, tokensAt, tokensOf } from "./refusal.js";
import { parseInBuild } from "./removed-syntax.js";
import {
  defineMacro,
  expandCall,
  extendPrelude,
  findMacro,
  importMacros,
  isExternCrate,
} from "./site.js";
import type { Gathered, Site } from "./site.js";

/** Items whose names are known. `after` is the site that follows them. */
export interface Collected {
  readonly after: Site;
  finish(): Item[];
}

/** Calls whose macros are not known yet. Each tries again, and says whether it is expanded now. */
type Waiting = Set<() => boolean>;

export function collectItems(items: readonly Item[], site: Site): Collected {
  const waiting: Waiting = new Set();
  const collected = collectAll(items, site, waiting);
  for (let isMoving = true; isMoving;) {
    isMoving = false;
    for (const retry of waiting) if (retry()) isMoving = waiting.delete(retry);
  }
  return collected;
}

export function parseFile(
  source: Source,
  gathered: Gathered,
  configuration: Configuration,
): Fragments["file"] {
  checkSourceSize(source, limitsInForce());
  const tokens = tokenize(source);
  gathered.files.push(tokens);
  return parseInBuild("file", tokens, { source, start: 0, end: source.text.length }, configuration);
}

function collectAll(items: readonly Item[], site: Site, waiting: Waiting): Collected {
  let after = site;
  const parts = items.flatMap((written) => {
    const part = collectOrRefuse(written, after, waiting);
    after = { ...site, textual: part.after.textual };
    return [part];
  });
  return { after, finish: () => parts.flatMap((part) => part.finish()) };
}

/** Where items are spared, one that cannot be expanded is passed on with the reason. */
function collectOrRefuse(written: Item, site: Site, waiting: Waiting): Collected {
  const { configuration } = site.crate;
  let collected: Collected;
  try {
    const item = configured(written, configuration);
    if (!item) return { after: site, finish: () => [] };
    for (const part of partsOf(item)) configured(part, configuration);
    collected = collect(item, site, waiting);
  } catch (error) {
    const item = refused(written, error, site);
    if (item.kind === "macroRules") return collect(item, site, waiting);
    return { after: site, finish: () => [item] };
  }
  const finish = () => {
    try {
      return collected.finish();
    } catch (error) {
      return [refused(written, error, site)];
    }
  };
  return { after: collected.after, finish };
}

function refused(item: Item, error: unknown, site: Site): Item {
  const reason = excuseIfForeign(located(error, item.span), item.span);
  // Nothing says which names a glob would have brought.
  const isGlob = item.kind === "use" && item.imports.some(({ name }) => name === "*");
  if (!(reason instanceof Unsupported) || isGlob || !isSpared(item.span, site.crate.configuration))
    throw reason;
  site.crate.unseen.push({ reason, tokens: [...tokensAt(item.span), ...tokensBehind(item, site)] });
  return { ...item, refusal: reason };
}

/** The body of a macro that the item calls, or the file of a module. */
function tokensBehind(item: Item, { textual, location, crate }: Site): readonly Token[] {
  if (item.kind === "macro") return textual.get(item.call.path.segments[0].name)?.tokens ?? [];
  if (item.kind !== "module" || item.items) return [];
  return tokensOf(() => findModule(item, location, crate.loader).source);
}

function partsOf(item: Item): readonly Pick<Item, "attributes">[] {
  if (item.kind === "enum") return item.variants.flatMap((it) => [it, ...it.fields]);
  return item.kind === "struct" ? item.fields : [];
}

function collect(item: Item, site: Site, waiting: Waiting): Collected {
  switch (item.kind) {
    case "macroRules": {
      const macro = defineMacro(item, site);
      const after = { ...site, textual: site.textual.set(item.name, macro) };
      return { after, finish: () => [{ ...item, id: macro.id }] };
    }
    case "use": {
      const rooted = (site.crate.spec?.edition ?? 2024) < 2018 ? fromRoot(item, site) : item;
      extendPrelude(rooted, site);
      importMacros(rooted, site);
      return { after: site, finish: () => [rooted] };
    }
    case "module":
      return collectModule(item, site, waiting);
    case "macro":
      return collectCall(item, site, waiting);
    case "impl":
    case "trait": {
      const finish = () => {
        const header = expandInside({ ...item, items: [] }, site);
        return [{ ...header, items: collectItems(item.items, site).finish() }];
      };
      return { after: site, finish };
    }
    default:
      return { after: site, finish: () => [expandInside(item, site)] };
  }
}

/** In the edition of 2015, the path of a `use` starts at the crate's root. */
function fromRoot(item: ItemOf<"use">, { scope, crate, textual }: Site): ItemOf<"use"> {
  if (scope === crate.root || isExternCrate(item)) return item;
  const imports = item.imports.map((it) => {
    const isRooted = /^(\$|::|(self|super|crate|std|core)$)/.test(it.path[0]);
    return isRooted || textual.has(it.path.join()) ? it : { ...it, path: ["crate", ...it.path] };
  });
  return { ...item, imports };
}

function collectCall(item: ItemOf<"macro">, site: Site, waiting: Waiting): Collected {
  let expanded: Collected | undefined;
  const attempt = () => {
    const macro = findMacro(item.call, site);
    if (!macro) return false;
    const { tree, inner } = expandCall("file", macro, item.call, site);
    expanded = collectAll(tree.items, inner, waiting);
    return true;
  };
  const retry = () => {
    try {
      return attempt();
    } catch (error) {
      const left = refused(item, error, site);
      expanded = { after: site, finish: () => [left] };
      return true;
    }
  };
  if (!attempt()) waiting.add(retry);
  return { after: expanded?.after ?? site, finish: () => expanded?.finish() ?? [item] };
}

function collectModule(item: ItemOf<"module">, site: Site, waiting: Waiting): Collected {
  const { loader, gathered, configuration } = site.crate;
  const file = item.items ? undefined : findModule(item, site.location, loader);
  const written = file
    ? parseFile(file.source, gathered, configuration)
    : { attributes: [], items: item.items };
  const content = configured(written, configuration);
  if (!content) return { after: site, finish: () => [] };

  const location = file?.location ?? inlineLocation(item, site.location);
  const scope = site.scope.submodule(item.name, item.public);
  const inner = collectAll(content.items ?? [], { ...site, scope, location }, waiting);
  const isShared = [...item.attributes, ...content.attributes].some(
    ({ path }) => path[0] === "macro_use",
  );
  const attributes = item.attributes.filter(({ path }) => path[0] !== "path");
  return {
    after: isShared ? inner.after : site,
    finish: () => [{ ...item, attributes, items: inner.finish() }],
  };
}
