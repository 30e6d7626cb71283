/** `char`, and the ASCII methods that it shares with `u8`. */
import { functions, implement, methods, type Library, type Table } from "../../rust/library.js";
import { escapeDebug, escapeDefault, escapeUnicode } from "../../rust/runtime/escape.js";
import { Char, panic, Sequence, unit, type Place, type Value } from "../../rust/runtime/value.js";
import { Spelling } from "./chars.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { none, option, some } from "./option.js";
import { err, ok } from "./result.js";
import { byteLength } from "./utf8.js";

export const asciiUpper = (text: string) => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const asciiLower = (text: string) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

const asciiClasses = {
  is_ascii: /\p{ASCII}/u,
  is_ascii_alphabetic: /[A-Za-z]/,
  is_ascii_alphanumeric: /[A-Za-z0-9]/,
  is_ascii_uppercase: /[A-Z]/,
  is_ascii_lowercase: /[a-z]/,
  is_ascii_digit: /[0-9]/,
  is_ascii_hexdigit: /[0-9A-Fa-f]/,
  is_ascii_punctuation: /[!-/:-@[-`{-~]/,
  is_ascii_graphic: /[!-~]/,
  is_ascii_whitespace: /[ \t\n\f\r]/,
  is_ascii_control: /(?=\p{ASCII})\p{Cc}/u,
};

const unicodeClasses = {
  is_alphabetic: /\p{Alphabetic}/u,
  is_alphanumeric: /[\p{Alphabetic}\p{N}]/u,
  is_numeric: /\p{N}/u,
  is_uppercase: /\p{Uppercase}/u,
  is_lowercase: /\p{Lowercase}/u,
  is_whitespace: /\p{White_Space}/u,
  is_control: /\p{Cc}/u,
};

function classTests<T>(
  classes: Record<string, RegExp>,
  self: string,
  read: (value: T) => string,
): Table {
  return Object.fromEntries(
    Object.entries(classes).map(([name, members]) => [
      `${name}(${self}) -> bool`,
      (value: T) => members.test(read(value)),
    ]),
  );
}

function asciiMethods<T extends Value>(
  read: (value: T) => string,
  make: (text: string) => T,
): Table {
  const upper = (self: T) => make(asciiUpper(read(self)));
  const lower = (self: T) => make(asciiLower(read(self)));
  return {
    ...classTests(asciiClasses, "&self", read),
    "to_ascii_uppercase(&self) -> Self": upper,
    "to_ascii_lowercase(&self) -> Self": lower,
    "make_ascii_uppercase(&mut self)": (self: Place<T>) => self.update(upper),
    "make_ascii_lowercase(&mut self)": (self: Place<T>) => self.update(lower),
    "eq_ignore_ascii_case(&self, &Self) -> bool": (a: T, b: T) =>
      asciiLower(read(a)) === asciiLower(read(b)),
  };
}

const eachByte = (change: (text: string) => string) => (bytes: Sequence) =>
  new Sequence(
    bytes.items.map((byte) => BigInt(change(String.fromCharCode(Number(byte))).charCodeAt(0))),
  );

export function digitValue(char: string, radix: bigint): bigint | undefined {
  const digit = parseInt(char, 36);
  return digit < radix ? BigInt(digit) : undefined;
}

function toDigit({ text }: Char, radix: bigint): bigint | undefined {
  if (radix < 2n || radix > 36n)
    panic("to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
  return digitValue(text, radix);
}

const isScalarValue = (code: bigint) => code < 0xd800n || (code > 0xdfffn && code <= 0x10ffffn);

/** These are in the module `std::char` as well as on the type. */
const constructors: Table = {
  "const MAX: char": () => new Char(0x10ffff),
  "const REPLACEMENT_CHARACTER: char": () => new Char(0xfffd),
  "from_u32(u32) -> Option<char>": (code: bigint) =>
    isScalarValue(code) ? some(new Char(Number(code))) : none,
  "from_digit(u32, u32) -> Option<char>": (digit: bigint, radix: bigint) => {
    if (radix > 36n) panic("from_digit: radix is too high (maximum 36)");
    return digit < radix ? some(Char.of(digit.toString(36))) : none;
  },
};

const notAChar = new LibraryError(
  "converted integer out of range for `char`",
  privateData("CharTryFromError", [unit]),
);

const tooWide = new LibraryError(
  "unicode code point out of range",
  privateData("TryFromCharError", [unit]),
);

export const charLibrary: Library = [
  methods("char", {
    ...constructors,
    ...classTests(unicodeClasses, "self", (char: Char) => char.text),
    ...asciiMethods((char: Char) => char.text, Char.of),
    "const MIN: char": () => new Char(0),
    "is_digit(self, u32) -> bool": (self: Char, radix: bigint) =>
      toDigit(self, radix) !== undefined,
    "to_digit(self, u32) -> Option<u32>": (self: Char, radix: bigint) =>
      option(toDigit(self, radix)),
    "to_uppercase(self) -> Spelling": ({ text }: Char) => new Spelling(text.toUpperCase()),
    "to_lowercase(self) -> Spelling": ({ text }: Char) => new Spelling(text.toLowerCase()),
    "escape_default(self) -> Spelling": ({ text }: Char) => new Spelling(escapeDefault(text)),
    "escape_debug(self) -> Spelling": ({ text }: Char) => new Spelling(escapeDebug(text)),
    "escape_unicode(self) -> Spelling": ({ text }: Char) => new Spelling(escapeUnicode(text)),
    "len_utf8(self) -> usize": ({ text }: Char) => BigInt(byteLength(text)),
    "len_utf16(self) -> usize": ({ text }: Char) => BigInt(text.length),
  }),
  methods(
    "u8",
    asciiMethods(
      (byte: bigint) => String.fromCharCode(Number(byte)),
      (text) => BigInt(text.charCodeAt(0)),
    ),
  ),
  methods("[u8]", {
    "is_ascii(&self) -> bool": ({ items }: Sequence) => items.every((byte) => Number(byte) < 0x80),
    "to_ascii_uppercase(&self) -> Vec<u8>": eachByte(asciiUpper),
    "to_ascii_lowercase(&self) -> Vec<u8>": eachByte(asciiLower),
    "make_ascii_uppercase(&mut self)": (self: Place<Sequence>) => self.update(eachByte(asciiUpper)),
    "make_ascii_lowercase(&mut self)": (self: Place<Sequence>) => self.update(eachByte(asciiLower)),
    "eq_ignore_ascii_case(&self, &[u8]) -> bool": (a: Sequence, b: Sequence) =>
      eachByte(asciiLower)(a).equals(eachByte(asciiLower)(b)),
  }),
  functions("std::char", constructors),
  implement("Default for char", { default: () => new Char(0) }),
  ...errorType("std::char::CharTryFromError"),
  implement("TryFrom<u32> for char", {
    "type Error = CharTryFromError": null,
    try_from: (code: bigint) => (isScalarValue(code) ? ok(new Char(Number(code))) : err(notAChar)),
  }),
  ...errorType("std::char::TryFromCharError"),
  ...Object.entries({ u8: 0xff, u16: 0xffff, usize: Infinity }).map(([type, most]) =>
    implement(`TryFrom<char> for ${type}`, {
      "type Error = TryFromCharError": null,
      try_from: ({ code }: Char) => (code <= most ? ok(BigInt(code)) : err(tooWide)),
    }),
  ),
];
