/** The crate `hydro_lang`, whose source is the Rust on the pages of spec/hydro. */
import type { Source } from "../core/source.js";
import compiled from "../generated/hydro-pages.js";
import { loaderOf } from "../rust/loader.js";
import { expandProgram } from "../rust/macros/crate.js";
import type { Item } from "../rust/syntax/ast.js";
import { tokenize } from "../rust/syntax/parse.js";

interface Page {
  readonly name: string;
  /** `line` counts the page's lines before the block's first. */
  readonly blocks: readonly { dialect?: string; line: number; text: string }[];
}

export function itemsOfPages(dialect: string): readonly Item[] {
  const sources = (compiled as readonly Page[]).map((page) => sourceOf(page, dialect));
  const [first] = sources;
  return expandProgram(first, sources.flatMap(tokenize), { loader: loaderOf(first) }).items;
}

/** The page with its prose left blank, so that each line keeps its number. */
function sourceOf({ name, blocks }: Page, dialect: string): Source {
  const lines: string[] = [];
  for (const block of blocks) {
    if (block.dialect !== undefined && block.dialect !== dialect) continue;
    lines.length = block.line;
    lines.push(...block.text.trimEnd().split("\n"));
  }
  return { name, text: lines.join("\n"), internal: true };
}
