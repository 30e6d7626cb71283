/** `std::fmt`: what one placeholder of a format string prints. */
import type { Limits } from "../../base/limits.js";
import { Compound } from "../../datalog/term.js";
import type { FormatSpec } from "../syntax/format-string.js";
import { isIntegerName } from "../types/scalars.js";
import { argsOf, nameOf, type Type } from "../types/type.js";
import { DebugGroup, type GroupForm } from "./debug-group.js";
import { exactDecimal, positional, roundDecimal, scientific, shortestDecimal } from "./decimal.js";
import { quoted } from "./escape.js";
import { iterate } from "./iterate.js";
import { Iter } from "./iterator.js";
import { integerRange } from "./numbers.js";
import { edgesOf, isExhausted, isRange } from "./range.js";
import { succeeds, TextBuffer, writeFailed, type Sink } from "./sink.js";
import {
  Char,
  Data,
  Float32,
  Native,
  panic,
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

/** `to_string` and the like. Without a run's limits, the text may be as long as by default. */
export function format(value: Value, spec: FormatSpec, limits?: Limits): string {
  const buffer = new TextBuffer(limits);
  if (succeeds(() => new Formatter(buffer, spec).part(value))) return buffer.text;
  return panic(`a ${spec.trait} implementation returned an error unexpectedly: Error`);
}

type Show = (formatter: Formatter, item: Value) => void;

const showItem: Show = (formatter, item) => formatter.part(item);

const showPair: Show = (formatter, pair) => {
  const [key, value] = (pair as Compound).args;
  formatter.part(key);
  formatter.write(": ");
  formatter.part(value);
};

/** Any of its methods may throw `writeFailed`. */
export class Formatter extends Native {
  constructor(
    readonly sink: Sink,
    readonly spec: FormatSpec,
    /** It tells what the value does not, such as the width of a negative number in hex. */
    private readonly type?: Type,
  ) {
    super();
  }

  /** The same options, for another sink. */
  into(sink: Sink): Formatter {
    return new Formatter(sink, this.spec, this.type);
  }

  /** The same sink and options, for another trait. */
  as(trait: FormatSpec["trait"], type?: Type): Formatter {
    return new Formatter(this.sink, { ...this.spec, trait }, type);
  }

  write(text: string): void {
    this.sink.write(text);
  }

  /** Writes text as a string is written: cut to the precision and filled to the width. */
  pad(text: string): void {
    const { precision } = this.spec;
    this.fill(precision === undefined ? text : [...text].slice(0, precision).join(""), "<");
  }

  /** Writes text filled to the width, on the side that the placeholder or else `usual` says. */
  fill(text: string, usual: "<" | ">"): void {
    const { width, fill, align = usual } = this.spec;
    if (width === undefined) return this.write(text);
    const room = Math.max(0, width - [...text].length);
    const before = align === "<" ? 0 : align === ">" ? room : room >> 1;
    this.sink.repeat(fill, before);
    this.write(text);
    this.sink.repeat(fill, room - before);
  }

  /** Writes a number. Zeros go between the sign or prefix and the digits. */
  padNumber(negative: boolean, prefix: string, digits: string): void {
    const { plus, alternate } = this.spec;
    this.number((negative ? "-" : plus ? "+" : "") + (alternate ? prefix : ""), digits);
  }

  /** Writes a part of the value with the same options. */
  part(value: Value): void {
    this.value(pointee(value));
  }

  debugStruct(name: string, fields: Iterable<readonly [string, Value]>, exhaustive = true): void {
    const group = new DebugGroup(this, "struct", name).start();
    for (const [field, value] of fields) group.entry((entry) => entry.field(field, value));
    if (exhaustive) group.finish();
    else group.finishOpen();
  }

  field(name: string, value: Value): void {
    this.write(name);
    this.write(": ");
    this.part(value);
  }

  debugTuple(name: string, fields: Iterable<Value>): void {
    this.group("tuple", name, fields, showItem);
  }

  debugList(items: Iterable<Value>): void {
    this.group("list", "", items, showItem);
  }

  debugSet(items: Iterable<Value>): void {
    this.group("set", "", items, showItem);
  }

  debugMap(pairs: Iterable<Value>): void {
    this.group("set", "", pairs, showPair);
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

  private group(form: GroupForm, name: string, items: Iterable<Value>, show: Show): void {
    const group = new DebugGroup(this, form, name).start();
    const count = items instanceof Iter && items.isShuffled && this.sink.lead && items.length();
    if (count) this.inOpenOrder(group, items, count, show);
    else for (const item of items) group.entry((entry) => show(entry, item));
    group.finish();
  }

  /** In a search, what comes before an entry is printed before the entry is chosen. */
  private inOpenOrder(group: DebugGroup, items: Iter, count: number, show: Show): void {
    const textOf = (item: Value) => {
      const buffer = new TextBuffer(this.sink.limits);
      show(this.into(buffer), item);
      return buffer.text;
    };
    let printNext: (() => void) | undefined;
    for (let i = 0; i < count; i++) {
      const entry = group.startEntry();
      const { lead } = entry.sink;
      lead?.catchUp();
      if (i === 0) printNext = lead?.printer(items, textOf);
      if (printNext) printNext();
      else show(entry, items.pull() as Value);
      group.endEntry(entry);
    }
  }

  private refuse(): never {
    return unsupported(`\`${this.spec.trait}\` for this type`);
  }

  /** Uses the program's own `fmt`, and says whether there is one. */
  byHand(value: Value & Pick<Data, "own">): boolean {
    const fmt = value.own?.method(this.spec.trait, "fmt");
    if (!fmt) return false;
    this.sink.flush();
    if ((fmt(value, new Slot(this)) as Data).name === "Err") throw writeFailed;
    return true;
  }

  private data(value: Data): void {
    const { owner, display, shown } = value.variant;
    if (this.byHand(value)) return;
    if (isTransparent(owner)) this.value(value.args[0]);
    else if (value.variant.wraps && this.spec.trait !== "Debug") this.value(value.args[0]);
    else if (display && this.spec.trait === "Display") this.write(display(value.args));
    else if (this.spec.trait !== "Debug" || owner === phantom) this.refuse();
    else if (shown) this.write(shown);
    else if (isRange(value)) this.range(value);
    else this.derived(value);
  }

  /** A derived `Debug`. It keeps its own stack, as a deep one makes each garbage collection slow. */
  private derived(whole: Data): void {
    const open = [startDerived(whole, this)];
    for (let top; (top = open.at(-1));) {
      const { value, group, entry } = top;
      if (entry) group.endEntry(entry);
      const { shape, fieldNames } = value.variant;
      if (top.done === (shape === "named" ? fieldNames : value.args).length) {
        group.finish();
        open.pop();
        continue;
      }
      const inner = (top.entry = group.startEntry());
      if (shape === "named") {
        inner.write(fieldNames[top.done]);
        inner.write(": ");
      }
      const field = pointee(value.args[top.done++]);
      if (hasDerivedDebug(field)) open.push(startDerived(field, inner));
      else inner.value(field);
    }
  }

  private range(range: Data): void {
    const { start, end } = edgesOf(range);
    if (start) this.part(start.at);
    this.write(range.name.endsWith("Inclusive") ? "..=" : "..");
    if (end) this.part(end.at);
    if (isExhausted(range)) this.write(" (exhausted)");
  }

  private integer(n: bigint): void {
    const { debugHex, precision } = this.spec;
    const hex = debugHex && (debugHex === "x" ? "LowerHex" : "UpperHex");
    const trait = (this.spec.trait === "Debug" && hex) || this.spec.trait;
    const base = radixes[trait];
    if (base) {
      const text = (n < 0n ? BigInt.asUintN(this.signedWidth(), n) : n).toString(base.radix);
      return this.padNumber(false, base.prefix, trait === "UpperHex" ? text.toUpperCase() : text);
    }
    const digits = n < 0n ? -n : n;
    const text = trait.endsWith("Exp") ? scientific({ digits, exponent: 0 }, precision) : digits;
    this.padNumber(n < 0n, "", this.cased(`${text}`));
  }

  private float(n: number, single: boolean): void {
    if (Number.isNaN(n)) return this.number("", "NaN");
    const digits = Number.isFinite(n) ? floatDigits(Math.abs(n), single, this.spec) : "inf";
    this.padNumber(n < 0 || Object.is(n, -0), "", this.cased(digits));
  }

  private cased(digits: string): string {
    return this.spec.trait === "UpperExp" ? digits.replace("e", "E") : digits;
  }

  private number(lead: string, digits: string): void {
    const { zero, width = 0 } = this.spec;
    if (zero) this.write(lead + digits.padStart(width - lead.length, "0"));
    else this.fill(lead + digits, ">");
  }

  private signedWidth(): number {
    const [bits, ...others] = new Set(this.type ? signedWidths(this.type) : []);
    if (bits && others.length === 0) return bits;
    return unsupported("a negative number in hex inside a value of this type");
  }
}

/** A struct or a variant, of which so many fields have been started. `entry` wrote the latest. */
interface Started {
  readonly value: Data;
  readonly group: DebugGroup;
  done: number;
  entry: Formatter | undefined;
}

function startDerived(value: Data, formatter: Formatter): Started {
  const { shape, name } = value.variant;
  const group = new DebugGroup(formatter, shape === "named" ? "struct" : "tuple", name).start();
  return { value, group, done: 0, entry: undefined };
}

function hasDerivedDebug(value: Value): value is Data {
  if (!(value instanceof Data) || value.own?.method("Debug", "fmt")) return false;
  const { owner, shown } = value.variant;
  return !isTransparent(owner) && owner !== phantom && !shown && !isRange(value);
}

const phantom = "std::marker::PhantomData";

const isTransparent = (owner: string) =>
  owner === "std::num::Wrapping" || owner === "std::num::Saturating";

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
