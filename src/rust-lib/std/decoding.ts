/** Text from bytes or UTF-16 units that may be invalid, and a character as either. */
import {
  functions,
  implement,
  methods,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import {
  Char,
  panic,
  Sequence,
  slicePlace,
  unit,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { itemsOf } from "./iter/arguments.js";
import { none, some } from "./option.js";
import { err, ok } from "./result.js";
import { bytesOf, decodeLossy } from "./utf8.js";

/** The first fault in bytes that are not UTF-8: the first U+FFFD that the bytes did not spell. */
export function utf8Error(bytes: Sequence): LibraryError | undefined {
  const { items } = bytes;
  const repaired = bytesOf(decodeLossy(bytes));
  if (repaired.equals(bytes)) return undefined;
  let valid = repaired.items.findIndex((byte, i) => byte !== items.get(i));
  while (((repaired.items.get(valid) as bigint) & 0xc0n) === 0x80n) valid--;
  const isOneFault = (length: number) =>
    decodeLossy(new Sequence(items.slice(valid, valid + length))) === "\ufffd";
  const length = [3, 2].find((n) => valid + n <= items.size && isOneFault(n)) ?? 1;
  const lead = items.get(valid) as bigint;
  const isCutShort = valid + length === items.size && lead >= 0xc2n && lead <= 0xf4n;
  const fault = isCutShort
    ? "incomplete utf-8 byte sequence"
    : `invalid utf-8 sequence of ${length} bytes`;
  const fields = {
    valid_up_to: BigInt(valid),
    error_len: isCutShort ? none : some(BigInt(length)),
  };
  return new LibraryError(`${fault} from index ${valid}`, privateData("Utf8Error", fields));
}

const loneSurrogates = /\p{Surrogate}/gu;
const isHigh = (code: number) => code >= 0xd800 && code < 0xdc00;
const isLow = (code: number) => code >= 0xdc00 && code < 0xe000;

const fromUnits = ({ items }: Sequence) =>
  Array.from(items, (code) => String.fromCharCode(Number(code))).join("");

function* decodeUtf16(units: Iter): Generator<Value> {
  const pull = () => Number(units.pull() ?? NaN);
  for (let code = pull(); !Number.isNaN(code);) {
    const next = isHigh(code) ? pull() : undefined;
    if (next !== undefined && isLow(next)) {
      yield ok(Char.of(String.fromCharCode(code, next)));
      code = pull();
      continue;
    }
    const fields = privateData("DecodeUtf16Error", { code: BigInt(code) });
    yield isHigh(code) || isLow(code)
      ? err(new LibraryError(`unpaired surrogate found: ${code.toString(16)}`, fields))
      : ok(new Char(code));
    code = next ?? pull();
  }
}

/** Writes the units at the start of a buffer, and gives their place. */
function encode(units: Sequence, buffer: Place<Sequence>): Place<Sequence> {
  if (buffer.get().size < units.size) panic("the buffer is too small to encode the character");
  const start = slicePlace(buffer, 0, units.size);
  start.set(units);
  return start;
}

const asText = (bytes: Place<Sequence>) => bytes.part(decodeLossy, (_, text) => bytesOf(text));

function checkedText(bytes: Sequence, text: Value): Value {
  const error = utf8Error(bytes);
  return error ? err(error) : ok(text);
}

function fromVector(bytes: Sequence): Value {
  const error = utf8Error(bytes);
  if (!error) return ok(decodeLossy(bytes));
  return err(new LibraryError(error.message, privateData("FromUtf8Error", { bytes, error })));
}

/** These are in the module `std::str` as well as on the type. */
const fromBytes: Table = {
  "from_utf8(&[u8]) -> Result<&str, Utf8Error>": (bytes: Sequence) =>
    checkedText(bytes, decodeLossy(bytes)),
  "from_utf8_mut(&mut [u8]) -> Result<&mut str, Utf8Error>": (bytes: Place<Sequence>) =>
    checkedText(bytes.get(), asText(bytes)),
};

const decoder: Table = {
  "decode_utf16(I) -> Iter<Result<char, DecodeUtf16Error>> where I: IntoIterator<Item = u16>": (
    units: Value,
    call: Call,
  ) => Iter.from(decodeUtf16(itemsOf(units, "I", call))),
};

const field = (index: number) => (error: LibraryError) => error.fields.args[index];

export const decodingLibrary: Library = [
  ...errorType("std::string::FromUtf8Error"),
  ...errorType("std::string::FromUtf16Error"),
  ...errorType("std::str::Utf8Error"),
  ...errorType("std::char::DecodeUtf16Error"),
  methods("FromUtf8Error", {
    "as_bytes(&self) -> &[u8]": field(0),
    "into_bytes(self) -> Vec<u8>": field(0),
    "utf8_error(&self) -> Utf8Error": field(1),
  }),
  methods("Utf8Error", {
    "valid_up_to(&self) -> usize": field(0),
    "error_len(&self) -> Option<usize>": field(1),
  }),
  methods("DecodeUtf16Error", { "unpaired_surrogate(&self) -> u16": field(0) }),
  methods("String", {
    "from_utf8(Vec<u8>) -> Result<String, FromUtf8Error>": fromVector,
    "from_utf8_lossy(&[u8]) -> Cow<str>": decodeLossy,
    "from_utf16(&[u16]) -> Result<String, FromUtf16Error>": (units: Sequence) => {
      const text = fromUnits(units);
      if (!text.match(loneSurrogates)) return ok(text);
      const message = "invalid utf-16: lone surrogate found";
      return err(new LibraryError(message, privateData("FromUtf16Error", [unit])));
    },
    "from_utf16_lossy(&[u16]) -> String": (units: Sequence) =>
      fromUnits(units).replace(loneSurrogates, "\ufffd"),
  }),
  implement("TryFrom<Vec<u8>> for String", {
    "type Error = FromUtf8Error": null,
    try_from: fromVector,
  }),
  functions("std::str", fromBytes),
  methods("str", fromBytes),
  functions("std::char", decoder),
  methods("char", {
    ...decoder,
    "encode_utf8(self, &mut [u8]) -> &mut str": ({ text }: Char, buffer: Place<Sequence>) =>
      asText(encode(bytesOf(text), buffer)),
    "encode_utf16(self, &mut [u16]) -> &mut [u16]": ({ text }: Char, buffer: Place<Sequence>) =>
      encode(new Sequence(text.split("").map((it) => BigInt(it.charCodeAt(0)))), buffer),
  }),
];
