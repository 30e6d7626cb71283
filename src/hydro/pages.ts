/** The crate `hydro_lang`, which the build has parsed from the pages of spec/hydro. */
import compiled from "../generated/hydro-pages.js";
import type { Item } from "../rust/syntax/ast.js";
import { unpacker, type Packed, type Tables } from "../rust/syntax/packed.js";

export interface PackedCrate extends Tables {
  readonly items: readonly Packed[];
  /** The indexes of each dialect's items. */
  readonly dialects: Readonly<Record<string, readonly number[]>>;
}

export function itemsOfPages(dialect: string): readonly Item[] {
  const crate = JSON.parse(compiled()) as PackedCrate;
  return crate.dialects[dialect].map((index) => crate.items[index]).map(unpacker(crate)) as Item[];
}
