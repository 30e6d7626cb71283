// Parses the headers and signatures in the tables of Rust's libraries and of the engines' crates.
import { crateLibrary } from "../../src/flow/crate/index.js";
import { dialects } from "../../src/flow/dialects.js";
import { hydroDialects } from "../../src/hydro/dialects.js";
import { hydroExtension } from "../../src/hydro/extension.js";
import { builtInLibrary } from "../../src/rust-lib/index.js";
import type { Declaration } from "../../src/rust/library.js";
import { entrySource } from "../../src/rust/syntax/entries.js";
import type { Fragments } from "../../src/rust/syntax/ast.js";
import { pack } from "../../src/rust/syntax/packed.js";
import { parseText } from "../../src/rust/syntax/parse.js";

type Entry = readonly [keyof Fragments, string];

/** The lines that src/rust/syntax/entries.ts reads. */
export function compileLibraryEntries(): string {
  const hydro = hydroDialects.flatMap(({ name }) => hydroExtension(name).library);
  const crates = [...dialects.flatMap(crateLibrary), ...hydro];
  const shapes: string[][] = [];
  const entries = [...builtInLibrary, ...crates].flatMap(entriesOf);
  const lines = [...new Map(entries.map((entry) => [entry.join(" "), entry]))].map(
    ([key, [fragment, text]]) => {
      const source = entrySource(text);
      const packed = pack(parseText(fragment, source), { shapes, sources: [source] });
      return `${key}\t${JSON.stringify(packed)}`;
    },
  );
  return [JSON.stringify(shapes), ...lines.sort(), ""].join("\n");
}

function entriesOf(declaration: Declaration): Entry[] {
  if (!("table" in declaration)) return [];
  const header: Entry[] = declaration.kind === "impl" ? [["header", declaration.head]] : [];
  const members = Object.keys(declaration.table).flatMap((key): Entry[] => {
    const [, type] = /^type \w+ = (.*)$/.exec(key) ?? [];
    if (type) return [["type", type]];
    return /^(async )?\w+[<(]/.test(key) ? [["signature", key]] : [];
  });
  return [...header, ...members];
}
