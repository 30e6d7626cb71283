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
  const text = compiled();
  const first = text.indexOf("\n") + 1;
  return { shapes: JSON.parse(text.slice(0, first)) as string[][], text, first };
});

/** A binary search of the text itself, since few of its lines are ever needed. */
function precompiled(key: string, source: Source): unknown {
  const { shapes, text, first } = table();
  const wanted = `${key}\t`;
  for (let low = first, high = text.length; low < high;) {
    const start = text.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
    const end = text.indexOf("\n", start);
    const found = text.slice(start, start + wanted.length);
    if (found === wanted)
      return unpacker({ shapes, sources: [source] })(
        JSON.parse(text.slice(start + wanted.length, end)),
      );
    if (found < wanted) low = end + 1;
    else high = start;
  }
}
