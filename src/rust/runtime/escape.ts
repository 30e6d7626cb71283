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
  const escaped = text.replace(unprintable, escapeShortly);
  return quote + escaped.replaceAll(quote, escape) + quote;
}

/** Escapes both quotes, and a combining mark only at the start. */
export function escapeDebug(text: string): string {
  return text.replace(/^\p{Grapheme_Extend}|(?! )[\\'"\p{C}\p{Z}]/gu, escapeShortly);
}

export function escapeUnicode(text: string): string {
  return text.replace(/./gsu, byNumber);
}

/** Leaves only printable ASCII. */
export function escapeDefault(text: string): string {
  return text.replace(/[^ -~]|[\\'"]/gu, escape);
}

const byNumber = (char: string) => `\\u{${char.codePointAt(0)?.toString(16)}}`;
const escape = (char: string) => shortEscapes.get(char) ?? byNumber(char);
const escapeShortly = (char: string) => (char === "\0" ? "\\0" : escape(char));
