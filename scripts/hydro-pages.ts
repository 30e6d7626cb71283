// Parses the Rust on the pages of spec/hydro, which is the source of the crate `hydro_lang`.
import { Failure } from "../src/core/errors.js";
import { report } from "../src/core/report.js";
import type { Source, Span } from "../src/core/source.js";
import { loaderOf } from "../src/rust/loader.js";
import { expandProgram } from "../src/rust/macros/crate.js";
import { tokenize } from "../src/rust/syntax/parse.js";

/** A module with each dialect's JSON, in the form that src/hydro/pages.ts reads. */
export function compileHydroPages(pages: readonly Source[]): string {
  const entries = ["hydro-0.15", "hydro-0.16"].map((it) => [it, compile(pages, it)]);
  return `export default new Map<string, string>(${JSON.stringify(entries)});\n`;
}

function compile(pages: readonly Source[], dialect: string): string {
  const sources = pages.map((page) => rustOf(page, dialect));
  const [first] = sources;
  function replace(key: string, value: unknown): unknown {
    if (typeof value === "bigint") return { bigint: String(value) };
    if (key === "macros") return undefined;
    if (key !== "span" && key !== "inside") return value;
    const { source, start, marks = [] } = value as Span & { marks?: Record<string, number>[] };
    const expansions = marks.flatMap(({ id, definition }) => [id, definition]);
    return [Math.max(0, sources.indexOf(source)), start, ...expansions];
  }
  try {
    const { items } = expandProgram(first, sources.flatMap(tokenize), { loader: loaderOf(first) });
    return JSON.stringify({ sources, items }, replace);
  } catch (error) {
    throw error instanceof Failure ? report(error) : error;
  }
}

/** The page with all else left blank, so that each line keeps its number. */
function rustOf({ name, text }: Source, dialect: string): Source {
  let isRust = false;
  const lines = text.split(/\r?\n/).map((line) => {
    if (!line.startsWith("```")) return isRust ? line : "";
    isRust = line === "```rust" || line === `\`\`\`rust ${dialect}`;
    return "";
  });
  return { name, text: lines.join("\n"), internal: true };
}
