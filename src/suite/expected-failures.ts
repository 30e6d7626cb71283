/** A file that lists what an implementation is known to get wrong. See docs/partial.md. */
import { Invalid } from "../base/errors.js";
import type { Source, Span } from "../base/source.js";
import { visible } from "./reports.js";

export interface Entry {
  readonly name: string;
  readonly span: Span;
}

export interface Changes {
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/** A `#` within a line starts a comment only if it stands alone, since `#sum` is a feature. */
const trailingComment = /\s+#(\s.*)?$/s;
const quoted = /^("(?:\\.|[^"\\])*")\s*(#.*)?$/s;

export function entriesOf(source: Source): Entry[] {
  return [...source.text.matchAll(/[^\n]+/g)].flatMap(({ 0: line, index: start }) => {
    const span = { source, start, end: start + line.trimEnd().length };
    const entry = readLine(line, span);
    return entry ? [{ name: entry.name, span }] : [];
  });
}

function readLine(line: string, span?: Span): { name: string; hasComment: boolean } | undefined {
  const text = line.trim();
  if (text === "" || text.startsWith("#")) return undefined;
  if (!text.startsWith('"')) {
    return { name: text.replace(trailingComment, ""), hasComment: trailingComment.test(text) };
  }
  const [, name = "", comment] = quoted.exec(text) ?? [];
  try {
    return { name: JSON.parse(name) as string, hasComment: comment !== undefined };
  } catch {
    throw new Invalid("a name in quotes must be a JSON string", span);
  }
}

function lineOf(name: string): string {
  const isPlain = /^[^\s"#](.*\S)?$/.test(name) && !trailingComment.test(name);
  return isPlain && visible(name) === name ? name : JSON.stringify(name);
}

/** Every other line stays as it is. A removed entry that has a comment becomes a comment itself. */
export function withChanges(text: string, { added, removed }: Changes): string {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const kept = lines.flatMap((line) => {
    const entry = readLine(line);
    if (!entry || !removed.includes(entry.name)) return line;
    return entry.hasComment ? `# ${line}` : [];
  });
  const present = new Set(kept.map((line) => readLine(line)?.name));
  const fresh = [...new Set(added)].filter((name) => !present.has(name)).sort();
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  if (fresh.length > 0 && kept.at(-1)?.endsWith("\n") === false) kept.push(newline);
  return [...kept, ...fresh.map((name) => lineOf(name) + newline)].join("");
}
