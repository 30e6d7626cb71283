/** How `Debug` and the `escape_*` methods spell characters. */

const shortEscapes = new Map([
  ["\t", "\\t"],
  ["\r", "\\r"],
  ["\n", "\\n"],
  ["\\", "\\\\"],
  ["'", "\\'"],
  ['"', '\\"'],
]);

const unprintable = /(?! )[\\\p{C}\p{Z}\p{Grapheme_Extend}]/gu;

/** A string or a character between its quotes, as `{:?}` prints it. */
export function quoted(text: string, quote: "'" | '"'): string {
  const escaped = text.replace(unprintable, (char) => (char === "\0" ? "\\0" : escape(char)));
  return quote + escaped.replaceAll(quote, escape) + quote;
}

/** Leaves only printable ASCII. */
export function escapeDefault(text: string): string {
  return text.replace(/[^ -~]|[\\'"]/gu, escape);
}

function escape(char: string): string {
  return shortEscapes.get(char) ?? `\\u{${char.codePointAt(0)?.toString(16)}}`;
}
