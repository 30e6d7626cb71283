/** Expands lists of items. Bodies wait until every module and exported macro is known. */
import { Unsupported } from "../../base/errors.js";
import { checkSourceSize, limitsInForce } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import { isTestBuild, type Configuration } from "./attributes.js";
import type { Fragments, Item, ItemOf } from "../syntax/ast.js";
import { tokenize } from "../syntax/parse.js";
import { expandInside } from "./bodies.js";
import { configured } from "./conditions.js";
import { findModule, inlineLocation } from "./module-files.js";
import { parseInBuild } from "./removed-syntax.js";
import { defineMacro, expandCall, findMacro, importMacros } from "./site.js";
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
    if (isUnsettled(written, site)) return [{ after, finish: () => [written] }];
    const item = configured(written, site.crate.configuration);
    if (!item) return [];
    const part = collect(item, after, waiting);
    after = { ...site, textual: part.after.textual };
    return [part];
  });
  return { after, finish: () => parts.flatMap((part) => part.finish()) };
}

/** A test build passes on an item whose `cfg` is unknown, so that only that item is withheld. */
function isUnsettled(item: Item, site: Site): boolean {
  const { configuration } = site.crate;
  const isGlob = item.kind === "use" && item.imports.some(({ name }) => name === "*");
  if (!isTestBuild(configuration) || isGlob || item.kind === "macroRules") return false;
  try {
    configured(item, configuration);
    for (const part of partsOf(item)) configured(part, configuration);
    return false;
  } catch (error) {
    if (error instanceof Unsupported) return true;
    throw error;
  }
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
    case "use":
      importMacros(item, site);
      return { after: site, finish: () => [item] };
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

function collectCall(item: ItemOf<"macro">, site: Site, waiting: Waiting): Collected {
  let expanded: Collected | undefined;
  const attempt = () => {
    const macro = findMacro(item.call, site);
    if (!macro) return false;
    const { tree, inner } = expandCall("file", macro, item.call, site);
    expanded = collectAll(tree.items, inner, waiting);
    return true;
  };
  if (!attempt()) waiting.add(attempt);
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
