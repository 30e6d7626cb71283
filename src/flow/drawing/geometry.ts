/** Points, boxes and the size of text, all in pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are of its centre. */
export interface Box extends Point, Size {}

/** Text is monospaced, so it can be measured where there are no fonts. */
export const font = { size: 12, column: 7.3, line: 15 };

/** These take two columns. */
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

export function sizeOf(text: string, sidePadding: number, topPadding: number): Size {
  const lines = text.split("\n");
  const columns = Math.max(...lines.map((line) => [...line.replace(wide, "..")].length));
  return {
    width: columns * font.column + 2 * sidePadding,
    height: lines.length * font.line + 2 * topPadding,
  };
}
