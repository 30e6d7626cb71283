/** JSON's lists and objects, whatever is to be made of them. */
import { Refusal } from "./form.js";
import { JsonError, JsonFault } from "./json-error.js";
import { isDigit, Scanner } from "./json-scanner.js";
import { Float, Members, type Json } from "./json-value.js";

const deepest = 127;

export class Parser extends Scanner {
  private depth = 0;

  /** Gives a refusal the place that the input has reached. */
  placing<T>(read: () => T): T {
    try {
      return read();
    } catch (fault) {
      if (!(fault instanceof Refusal)) throw fault;
      throw new JsonFault(new JsonError("data", fault.text, this.position()));
    }
  }

  /** Reads what follows an opening bracket. */
  nested<T>(read: () => T): T {
    if (this.depth === deepest) this.failAtNext("recursion limit exceeded");
    this.take();
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /**
   * Reads a list or an object. `read` asks `more` before each item. The closing bracket is taken
   * even after a refusal, which shows in the refusal's place.
   */
  bracketed<T>(read: (more: () => boolean) => T): T {
    const isList = this.peek() === "[";
    let count = 0;
    return this.placing(() => {
      let result: T;
      try {
        result = this.nested(() => read(() => this.hasMore(isList, count++ === 0)));
      } catch (fault) {
        if (fault instanceof Refusal) this.closeAfterRefusal(isList);
        throw fault;
      }
      this.close(isList);
      return result;
    });
  }

  /** Reads each item of a list, or each member of an object. */
  each<T>(read: () => T): T[] {
    return this.bracketed((more) => {
      const items: T[] = [];
      while (more()) items.push(read());
      return items;
    });
  }

  colon(): void {
    if (this.nextIn("an object") !== ":") this.failAtNext("expected `:`");
    this.take();
  }

  any(): Json {
    const next = this.nextIn("a value");
    if (next === "[") return this.each(() => this.any());
    if (next !== "{") return this.scalar();
    return new Members(
      this.each(() => {
        const key = this.string();
        this.colon();
        return [key, this.any()];
      }),
    );
  }

  scalar(): Exclude<Json, Json[] | Members> {
    const next = this.nextIn("a value");
    if (next === '"') return this.string();
    if (next === "-" || isDigit(next)) {
      const number = this.number();
      return typeof number === "bigint" ? number : new Float(number);
    }
    const constant = [null, true, false].find((it) => `${it}`.startsWith(next));
    if (constant === undefined) return this.failAtNext("expected value");
    this.word(`${constant}`);
    return constant;
  }

  /** Passes over a value that no field wants. It is checked less, and may nest to any depth. */
  skip(): void {
    const next = this.nextIn("a value");
    if (next === '"') this.stringBytes(true);
    else if (next === "-" || isDigit(next)) this.skipNumber();
    else if (next === "[" || next === "{") this.skipItems(this.take() === "[");
    else this.scalar();
  }

  private skipItems(isList: boolean): void {
    const [close, what] = isList ? (["]", "a list"] as const) : (["}", "an object"] as const);
    for (let first = true; this.nextIn(what) !== close; first = false) {
      if (!first && !this.accept(",")) this.failAtNext(`expected \`,\` or \`${close}\``);
      if (!isList) {
        if (this.nextIn(what) !== '"') this.failAtNext("key must be a string");
        this.stringBytes(true);
        this.colon();
      }
      this.skip();
    }
    this.take();
  }

  private hasMore(isList: boolean, first: boolean): boolean {
    const close = isList ? "]" : "}";
    if (this.nextIn(isList ? "a list" : "an object") === close) return false;
    if (!first && !this.accept(",")) this.failAtNext(`expected \`,\` or \`${close}\``);
    if (this.nextIn("a value") === close) this.failAtNext("trailing comma");
    if (!isList && this.peek() !== '"') this.failAtNext("key must be a string");
    return true;
  }

  private close(isList: boolean): void {
    this.nextIn(isList ? "a list" : "an object");
    if (this.accept(isList ? "]" : "}")) return;
    const isComma = isList ? this.accept(",") && this.next() === "]" : this.peek() === ",";
    this.failAtNext(isComma ? "trailing comma" : "trailing characters");
  }

  private closeAfterRefusal(isList: boolean): void {
    this.next();
    if (!this.accept(isList ? "]" : "}") && isList && this.accept(",")) this.next();
  }
}
