/** The one place where bytes become a source's text, however an editor saved them. */
import { Unreadable } from "./errors.js";
import type { Source } from "./source.js";

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32";

/** In Rust, a `#!` that is followed by `[` starts an attribute, even with comments between. */
const shebang = /^#!(?!(?:\s|\/\/[^\n]*\n|\/\*(?:(?!\*\/)[^])*\*\/)*\[)[^\n]*/;

export function decode(name: string, bytes: Uint8Array): Source {
  return cleaned(decodeAs(encodingOf(bytes), name, bytes));
}

/** Drops a byte-order mark and a shebang, and reads CRLF as LF even in a string, as rustc does. */
export function cleaned(source: Source): Source {
  const endsLinesWithCr = source.text.endsWith("\r") && !source.text.includes("\n");
  const text = source.text
    .replace(/^\ufeff/, "")
    .replace(endsLinesWithCr ? /\r/g : /(?<!\r)\r+\n/g, "\n")
    .replace(shebang, "");
  return text === source.text ? source : { ...source, text };
}

/** With no mark to go by, the zero bytes of a last line end or of a first ASCII character tell. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "UTF-32";
  if (a === 0xff && b === 0xfe) return "UTF-16LE";
  if (a === 0xfe && b === 0xff) return "UTF-16BE";
  const [y, z] = bytes.subarray(-2);
  if (y === 0x0a && z === 0) return "UTF-16LE";
  if (y === 0 && z === 0x0a) return "UTF-16BE";
  return b === 0 ? "UTF-16LE" : a === 0 ? "UTF-16BE" : "UTF-8";
}

/** Keeps every character, a mark too. Bytes of another kind are refused at their place. */
export function decodeAs(encoding: Encoding, name: string, bytes: Uint8Array): Source {
  const help = ["help: save it as UTF-8"];
  if (encoding === "UTF-32") {
    const span = { source: { name, text: "" }, start: 0, end: 0 };
    throw new Unreadable(`${name} is in UTF-32, or is a binary file`, span, help);
  }
  const source = { name, text: new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) };
  const flaw = source.text.includes("\ufffd") ? firstFlaw(encoding, bytes) : undefined;
  if (flaw === undefined) return source;

  const shown = cleaned(source);
  const start = cleaned({ name, text: source.text.slice(0, flaw) }).text.length;
  const span = { source: shown, start, end: start + 1 };
  if (source.text.includes("\0")) throw new Unreadable(`${name} is a binary file, not text`, span);
  const guess = encoding === "UTF-8" ? ": it may be in Latin-1 or another code page" : "";
  throw new Unreadable(`${name} is not valid ${encoding}${guess}`, span, help);
}

/** How much text comes before the first bytes that do not decode, if there are any. */
function firstFlaw(encoding: Encoding, bytes: Uint8Array): number | undefined {
  const lengthOf = (end: number, stream: boolean) => {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    try {
      return decoder.decode(bytes.subarray(0, end), { stream }).length;
    } catch {
      return undefined;
    }
  };
  if (lengthOf(bytes.length, false) !== undefined) return undefined;
  // A decoder does not say where it failed, so bisect.
  let [good, bad] = [0, bytes.length];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (lengthOf(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  return lengthOf(good, true);
}
