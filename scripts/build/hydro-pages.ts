// Parses the Rust on the pages of spec/hydro, which is the source of the crate `hydro_lang`.
import { readFileSync, readdirSync } from "node:fs";
import { Failure } from "../../src/base/errors.js";
import { report } from "../../src/base/report.js";
import type { Source } from "../../src/base/source.js";
import { asciiJson, lineOf, pack, type Tables } from "../../src/rust/syntax/packed.js";
import type { PackedCrate } from "../../src/hydro/pages.js";
import { loaderOf } from "../../src/rust/macros/loader.js";
import { expandProgram } from "../../src/rust/expand.js";
import { tokenize } from "../../src/rust/syntax/parse.js";
import { readDialects } from "./dialects.js";
import { readFence } from "./fences.js";

/** The lines that src/hydro/pages.ts reads. An item that dialects share is there once. */
export function compileHydroPages(): string {
  const names = readdirSync("spec/hydro").map((file) => `spec/hydro/${file}`);
  const pages = names.map((name) => ({ name, text: readFileSync(name, "utf8") }));
  const lines: string[] = [];
  const tables: Tables = { shapes: [], sources: pages, lines };
  const lineOfItem = (item: unknown) => lineOf(pack(item, tables), tables);
  const all = readDialects().hydro.map(({ name }) => name);
  const crate: PackedCrate = {
    shapes: tables.shapes,
    pages: pages.map(({ name, text }) => ({ name, text: lineOf(text, tables) })),
    dialects: Object.fromEntries(all.map((it) => [it, itemsOf(pages, it, all).map(lineOfItem)])),
  };
  return [...lines, asciiJson(crate)].join("\n");
}

function itemsOf(pages: readonly Source[], dialect: string, all: readonly string[]) {
  const sources = pages.map((page) => rustOf(page, dialect, all));
  const [first] = sources;
  try {
    return expandProgram(first, sources.flatMap(tokenize), { loader: loaderOf(first) }).items;
  } catch (error) {
    throw error instanceof Failure ? report(error) : error;
  }
}

/** The page with all else left blank, so that each token keeps its place. */
function rustOf({ name, text }: Source, dialect: string, all: readonly string[]): Source {
  let isRust = false;
  const lines = text.split("\n").map((line, index) => {
    const isFence = line.startsWith("```");
    if (isFence) isRust = opensRustOf(line, dialect, all, `${name}:${index + 1}`);
    return isRust && !isFence ? line : " ".repeat(line.length);
  });
  return { name, text: lines.join("\n"), internal: true };
}

function opensRustOf(fence: string, dialect: string, all: readonly string[], place: string) {
  const [, language, info] = /^```(\w*)(.*)/.exec(fence) ?? [];
  const { dialects, conditions } = readFence(info, all, place);
  if (conditions.length > 0) throw new Error(`${place}: a block of Hydro can name only dialects`);
  return language === "rust" && (dialects.length === 0 || dialects.includes(dialect));
}
