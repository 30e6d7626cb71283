/** JSON's tokens. Errors have serde_json's words, and its places, which count bytes. */
import { byteSequence } from "../../std/byte-arrays.js";
import { utf8Error } from "../../std/decoding.js";
import { decodeLossy } from "../../std/utf8.js";
import { JsonError, JsonFault, type Position } from "./json-error.js";

const escapes = new Map(
  Object.entries({ '"': 34, "\\": 92, "/": 47, b: 8, f: 12, n: 10, r: 13, t: 9 }),
);

const largest = 2n ** 64n - 1n;

export const isDigit = (char: string) => char >= "0" && char <= "9";

export class Scanner {
  /** How many bytes have been taken. */
  at = 0;

  constructor(private readonly data: Uint8Array) {}

  /** The next byte as a character, and `""` at the end. */
  peek(): string {
    return this.at < this.data.length ? String.fromCharCode(this.data[this.at]) : "";
  }

  take(): string {
    const char = this.peek();
    this.at += char.length;
    return char;
  }

  accept(char: string): boolean {
    return this.peek() === char && this.take() === char;
  }

  /** Peeks past white space. */
  next(): string {
    while (/[ \n\t\r]/.test(this.peek())) this.at++;
    return this.peek();
  }

  /** As `next`, inside something that the input may not end in. */
  nextIn(what: "a value" | "a list" | "an object"): string {
    return this.next() || this.fail(`EOF while parsing ${what}`);
  }

  position(end = this.at): Position {
    const before = this.data.subarray(0, end);
    const line = before.filter((byte) => byte === 10).length + 1;
    return { line, column: before.length - before.lastIndexOf(10) - 1 };
  }

  /** Blames the last byte taken. */
  fail(text: string, end = this.at): never {
    const category = text.startsWith("EOF") ? "eof" : "syntax";
    throw new JsonFault(new JsonError(category, text, this.position(end)));
  }

  failAtNext(text: string): never {
    return this.fail(text, this.at + 1);
  }

  word(word: string): void {
    for (const wanted of word) {
      const char = this.take();
      if (char !== wanted) this.fail(char ? "expected ident" : "EOF while parsing a value");
    }
  }

  /** An integer that fits 64 bits, or else a float. */
  number(): bigint | number {
    const sign = this.accept("-") ? -1 : 1;
    if (!this.peek()) this.fail("EOF while parsing a value");
    const whole = this.wholeDigits();
    const fraction = this.accept(".") ? this.fractionDigits() : "";
    const exponent = this.accept("e") || this.accept("E") ? this.exponent() : undefined;
    if (fraction === "" && exponent === undefined) {
      const n = BigInt(sign) * BigInt(whole);
      if (sign > 0 ? n <= largest : n < 0n && n >= -(2n ** 63n)) return n;
    }
    const size = approximate(whole, fraction, exponent ?? 0);
    return Number.isFinite(size) ? sign * size : this.fail("number out of range");
  }

  wholeDigits(): string {
    const first = this.take();
    if (!isDigit(first)) this.fail("invalid number");
    if (first === "0" && isDigit(this.peek())) this.failAtNext("invalid number");
    return first + this.digits();
  }

  /** A number that nobody reads is not worked out, so it cannot be out of range. */
  skipNumber(): void {
    this.accept("-");
    this.wholeDigits();
    if (this.accept(".") && !this.digits()) this.failAtNext("invalid number");
    if (!this.accept("e") && !this.accept("E")) return;
    if (!this.accept("+")) this.accept("-");
    if (!this.digits()) this.failAtNext("invalid number");
  }

  string(): string {
    const bytes = byteSequence(this.stringBytes());
    return utf8Error(bytes) ? this.fail("invalid unicode code point") : decodeLossy(bytes);
  }

  /** A string that is `skipped` need not pair its surrogates. */
  stringBytes(skipped = false): Uint8Array {
    const bytes: number[] = [];
    this.take();
    for (let char = this.stringByte(); char !== '"'; char = this.stringByte()) {
      if (char < " ") {
        const text = "control character (\\u0000-\\u001F) found while parsing a string";
        this.fail(text, skipped ? this.at - 1 : this.at);
      }
      bytes.push(...(char === "\\" ? this.escape(skipped) : [char.charCodeAt(0)]));
    }
    return Uint8Array.from(bytes);
  }

  private stringByte(): string {
    return this.take() || this.fail("EOF while parsing a string");
  }

  private escape(skipped: boolean): Iterable<number> {
    const letter = this.stringByte();
    if (letter !== "u") return [escapes.get(letter) ?? this.fail("invalid escape")];
    const units = [this.hex()];
    const isTrailing = (unit: number) => unit >> 10 === 0xdc00 >> 10;
    if (skipped) return [];
    if (units[0] >> 10 === 0xd800 >> 10) {
      if (this.stringByte() !== "\\" || this.stringByte() !== "u")
        this.fail("unexpected end of hex escape");
      units.push(this.hex());
    }
    if (isTrailing(units[units.length - 1]) !== (units.length === 2))
      this.fail("lone leading surrogate in hex escape");
    return new TextEncoder().encode(String.fromCharCode(...units));
  }

  private hex(): number {
    const digits = Array.from({ length: 4 }, () => this.stringByte()).join("");
    return /^[\da-f]{4}$/i.test(digits) ? parseInt(digits, 16) : this.fail("invalid escape");
  }

  private digits(): string {
    let digits = "";
    while (isDigit(this.peek())) digits += this.take();
    return digits;
  }

  private fractionDigits(): string {
    const digits = this.digits();
    return digits || this.failAtNext(this.peek() ? "invalid number" : "EOF while parsing a value");
  }

  private exponent(): number {
    const sign = !this.accept("+") && this.accept("-") ? -1 : 1;
    return sign * Number(this.fractionDigits());
  }
}

/**
 * serde_json does not find the nearest float. It keeps the digits that fit 64 bits, and scales
 * them by a power of ten, so that the result is rounded more than once.
 */
function approximate(whole: string, fraction: string, exponent: number): number {
  let significand = 0n;
  const keep = (digits: string) => {
    let kept = 0;
    for (; kept < digits.length && significand * 10n + BigInt(digits[kept]) <= largest; kept++)
      significand = significand * 10n + BigInt(digits[kept]);
    return kept;
  };
  let power = exponent + whole.length - keep(whole) - keep(fraction);
  let size = Number(significand);
  for (; power < -308 && size !== 0; power += 308) size /= 1e308;
  if (size === 0) return 0;
  if (power > 308) return Infinity;
  return power < 0 ? size / Number(`1e${-power}`) : size * Number(`1e${power}`);
}
