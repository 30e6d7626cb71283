import { Panic, type Failure } from "./errors.js";
import { placeOf, positionOf, textOf, type Span } from "./source.js";

/** Dresses the parts of a message that a terminal shows in colour. */
export interface Palette {
  alert(text: string): string;
  frame(text: string): string;
}

export const noColour: Palette = { alert: (text) => text, frame: (text) => text };

/** How much of a long line is shown on each side of the caret's start. */
const reach = 120;

/** Spells a failure as rustc would: the message, its place, the line with a caret, and notes. */
export function report(failure: Failure, palette = noColour): string {
  const { message, span, notes } = failure;
  const margin = " ".repeat(span ? String(positionOf(span).line).length + 1 : 1);
  const lines = [
    `${palette.alert(failure instanceof Panic ? "panic" : "error")}: ${message}`,
    ...(span ? excerpt(span, margin, palette) : []),
    ...notes.map((note) => `${margin} ${palette.frame("=")} ${note}`),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

function excerpt(span: Span, margin: string, { alert, frame }: Palette): string[] {
  const { line, column } = positionOf(span);
  const characters = [...span.source.text.split("\n", line)[line - 1]];
  const start = column - 1;
  const skipped = Math.max(0, start - reach);
  const before = (skipped > 0 ? "..." : "") + printable(characters.slice(skipped, start));
  const rest = characters.slice(start, start + reach);
  const marked = printable(rest.slice(0, [...textOf(span)].length));
  const after = printable(rest) + (start + reach < characters.length ? "..." : "");
  const carets = " ".repeat(widthOf(before)) + alert("^".repeat(widthOf(marked) || 1));
  return [
    `${margin}${frame("-->")} ${placeOf(span)}`,
    `${margin} ${frame("|")}`,
    `${frame(` ${line} |`)} ${before}${after}`,
    `${margin} ${frame("|")} ${carets}`,
  ];
}

/** A control character in a program must not act on the terminal. */
function printable(characters: readonly string[]): string {
  return characters
    .join("")
    .replaceAll("\t", "    ")
    .replace(/\p{Cc}/gu, "\ufffd");
}

const wide = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "  ")].length;
}
