/** The syntax of the text in a library's tables. The build parses most of it beforehand. */
import type { Source } from "../../core/source.js";
import { lines, shapes } from "../../generated/library-entries.js";
import type { Fragments } from "../syntax/ast.js";
import { unpacker } from "../syntax/packed.js";
import { parseText } from "../syntax/parse.js";
import { once } from "../types/definitions.js";

const parsed = new Map<string, unknown>();

export function entrySource(text: string): Source {
  return { name: "<library>", text, internal: true };
}

/** The same text is read once in a process, however many programs are loaded. */
export function parseEntry<K extends keyof Fragments>(fragment: K, text: string): Fragments[K] {
  const key = `${fragment} ${text}`;
  if (!parsed.has(key)) {
    const source = entrySource(text);
    parsed.set(key, precompiled(key, source) ?? parseText(fragment, source));
  }
  return parsed.get(key) as Fragments[K];
}

/** Each of the lines has a key, a tab, and the JSON of a packed tree. */
const trees = once(
  () => new Map(lines.split("\n").map((it) => it.split("\t") as [string, string])),
);

function precompiled(key: string, source: Source): unknown {
  const json = trees().get(key);
  return json && unpacker({ shapes, sources: [source] })(JSON.parse(json));
}
