/** The brackets and commas of `Debug`: all on one line, or for `{:#?}` one entry to a line. */
import type { Formatter } from "./formatter.js";
import { Indented } from "./sink.js";

const brackets = {
  struct: { open: " {", close: "}", margin: " " },
  tuple: { open: "(", close: ")", margin: "" },
  list: { open: "[", close: "]", margin: "" },
  set: { open: "{", close: "}", margin: "" },
};

export type GroupForm = keyof typeof brackets;

export class DebugGroup {
  private count = 0;

  constructor(
    private readonly formatter: Formatter,
    private readonly form: GroupForm,
    private readonly name = "",
  ) {}

  /** A struct or a tuple has no brackets until it has a field. */
  private get isNamed(): boolean {
    return this.form === "struct" || this.form === "tuple";
  }

  start(): this {
    this.formatter.write(this.isNamed ? this.name : brackets[this.form].open);
    return this;
  }

  /** Gives the formatter for the entry's text. */
  startEntry(): Formatter {
    const { formatter } = this;
    const { alternate } = formatter.spec;
    const { open, margin } = brackets[this.form];
    const opening = (this.isNamed ? open : "") + (alternate ? "\n" : margin);
    const before = this.count++ === 0 ? opening : alternate ? "" : ", ";
    if (before !== "") formatter.write(before);
    return alternate ? formatter.into(new Indented(formatter.sink)) : formatter;
  }

  endEntry(entry: Formatter): void {
    if (entry.spec.alternate) entry.write(",\n");
  }

  entry(write: (entry: Formatter) => void): void {
    const entry = this.startEntry();
    write(entry);
    this.endEntry(entry);
  }

  finish(): void {
    const { formatter, form, count } = this;
    const { close, margin } = brackets[form];
    if (count === 0 && this.isNamed) return;
    if (formatter.spec.alternate) return formatter.write(close);
    if (form === "tuple" && this.name === "" && count === 1) formatter.write(",");
    formatter.write(margin + close);
  }

  /** Ends with `..`. */
  finishOpen(): void {
    const { formatter } = this;
    const { open, close, margin } = brackets[this.form];
    if (this.count === 0)
      return formatter.write(`${this.isNamed ? open : ""}${margin}..${margin}${close}`);
    formatter.write(formatter.spec.alternate ? `    ..\n${close}` : `, ..${margin}${close}`);
  }
}
