/** The words of a shell command. */

/** Quoted parts, and characters that mean nothing to the shell. Before it may be what writes to it. */
export const word = /(>\s*|-o\s+)?((?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\;&|<>()])+)/gs;

/** A pattern for what may stand before a command's program. */
export const lead = String.raw`\s*(?:(?:\w+=\S*|exec|env|nice|time|timeout\s+\S+)\s+)*`;

export function unquoted(text: string): string {
  return text.replace(/^(['"])(.*)\1$/s, "$2");
}

export function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
