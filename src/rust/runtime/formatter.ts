/** `std::fmt`: what one placeholder of a format string prints. */
import { checkLimit, limitsInForce } from "../../base/limits.js";
import { Compound } from "../../datalog/term.js";
import type { FormatSpec } from "../syntax/format-string.js";
import { isIntegerName } from "../types/scalars.js";
import { argsOf, nameOf, type Type } from "../types/type.js";
import { exactDecimal, positional, roundDecimal, scientific, shortestDecimal } from "./decimal.js";
import { quoted } from "./escape.js";
import { iterate } from "./iterator.js";
import { integerRange } from "./numbers.js";
import { edgesOf, isExhausted, isRange } from "./range.js";
import {
  Char,
  Data,
  Float32,
  Native,
  pointee,
  Sequence,
  Slot,
  unsupported,
  type Value,
} from "./value.js";

/** `{}`. */
export const displaySpec: FormatSpec = {
  trait: "Display",
  fill: " ",
  plus: false,
  alternate: false,
  zero: false,
};

/** `{:?}`. */
export const debugSpec: FormatSpec = { ...displaySpec, trait: "Debug" };

const radixes: Partial<Record<FormatSpec["trait"], { radix: number; prefix: string }>> = {
  LowerHex: { radix: 16, prefix: "0x" },
  UpperHex: { radix: 16, prefix: "0x" },
  Binary: { radix: 2, prefix: "0b" },
  Octal: { radix: 8, prefix: "0o" },
};

/** The static type tells what the value does not, such as the width of a negative number in hex. */
export function format(value: Value, spec: FormatSpec, type?: Type): string {
  const formatter = new Formatter(spec, type);
  formatter.value(pointee(value));
  return formatter.text;
}

export class Formatter extends Native {
  text = "";

  constructor(
    readonly spec: FormatSpec,
    protected readonly type?: Type,
  ) {
    super();
    checkLimit(limitsInForce(), "size", Math.max(spec.width ?? 0, spec.precision ?? 0));
  }

  write(text: string): void {
    checkLimit(limitsInForce(), "size", this.text.length + text.length);
    this.text += text;
  }

  /** Writes text as a string is written: cut to the precision and filled to the width. */
  pad(text: string): void {
    const { precision } = this.spec;
    this.fill(precision === undefined ? text : [...text].slice(0, precision).join(""), "<");
  }

  /** Writes text filled to the width, on the side that the placeholder or else `usual` says. */
  fill(text: string, usual: "<" | ">"): void {
    const { width, fill, align = usual } = this.spec;
    const room = width === undefined ? 0 : Math.max(0, width - [...text].length);
    const before = align === "<" ? 0 : align === ">" ? room : room >> 1;
    this.write(fill.repeat(before) + text + fill.repeat(room - before));
  }

  /** Formats a part of the value with the same options. */
  nested(value: Value): string {
    return format(value, this.spec, this.type);
  }

  debugStruct(name: string, fields: Iterable<readonly [string, Value]>, exhaustive = true): void {
    const entries = Array.from(fields, ([field, value]) => `${field}: ${this.nested(value)}`);
    this.group("struct", name, entries, exhaustive);
  }

  debugTuple(name: string, fields: Iterable<Value>): void {
    this.group("tuple", name, this.each(fields));
  }

  debugList(items: Iterable<Value>): void {
    this.group("list", "", this.each(items));
  }

  debugSet(items: Iterable<Value>): void {
    this.group("set", "", this.each(items));
  }

  debugMap(pairs: Iterable<Value>): void {
    const entries = Array.from(pairs, (pair) => this.each((pair as Compound).args).join(": "));
    this.group("set", "", entries);
  }

  /** Writes entries that are already formatted: on one line, or for `{:#?}` one to a line. */
  group(form: GroupForm, name: string, entries: readonly string[], exhaustive = true): void {
    const { open, close, margin } = brackets[form];
    const rest = exhaustive ? [] : [".."];
    this.write(name);
    if (entries.length === 0 && exhaustive && (form === "struct" || form === "tuple")) return;
    if (this.spec.alternate && entries.length > 0) {
      const lines = [...entries.map((entry) => `${entry},`), ...rest].join("\n");
      return this.write(`${open}\n    ${lines.replaceAll("\n", "\n    ")}\n${close}`);
    }
    const comma = form === "tuple" && name === "" && entries.length === 1 && exhaustive ? "," : "";
    this.write(open + margin + [...entries, ...rest].join(", ") + comma + margin + close);
  }

  value(value: Value): void {
    const debug = this.spec.trait === "Debug";
    if (typeof value === "bigint") this.integer(value);
    else if (typeof value === "number") this.float(value, false);
    else if (typeof value === "boolean") this.pad(`${value}`);
    else if (typeof value === "string" && debug) this.write(quoted(value, '"'));
    else if (typeof value === "string") this.pad(value);
    else if (value instanceof Data) this.data(value);
    else if (value instanceof Compound && value.args.length === 0) this.pad("()");
    else if (value instanceof Compound) this.debugTuple("", value.args);
    else if (value instanceof Float32) this.float(value.value, true);
    else if (value instanceof Char && debug) this.write(quoted(value.text, "'"));
    else if (value instanceof Char) this.pad(value.text);
    else if (value instanceof Sequence) this.debugList(iterate(value));
    else if (value instanceof Native && debug && value.debug) value.debug(this);
    else if (value instanceof Native && !debug && value.display) value.display(this);
    else this.refuse();
  }

  private each(values: Iterable<Value>): string[] {
    return Array.from(values, (value) => this.nested(value));
  }

  private refuse(): never {
    return unsupported(`\`${this.spec.trait}\` for this type`);
  }

  private data(value: Data): void {
    const { owner, name, shape, fieldNames, display } = value.variant;
    const fmt = value.own?.method(this.spec.trait, "fmt");
    if (fmt) {
      const result = fmt(value, new Slot(this)) as Data;
      if (result.name === "Err") unsupported("a `fmt` method that fails");
    } else if (owner === "std::num::Wrapping") this.value(value.args[0]);
    else if (display && this.spec.trait === "Display") this.write(display(value.args));
    else if (this.spec.trait !== "Debug" || owner === "std::marker::PhantomData") this.refuse();
    else if (isRange(value)) this.range(value);
    else if (shape !== "named") this.debugTuple(name, value.args);
    else {
      const fields = fieldNames.map((field, i) => [field, value.args[i]] as const);
      this.debugStruct(name, fields);
    }
  }

  private range(range: Data): void {
    const { start, end } = edgesOf(range);
    const [from, to] = [start, end].map((edge) => (edge ? this.nested(edge.at) : ""));
    const dots = range.name.endsWith("Inclusive") ? "..=" : "..";
    this.write(from + dots + to + (isExhausted(range) ? " (exhausted)" : ""));
  }

  private integer(n: bigint): void {
    const { debugHex, alternate, precision } = this.spec;
    const hex = debugHex && (debugHex === "x" ? "LowerHex" : "UpperHex");
    const trait = (this.spec.trait === "Debug" && hex) || this.spec.trait;
    const base = radixes[trait];
    if (base) {
      const digits = (n < 0n ? BigInt.asUintN(this.signedWidth(), n) : n).toString(base.radix);
      const lead = this.sign(false) + (alternate ? base.prefix : "");
      return this.number(lead, trait === "UpperHex" ? digits.toUpperCase() : digits);
    }
    const digits = n < 0n ? -n : n;
    const text = trait.endsWith("Exp") ? scientific({ digits, exponent: 0 }, precision) : digits;
    this.number(this.sign(n < 0n), `${text}`);
  }

  private float(n: number, single: boolean): void {
    if (Number.isNaN(n)) return this.number("", "NaN");
    const sign = this.sign(n < 0 || Object.is(n, -0));
    this.number(sign, Number.isFinite(n) ? floatDigits(Math.abs(n), single, this.spec) : "inf");
  }

  private sign(negative: boolean): string {
    return negative ? "-" : this.spec.plus ? "+" : "";
  }

  /** Zeros go between the sign or prefix and the digits. */
  private number(lead: string, digits: string): void {
    const { zero, width = 0, trait } = this.spec;
    const text = trait === "UpperExp" ? digits.replace("e", "E") : digits;
    if (zero) this.write(lead + text.padStart(width - lead.length, "0"));
    else this.fill(lead + text, ">");
  }

  private signedWidth(): number {
    const [bits, ...others] = new Set(this.type ? signedWidths(this.type) : []);
    if (bits && others.length === 0) return bits;
    return unsupported("a negative number in hex inside a value of this type");
  }
}

export const brackets = {
  struct: { open: " {", close: "}", margin: " " },
  tuple: { open: "(", close: ")", margin: "" },
  list: { open: "[", close: "]", margin: "" },
  set: { open: "{", close: "}", margin: "" },
};

export type GroupForm = keyof typeof brackets;

function floatDigits(n: number, single: boolean, { trait, precision }: FormatSpec): string {
  const decimal = precision === undefined ? shortestDecimal(n, single) : exactDecimal(n);
  if (trait.endsWith("Exp")) return scientific(decimal, precision);
  if (precision !== undefined) return positional(roundDecimal(decimal, -precision));
  if (trait !== "Debug") return positional(decimal);
  const least = single ? Math.fround(1e-4) : 1e-4;
  if (n >= 1e16 || (n > 0 && n < least)) return scientific(decimal);
  return positional(decimal) + (decimal.exponent >= 0 ? ".0" : "");
}

/** The widths of the signed integers in a type, with 0 for a part whose fields are not in view. */
function signedWidths(type: Type): number[] {
  const name = nameOf(type);
  if (name === undefined || (name.includes("::") && !name.startsWith("std::"))) return [0];
  if (isIntegerName(name) && name.startsWith("i")) return [integerRange(name).bits];
  return argsOf(type).flatMap(signedWidths);
}
