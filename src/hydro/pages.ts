/** The crate `hydro_lang`, which the build has parsed from the pages of spec/hydro. */
import type { Source } from "../core/source.js";
import compiled from "../generated/hydro-pages.js";
import type { Item } from "../rust/syntax/ast.js";

type Tree = Record<string, unknown>;

export function itemsOfPages(dialect: string): readonly Item[] {
  const json = compiled.get(dialect) as string;
  const { sources, items } = JSON.parse(json) as { sources: Source[]; items: Item[] };

  /** A span is stored as its page, its start, and two numbers for each macro that wrote it. */
  function spanOf([page, start, ...expansions]: number[]) {
    const span = { source: sources[page], start, end: start };
    if (expansions.length === 0) return span;
    const marks = expansions.flatMap((id, i) =>
      i % 2 === 0 ? { id, definition: expansions[i + 1], call: span } : [],
    );
    return { ...span, marks };
  }

  function restore(tree: Tree): void {
    for (const key in tree) {
      const part = tree[key] as Tree | null;
      if (typeof part !== "object" || part === null) continue;
      if (key === "span" || key === "inside") tree[key] = spanOf(part as unknown as number[]);
      else if ("bigint" in part) tree[key] = BigInt(part.bigint as string);
      else restore(part);
    }
  }

  restore({ items });
  return items;
}
