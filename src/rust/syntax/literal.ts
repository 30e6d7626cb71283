import { Invalid, Unsupported, located } from "../../base/errors.js";
import type { Literal, Token } from "./ast.js";

const integer = /^(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)([iu](?:8|16|32|64|128|size))?$/;
const float = /^(\d+\.?\d*(?:[eE][+-]?\d+)?)(f32|f64)?$/;
const escape = /\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F][\da-fA-F_]*\}|\n[ \t\n\r]*|[^])/g;

const simpleEscapes = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["0", "\0"],
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
]);

/** The value that a token of kind `literal` spells. */
export function decodeLiteral({ text, span }: Pick<Token, "text" | "span">): Literal {
  try {
    return /^\d/.test(text) ? decodeNumber(text) : decodeQuoted(text);
  } catch (error) {
    throw located(error, span);
  }
}

function decodeNumber(text: string): Literal {
  const plain = text.replaceAll("_", "");
  const whole = integer.exec(plain);
  if (whole) return { kind: "integer", value: BigInt(whole[1]), suffix: whole[2] };
  const fractional = float.exec(plain);
  if (fractional) return { kind: "float", digits: fractional[1], suffix: fractional[2] };
  throw new Invalid(`\`${text}\` is not a number`);
}

function decodeQuoted(text: string): Literal {
  const opening = text.search(/["']/);
  const [prefix, quote] = [text.slice(0, opening), text[opening]];
  if (!/["'#]$/.test(text)) throw new Invalid("only a number can have a suffix");
  if (prefix.startsWith("c")) throw new Unsupported("C strings are not supported");
  const written = text.slice(opening + 1, text.lastIndexOf(quote));
  const bytes = prefix.startsWith("b");
  if (bytes && /[\u0080-\uffff]/.test(written)) throw new Invalid("a byte literal must be ASCII");
  const value = prefix.includes("r")
    ? written
    : written.replace(escape, (sequence) => decodeEscape(sequence, bytes));
  if (quote === '"') {
    if (!bytes) return { kind: "string", value };
    return { kind: "bytes", value: [...value].map((byte) => byte.charCodeAt(0)) };
  }
  if ([...value].length !== 1) throw new Invalid("a character literal holds one character");
  if (!bytes) return { kind: "char", value };
  return { kind: "integer", value: BigInt(value.charCodeAt(0)), suffix: "u8" };
}

function decodeEscape(sequence: string, bytes: boolean): string {
  const letter = sequence[1];
  if (letter === "\n") return "";
  const simple = simpleEscapes.get(letter);
  if (simple !== undefined) return simple;
  const code = parseInt(sequence.slice(2).replace(/[{}_]/g, ""), 16);
  const isScalar = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
  const valid = letter === "x" ? code <= (bytes ? 0xff : 0x7f) : !bytes && isScalar;
  if (!valid) throw new Invalid(`\`${sequence}\` is not a valid escape here`);
  return String.fromCodePoint(code);
}
