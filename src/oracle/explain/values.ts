/** Rust's `Debug`, cut short, so that showing every item of a run costs little for each. */
import { Failure } from "../../base/errors.js";
import { Compound, tuple } from "../../datalog/term.js";
import { debugSpec, Formatter } from "../../rust/runtime/formatter.js";
import { TextBuffer, writeFailed } from "../../rust/runtime/sink.js";
import { Data, pointee, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";

const mostItems = 20;
const mostParts = 100;
const mostCharacters = 400;

/** A hand-written `fmt` is the program's own code, so what it prints is not let out. */
export function showValue(value: Value, { trace }: Run): string {
  if (typeof value === "bigint") return String(value);
  let text = "";
  const show = () => void (text = brief(value, { parts: mostParts }));
  trace.diverted(() => undefined, show);
  return clipped(text, mostCharacters);
}

export function clipped(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…`;
}

interface Allowance {
  parts: number;
}

/** What has no `Debug`, such as a closure or a future, is `_`. */
function brief(value: Value, allowance: Allowance): string {
  if (allowance.parts-- <= 0) return "…";
  const buffer = new TextBuffer();
  try {
    new BriefFormatter(buffer, allowance).value(pointee(value));
    return buffer.text;
  } catch (error) {
    if (error instanceof Failure || error === writeFailed) return "_";
    throw error;
  }
}

const rest = {};

class BriefFormatter extends Formatter {
  constructor(
    buffer: TextBuffer,
    private readonly allowance: Allowance,
  ) {
    super(buffer, debugSpec);
  }

  override part(value: Value): void {
    this.write(value === rest ? "…" : brief(value, this.allowance));
  }

  /** A page's rules make terms of their own, named as in `left(A)`, or as long as a `list`. */
  override value(value: Value): void {
    const isRulesOwn = value instanceof Compound && !(value instanceof Data) && value.args.length;
    if (isRulesOwn) this.debugTuple(value.name, first(value.args, rest));
    else super.value(typeof value === "string" ? clipped(value, mostCharacters) : value);
  }

  override debugList(items: Iterable<Value>): void {
    super.debugList(first(items, rest));
  }

  override debugSet(items: Iterable<Value>): void {
    super.debugSet(first(items, rest));
  }

  override debugMap(pairs: Iterable<Value>): void {
    super.debugMap(first(pairs, tuple(rest, rest)));
  }
}

function* first<T>(items: Iterable<T>, more: T): Generator<T> {
  let count = 0;
  for (const item of items) {
    if (count++ === mostItems) return yield more;
    yield item;
  }
}
