/** bincode 1's own functions: fixed widths, the least significant byte first, and no names. */
import { Unsupported } from "../../../base/errors.js";
import { checkLimit, type Limits } from "../../../base/limits.js";
import { tuple, type Compound } from "../../../datalog/term.js";
import { alias, constructorOf, functions, implement } from "../../../rust/library.js";
import type { Call, Library } from "../../../rust/library.js";
import { floatOf, integerRange, numberOf, wrap } from "../../../rust/runtime/numbers.js";
import { Char, Data, Sequence, unsupported, type Value } from "../../../rust/runtime/value.js";
import { ioError } from "../../std/io.js";
import { isSome, none, payload, some } from "../../std/option.js";
import { err, ok } from "../../std/result.js";
import { utf8Error } from "../../std/decoding.js";
import { decodeLossy } from "../../std/utf8.js";
import type { Type } from "../../../rust/types/type.js";
import { byteSequence } from "../../std/byte-arrays.js";
import { byteArray, Bytes } from "../bytes.js";
import { errorEnum } from "../error-enum.js";
import { Refusal, writtenFields, type EnumForm, type Form } from "./form.js";
import { formOf } from "./standard.js";

const errorKind = errorEnum("bincode::ErrorKind", {
  Io: [["std::io::Error"], (cause) => `io error: ${cause}`],
  InvalidUtf8Encoding: [["Utf8Error"], (cause) => `string is not valid utf8: ${cause}`],
  InvalidBoolEncoding: [
    ["u8"],
    (byte) => `invalid u8 while decoding bool, expected 0 or 1, found ${byte}`,
  ],
  InvalidCharEncoding: [[], () => "char is not valid"],
  InvalidTagEncoding: [["usize"], (tag) => `tag for enum is not valid, found ${tag}`],
  DeserializeAnyNotSupported: [
    [],
    () => "Bincode does not support the serde::Deserializer::deserialize_any method",
  ],
  SizeLimit: [[], () => "the size limit has been reached"],
  SequenceMustHaveLength: [
    [],
    () => "Bincode can only encode sequences and maps that have a knowable size ahead of time",
  ],
  Custom: [["String"], (text) => text],
});

class Malformed extends Error {
  readonly error: Data;

  constructor(kind: string, ...fields: Value[]) {
    super(kind);
    this.error = constructorOf(errorKind, kind)(...fields);
  }
}

class Writer {
  readonly bytes: number[] = [];

  value(value: Value, form: Form): void {
    switch (form.kind) {
      case "bool":
        return this.integer(value ? 1 : 0, "u8");
      case "integer":
        return this.integer(value as bigint, form.name);
      case "float":
        return this.float(numberOf(value), form.name);
      case "char":
        return this.raw(byteArray((value as Char).text));
      case "string":
      case "bytes":
        this.integer(byteArray(value).length, "u64");
        return this.raw(byteArray(value));
      case "option":
        this.integer(isSome(value) ? 1 : 0, "u8");
        return isSome(value) ? this.value(payload(value), form.item) : undefined;
      case "sequence":
        return this.items(value, (item) => this.value(item, form.item));
      case "map":
        return this.items(value, (entry) => {
          this.value((entry as Compound).args[0], form.key);
          this.value((entry as Compound).args[1], form.value);
        });
      case "record":
        return writtenFields(form, value).forEach(([field, it]) => this.value(it, field.form()));
      case "enum":
        return this.variant(value, form);
      case "proxy":
        return this.value(form.into(value), form.form);
      case "any":
        return unsupported("a `serde_json::Value` in bincode");
    }
  }

  private variant(value: Value, form: EnumForm): void {
    if (typeof form.tagging === "object")
      throw new Unsupported("`#[serde(tag)]` in bincode is not supported", form.span);
    const index = form.indexOf(value);
    if (form.tagging === "external") this.integer(index, "u32");
    this.value(value, form.cases[index].content);
  }

  private items(sequence: Value, write: (item: Value) => void): void {
    const { items } = sequence as Sequence;
    this.integer(items.size, "u64");
    for (const item of items) write(item);
  }

  private integer(n: bigint | number, type: string): void {
    for (let shift = 0; shift < integerRange(type).bits; shift += 8)
      this.bytes.push(Number((BigInt(n) >> BigInt(shift)) & 0xffn));
  }

  private float(n: number, type: string): void {
    if (Number.isNaN(n)) unsupported("writing the bits of a NaN");
    const view = new DataView(new ArrayBuffer(type === "f32" ? 4 : 8));
    view[type === "f32" ? "setFloat32" : "setFloat64"](0, n, true);
    this.raw(new Uint8Array(view.buffer));
  }

  private raw(data: Uint8Array): void {
    for (const byte of data) this.bytes.push(byte);
  }
}

class Reader {
  constructor(
    private rest: Uint8Array,
    private readonly limits: Limits,
  ) {}

  value(form: Form): Value {
    switch (form.kind) {
      case "bool":
        return this.flag("InvalidBoolEncoding");
      case "integer":
        return this.integer(form.name);
      case "float": {
        const view = new DataView(Uint8Array.from(this.take(form.name === "f32" ? 4 : 8)).buffer);
        return floatOf(view[form.name === "f32" ? "getFloat32" : "getFloat64"](0, true), form.name);
      }
      case "char":
        return this.char();
      case "string":
        return this.string();
      case "bytes":
        return new Bytes(this.counted());
      case "option":
        return this.flag("InvalidTagEncoding") ? some(this.value(form.item)) : none;
      case "sequence":
        return this.items(() => this.value(form.item));
      case "map":
        return this.items(() => tuple(this.value(form.key), this.value(form.value)));
      case "record":
        return form.make(form.fields.map((field) => this.value(field.form())));
      case "enum":
        return this.variant(form);
      case "proxy":
        return form.from(this.value(form.form));
      case "any":
        throw new Malformed("DeserializeAnyNotSupported");
    }
  }

  private variant({ tagging, cases, expecting }: EnumForm): Value {
    if (tagging !== "external") throw new Malformed("DeserializeAnyNotSupported");
    const index = this.integer("u32");
    if (index < cases.length) return this.value(cases[Number(index)].content);
    throw new Refusal(`invalid value: integer \`${index}\`, expected ${expecting}`);
  }

  /** The length is only a claim, so nothing is allocated ahead of the items. */
  private items(read: () => Value): Sequence {
    const items: Value[] = [];
    for (let left = this.integer("u64"); left > 0n; left--)
      checkLimit(this.limits, "size", items.push(read()));
    return new Sequence(items);
  }

  private char(): Char {
    const [lead] = this.take(1);
    const more = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    const bytes = byteSequence(Uint8Array.of(lead, ...this.rest.subarray(0, more)));
    if (utf8Error(bytes)) throw new Malformed("InvalidCharEncoding");
    this.take(more);
    return Char.of(decodeLossy(bytes));
  }

  private string(): string {
    const bytes = byteSequence(this.counted());
    const error = utf8Error(bytes);
    if (error) throw new Malformed("InvalidUtf8Encoding", error);
    return decodeLossy(bytes);
  }

  private counted(): Uint8Array {
    const length = this.integer("u64");
    if (length > this.rest.length) throw new Malformed("Io", ioError("UnexpectedEof", ""));
    return this.take(Number(length));
  }

  private flag(otherwise: string): boolean {
    const byte = this.integer("u8");
    if (byte > 1n) throw new Malformed(otherwise, byte);
    return byte === 1n;
  }

  private integer(type: string): bigint {
    const range = integerRange(type);
    const bits = this.take(range.bits / 8).reduceRight((n, byte) => (n << 8n) | BigInt(byte), 0n);
    return wrap(bits, range);
  }

  private take(count: number): Uint8Array {
    const { rest } = this;
    if (count > rest.length) throw new Malformed("Io", ioError("UnexpectedEof"));
    this.rest = rest.subarray(count);
    return rest.subarray(0, count);
  }
}

/** `bincode::serialize`, which cannot fail for any type that we support. */
export function toBincode(value: Value, type: Type, call: Call): Uint8Array {
  const writer = new Writer();
  writer.value(value, formOf(type, "Serialize", false, call.machine));
  return Uint8Array.from(writer.bytes);
}

/** `bincode::deserialize`: a `Result<T, bincode::Error>`. Bytes left over are ignored. */
export function fromBincode(data: Uint8Array, type: Type, call: Call): Data {
  const form = formOf(type, "Deserialize", false, call.machine);
  try {
    return ok(new Reader(data, call.run.limits).value(form));
  } catch (fault) {
    if (fault instanceof Malformed) return err(fault.error);
    if (!(fault instanceof Refusal)) throw fault;
    return err(
      constructorOf(
        errorKind,
        "Custom",
      )(fault.text ?? unsupported("telling why bincode refuses this")),
    );
  }
}

export const bincodeLibrary: Library = [
  errorKind,
  implement("Error for bincode::ErrorKind"),
  implement("Error for bincode::Error"),
  alias("bincode::Error", "Box<bincode::ErrorKind>"),
  alias("bincode::Result<T>", "Result<T, bincode::Error>"),
  functions("bincode", {
    "serialize<T>(&T) -> bincode::Result<Vec<u8>>": (value: Value, call: Call) =>
      ok(byteSequence(toBincode(value, call.type("T"), call))),
    "serialized_size<T>(&T) -> bincode::Result<u64>": (value: Value, call: Call) =>
      ok(BigInt(toBincode(value, call.type("T"), call).length)),
    "deserialize<T>(&[u8]) -> bincode::Result<T>": (bytes: Value, call: Call) =>
      fromBincode(byteArray(bytes), call.type("T"), call),
  }),
];
