/** Prints items whose order is open, in an order that fits the text which a search is after. */
import type { Compound } from "../../datalog/term.js";
import type { Run } from "../../world/run.js";
import type { FormatSpec } from "../syntax/format-string.js";
import type { Type } from "../types/type.js";
import { brackets, Formatter, type GroupForm } from "./formatter.js";
import { Iter } from "./iterator.js";
import type { Offer, OpenOrder } from "./open-order.js";
import { ifPure } from "./rehearsal.js";
import { shufflesOf } from "./shuffle.js";
import { pointee, type Value } from "./value.js";

/** The members' texts in turn. The caller prints each before it asks for the next. */
export function textsInTurn(order: OpenOrder, texts: ReadonlyMap<number, string>, run: Run) {
  const loud = new Map([...texts].filter(([, text]) => text !== ""));
  const lengths = [...new Set([...loud.values()].map(({ length }) => length))];
  lengths.sort((a, b) => b - a);
  const offer: Offer = (left) => {
    // Text that is held back will come out at some other point.
    if (!run.trace.isDirect) return [...left.keys()];
    const upcoming = order.foresight.upcoming();
    const fitting = lengths
      .filter((length) => length <= upcoming.length)
      .map((length) => upcoming.slice(0, length))
      .filter((text) => left.has(text));
    // If none fits, then any will end the run.
    return fitting.length > 0 ? fitting : [...left.keys()].slice(0, 1);
  };
  return order.labelsInTurn(loud, offer);
}

type Show = (formatter: Formatter, item: Value) => void;

const showValue: Show = (formatter, item) => formatter.value(pointee(item));

const showPair: Show = (formatter, pair) => {
  const [key, value] = (pair as Compound).args;
  showValue(formatter, key);
  formatter.write(": ");
  showValue(formatter, value);
};

/** Formats a placeholder of `print!`, and prints what it has so far before it chooses an order. */
export class Printer extends Formatter {
  private indent = "";

  constructor(
    private readonly run: Run,
    spec: FormatSpec,
    type?: Type,
  ) {
    super(spec, type);
  }

  override write(text: string): void {
    super.write(this.indented(text));
  }

  override debugStruct(name: string, fields: Iterable<readonly [string, Value]>, whole = true) {
    const all = [...fields];
    if (all.length === 0 || !whole) return super.debugStruct(name, all, whole);
    this.enclose("struct", name, () => {
      all.forEach(([field, value], i) => {
        this.write(`${this.separator(i)}${field}: `);
        showValue(this, value);
      });
    });
  }

  override debugTuple(name: string, fields: Iterable<Value>): void {
    const all = [...fields];
    if (all.length === 0 || (all.length === 1 && name === "")) super.debugTuple(name, all);
    else this.enclose("tuple", name, () => this.entries(Iter.of(all), showValue));
  }

  override debugList(items: Iterable<Value>): void {
    if (!hasSome(items)) super.debugList(items);
    else this.enclose("list", "", () => this.entries(items, showValue));
  }

  override debugSet(items: Iterable<Value>): void {
    if (!hasSome(items)) super.debugSet(items);
    else this.enclose("set", "", () => this.entries(items, showValue));
  }

  override debugMap(pairs: Iterable<Value>): void {
    if (!hasSome(pairs)) super.debugMap(pairs);
    else this.enclose("set", "", () => this.entries(pairs, showPair));
  }

  private enclose(form: GroupForm, name: string, writeEntries: () => void): void {
    const { open, close, margin } = brackets[form];
    const { indent, spec } = this;
    if (spec.alternate) this.indent += "    ";
    this.write(name + open + (spec.alternate ? "\n" : margin));
    writeEntries();
    this.indent = indent;
    this.write((spec.alternate ? ",\n" : margin) + close);
  }

  private entries(items: Iter, show: Show): void {
    const count = items.exactLength();
    const texts = this.textsOf(items, show);
    for (let i = 0; i < count; i++) {
      this.write(this.separator(i));
      if (items.isShuffled) this.flush();
      if (texts) super.write(texts.next().value ?? "");
      else show(this, items.pull() as Value);
    }
  }

  /** The entries' texts, if their order is open and each is the same wherever it comes. */
  private textsOf(items: Iter, show: Show): Iterator<string, void> | undefined {
    const { run, spec, type } = this;
    const textOf = (item: Value) => {
      const formatter = new Formatter(spec, type);
      show(formatter, item);
      return this.indented(formatter.text);
    };
    const shuffles = shufflesOf(items, run);
    const parts = ifPure(run, () =>
      shuffles?.map(({ order, groups }) => {
        const texts = [...groups].flatMap(([member, group]) =>
          group.map((item) => [member, textOf(item)] as const),
        );
        return { order, texts: new Map(texts), count: texts.length };
      }),
    );
    const isOneEach = parts?.every(
      ({ texts, count }) => texts.size === count && ![...texts.values()].includes(""),
    );
    if (!parts || !isOneEach) return undefined;
    return (function* () {
      for (const { order, texts } of parts) yield* textsInTurn(order, texts, run);
    })();
  }

  private separator(index: number): string {
    return index === 0 ? "" : this.spec.alternate ? ",\n" : ", ";
  }

  private indented(text: string): string {
    return this.indent === "" ? text : text.replaceAll("\n", `\n${this.indent}`);
  }

  private flush(): void {
    this.run.trace.print("stdout", this.text);
    this.text = "";
  }
}

function hasSome(items: Iterable<Value>): items is Iter {
  return items instanceof Iter && (items.length() ?? 0) > 0;
}
