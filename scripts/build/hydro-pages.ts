// Parses the Rust on the pages of spec/hydro, which is the source of the crate `hydro_lang`.
import { readFileSync, readdirSync } from "node:fs";
import { Failure } from "../../src/base/errors.js";
import { report } from "../../src/base/report.js";
import type { Source } from "../../src/base/source.js";
import { pack, type Tables } from "../../src/rust/syntax/packed.js";
import type { PackedCrate } from "../../src/hydro/pages.js";
import { loaderOf } from "../../src/rust/macros/loader.js";
import { expandProgram } from "../../src/rust/expand.js";
import { tokenize } from "../../src/rust/syntax/parse.js";

/** The JSON that src/hydro/pages.ts reads. An item that dialects share is there once. */
export function compileHydroPages(): string {
  const names = readdirSync("spec/hydro").map((file) => `spec/hydro/${file}`);
  const pages = names.map((name) => ({ name, text: readFileSync(name, "utf8") }));
  const tables: Tables = { shapes: [], sources: pages.map((it) => ({ ...it, internal: true })) };
  const indexes = new Map<string, number>();
  function indexOf(item: unknown): number {
    const json = JSON.stringify(pack(item, tables));
    if (!indexes.has(json)) indexes.set(json, indexes.size);
    return indexes.get(json) as number;
  }
  const dialects = Object.fromEntries(
    ["hydro-0.15", "hydro-0.16"].map((it) => [it, itemsOf(pages, it).map(indexOf)]),
  );
  const items = [...indexes.keys()].map((json) => JSON.parse(json));
  const crate: PackedCrate = { ...tables, items, dialects };
  return JSON.stringify(crate);
}

function itemsOf(pages: readonly Source[], dialect: string) {
  const sources = pages.map((page) => rustOf(page, dialect));
  const [first] = sources;
  try {
    return expandProgram(first, sources.flatMap(tokenize), { loader: loaderOf(first) }).items;
  } catch (error) {
    throw error instanceof Failure ? report(error) : error;
  }
}

/** The page with all else left blank, so that each token keeps its place. */
function rustOf({ name, text }: Source, dialect: string): Source {
  let isRust = false;
  const lines = text.split("\n").map((line) => {
    const isFence = line.startsWith("```");
    if (isFence) isRust = ["```rust", `\`\`\`rust ${dialect}`].includes(line.trim());
    return isRust && !isFence ? line : " ".repeat(line.length);
  });
  return { name, text: lines.join("\n"), internal: true };
}
