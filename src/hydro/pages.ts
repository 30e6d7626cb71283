/** The crate `hydro_lang`, which the build has parsed from the pages of spec/hydro. */
import { once } from "../base/once.js";
import type { Source } from "../base/source.js";
import compiled from "../generated/hydro-pages.js";
import type { Item } from "../rust/syntax/ast.js";
import { unpacker } from "../rust/syntax/packed.js";

/** The last line of the text. Each number is that of an earlier line, which is JSON too. */
export interface PackedCrate {
  readonly shapes: string[][];
  readonly pages: readonly { readonly name: string; readonly text: number }[];
  /** The items of each dialect. */
  readonly dialects: Readonly<Record<string, readonly number[]>>;
}

export function itemsOfPages(dialect: string): readonly Item[] {
  const lines = compiled().split("\n");
  const { shapes, pages, dialects } = JSON.parse(lines[lines.length - 1]) as PackedCrate;
  const sources = pages.map(({ name, text }): Source => {
    const read = once(() => JSON.parse(lines[text]) as string);
    return {
      name,
      internal: true,
      get text() {
        return read();
      },
    };
  });
  const unpack = unpacker({ shapes, sources, lines });
  return dialects[dialect].map((line) => unpack(JSON.parse(lines[line])) as Item);
}
