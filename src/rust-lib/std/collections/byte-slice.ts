/** The methods that see a `[u8]` as ASCII text. */
import { methods, opaque, type Call, type Library } from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Native, Sequence, type Value } from "../../../rust/runtime/value.js";
import { countSteps } from "./sequence.js";

const isSpace = (byte: Value) => " \t\n\f\r".includes(String.fromCharCode(Number(byte)));

function trimStart({ items }: Sequence, { run }: Call): Sequence {
  const start = items.findIndex((byte) => (run.step(), !isSpace(byte)));
  return new Sequence(start < 0 ? [] : items.slice(start));
}

function trimEnd({ items }: Sequence, { run }: Call): Sequence {
  let end = items.size;
  while (end > 0 && (run.step(), isSpace(items.get(end - 1, 0n)))) end--;
  return new Sequence(items.slice(0, end));
}

const escapes = new Map([..."\t\r\n'\"\\"].map((plain, i) => [plain, "trn'\"\\"[i]]));

function escaped(byte: Value): string {
  const [code, plain] = [Number(byte), String.fromCharCode(Number(byte))];
  if (escapes.has(plain)) return `\\${escapes.get(plain)}`;
  return code >= 0x20 && code < 0x7f ? plain : `\\x${code.toString(16).padStart(2, "0")}`;
}

class EscapeAscii extends Native {
  constructor(private readonly bytes: Sequence) {
    super();
  }

  override display(formatter: Formatter): void {
    formatter.write(Array.from(this.bytes.items, escaped).join(""));
  }
}

export const byteSliceLibrary: Library = [
  opaque("std::slice::EscapeAscii", { lacks: ["Copy", "Debug", "PartialEq", "Default"] }),
  methods("[u8]", {
    "trim_ascii_start(&self) -> &[u8]": trimStart,
    "trim_ascii_end(&self) -> &[u8]": trimEnd,
    "trim_ascii(&self) -> &[u8]": (bytes: Sequence, call: Call) =>
      trimEnd(trimStart(bytes, call), call),
    "escape_ascii(&self) -> EscapeAscii": (bytes: Sequence, call: Call) => (
      countSteps(bytes.size, call),
      new EscapeAscii(bytes)
    ),
  }),
];
