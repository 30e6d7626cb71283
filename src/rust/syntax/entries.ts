/** The syntax of the text in a library's tables. The build parses most of it beforehand. */
import { once } from "../../base/once.js";
import type { Source } from "../../base/source.js";
import compiled from "../../generated/library-entries.js";
import type { Fragments } from "./ast.js";
import { unpacker } from "./packed.js";
import { parseText } from "./parse.js";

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

/** The first line has the shapes. The others are sorted, and each is a key, a tab and a packed tree. */
const table = once(() => {
  const [shapes, ...lines] = compiled().split("\n").slice(0, -1);
  return { shapes: JSON.parse(shapes) as string[][], lines };
});

function precompiled(key: string, source: Source): unknown {
  const { shapes, lines } = table();
  const start = `${key}\t`;
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle] < start) low = middle + 1;
    else high = middle;
  }
  if (!lines.at(low)?.startsWith(start)) return undefined;
  return unpacker({ shapes, sources: [source] })(JSON.parse(lines[low].slice(start.length)));
}
