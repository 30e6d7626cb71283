/** Reads JSON as a type, stopping at the first thing that serde_json would refuse. */
import { plural } from "../../../base/plural.js";
import { Unsupported } from "../../../base/errors.js";
import { tuple } from "../../../datalog/term.js";
import { cast, fits, floatOf, integerRange } from "../../../rust/runtime/numbers.js";
import { Char, Sequence, unsupported, type Value } from "../../../rust/runtime/value.js";
import { none, some } from "../../std/option.js";
import { byteArray, Bytes } from "../bytes.js";
import { integer, Refusal } from "./form.js";
import type { EnumForm, FieldForm, Form, RecordForm } from "./form.js";
import { Parser } from "./json-parser.js";
import { caseNamed, invalid, missing, refuse, unknown } from "./json-refusals.js";
import { isDigit } from "./json-scanner.js";
import { Float, Members, toJsonValue, type Json } from "./json-value.js";
import { holdsFields } from "./json-write.js";

export class JsonReader extends Parser {
  /**
   * An enum with no tag around it is first read whole, and then taken apart, by rules that differ
   * a little. While we do the second, this is the enum.
   */
  private buffered?: EnumForm;

  value(form: Form): Value {
    switch (form.kind) {
      case "bool":
      case "integer":
      case "float":
      case "char":
      case "string":
        return this.placing(() => this.primitive(form));
      case "bytes":
        if (this.next() === '"') unsupported("reading `Bytes` from a JSON string");
        this.expect("[", form);
        return new Bytes(byteArray(new Sequence(this.each(() => this.value(integer("u8"))))));
      case "option":
        if (this.next() !== "n") return some(this.value(form.item));
        this.word("null");
        return none;
      case "sequence":
        this.expect("[", form);
        return new Sequence(this.each(() => this.value(form.item)));
      case "map":
        this.expect("{", form);
        return new Sequence(this.each(() => tuple(this.key(form.key), this.member(form.value))));
      case "record":
        return this.record(form);
      case "enum":
        return form.tagging === "external" ? this.variant(form) : this.bufferedVariant(form);
      case "proxy": {
        const inner = this.value(form.form);
        return this.placing(() => form.from(inner));
      }
      case "any":
        return toJsonValue(this.any());
    }
  }

  override placing<T>(read: () => T): T {
    return this.buffered ? read() : super.placing(read);
  }

  private primitive(form: Form): Value {
    if (form.kind === "integer" && form.name.endsWith("128")) return this.wideInteger(form.name);
    const json = this.opening();
    if (form.kind === "bool" && typeof json === "boolean") return json;
    if (form.kind === "string" && typeof json === "string") return json;
    if (form.kind === "float" && json instanceof Float) return floatOf(json.value, form.name);
    if (form.kind === "float" && typeof json === "bigint") return cast(json, form.name);
    if (form.kind === "integer" && typeof json === "bigint")
      return fits(json, integerRange(form.name)) ? json : invalid("value", json, form);
    if (form.kind === "char" && typeof json === "string")
      return [...json].length === 1 ? Char.of(json) : invalid("value", json, form);
    return invalid("type", json, form);
  }

  private wideInteger(name: string): bigint {
    this.refuseBuffered("a 128-bit integer");
    if (this.nextIn("a value") === "-" && name === "u128") this.failAtNext("number out of range");
    const n = (this.accept("-") ? -1n : 1n) * BigInt(this.wholeDigits());
    return fits(n, integerRange(name)) ? n : this.fail("number out of range");
  }

  /** A scalar, or an empty list or object for one that starts here and is not taken. */
  private opening(): Json {
    const next = this.nextIn("a value");
    return next === "[" ? [] : next === "{" ? new Members([]) : this.scalar();
  }

  private expect(starts: string, form: Form): void {
    if (!starts.includes(this.nextIn("a value")))
      this.placing(() => invalid("type", this.opening(), form));
  }

  private member(form: Form): Value {
    this.colon();
    return this.value(form);
  }

  private key(form: Form): Value {
    if (form.kind === "option") return some(this.key(form.item));
    if (form.kind === "record" && form.shape === "newtype")
      return form.make([this.key(form.fields[0].form())]);
    if (form.kind !== "integer" && form.kind !== "float" && form.kind !== "bool")
      return this.value(form);
    this.refuseBuffered("a key that is not a string");
    if (form.kind === "bool") {
      const text = this.string();
      if (text !== "true" && text !== "false") unsupported("a malformed `bool` key in JSON");
      return text === "true";
    }
    this.take();
    if (!isDigit(this.peek()) && this.peek() !== "-")
      this.fail("invalid value: expected key to be a number in quotes");
    const number = this.value(form);
    return this.accept('"') ? number : this.failAtNext('expected `"`');
  }

  private record(form: RecordForm, tag?: string): Value {
    if (form.shape === "newtype") {
      const inner = form.fields[0].form();
      return form.make([
        tag === undefined ? this.value(inner) : this.record(inner as RecordForm, tag),
      ]);
    }
    if (form.shape === "unit") {
      if (/[[{]/.test(this.next())) this.refuseBuffered("a list or an object for a unit");
      this.expect("n", form);
      this.word("null");
      return form.make([]);
    }
    this.expect(form.shape === "named" ? "[{" : "[", form);
    const read = this.peek() === "[" ? this.inOrder : this.byName;
    return this.bracketed((more) => form.make(read.call(this, form, more, tag)));
  }

  private inOrder(form: RecordForm, more: () => boolean): Value[] {
    const { fields, expecting, counted } = form;
    const count = counted ? ` with ${plural(fields.length, "element")}` : "";
    const values = fields.map((field, i) => {
      if (more()) return this.value(field.form());
      return field.fallback?.() ?? refuse(`invalid length ${i}, expected ${expecting}${count}`);
    });
    return this.buffered && more() ? refuse() : values;
  }

  private byName({ fields, denyUnknown }: RecordForm, more: () => boolean, tag?: string): Value[] {
    const found = new Map<FieldForm, Value>();
    while (more()) {
      const name = this.string();
      const field = name === tag ? undefined : fields.find(({ names }) => names.includes(name));
      if (!field && denyUnknown && name !== tag) this.placing(() => unknown("field", name, fields));
      if (field && found.has(field)) refuse(`duplicate field \`${field.names[0]}\``);
      this.colon();
      if (field) found.set(field, this.value(field.form()));
      else this.skip();
    }
    return fields.map(
      (field) => found.get(field) ?? field.fallback?.() ?? missing(field.names[0], field.form()),
    );
  }

  private variant(form: EnumForm): Value {
    const next = this.nextIn("a value");
    const named = () => this.placing(() => caseNamed(this.string(), form));
    if (next === '"') {
      const content = named();
      if (content.shape === "unit") return content.make([]);
      const shape = content.shape === "named" ? "struct" : content.shape;
      return refuse(`invalid type: unit variant, expected ${shape} variant`);
    }
    if (next !== "{") return this.buffered ? refuse() : this.failAtNext("expected value");
    const value = this.nested(() => {
      if (this.nextIn("an object") !== '"') {
        if (this.buffered) refuse();
        this.failAtNext(this.peek() === "}" ? "expected value" : "key must be a string");
      }
      const content = named();
      this.colon();
      return this.record(content.shape === "unit" ? { ...content, expecting: "unit" } : content);
    });
    this.nextIn("an object");
    return this.accept("}") ? value : this.buffered ? refuse() : this.fail("expected value");
  }

  private bufferedVariant(form: EnumForm): Value {
    const { tagging, cases, name } = form;
    const start = this.at;
    if (typeof tagging === "object") {
      const content = this.taggedCase(form, tagging.tag);
      if (!holdsFields(content)) this.again(start, form, () => this.refuseBuffered("this variant"));
      if (content.shape === "unit") return content.make([]);
      return this.again(start, form, () => this.record(content, tagging.tag));
    }
    const json = this.any();
    for (const { content } of cases) {
      if (content.shape === "named" && Array.isArray(json)) continue;
      if (content.shape === "unit" && json !== null) continue;
      try {
        return this.again(start, form, () => this.record(content));
      } catch (fault) {
        if (!(fault instanceof Refusal)) throw fault;
      }
    }
    return refuse(`data did not match any variant of untagged enum ${name}`);
  }

  /** Reads the whole object for the sake of its tag. */
  private taggedCase(form: EnumForm, tag: string): RecordForm {
    if (this.next() === "[")
      throw new Unsupported("reading a list as an enum with a `tag` is not supported", form.span);
    this.expect("{", { kind: "string", expecting: `internally tagged enum ${form.name}` });
    return this.bracketed((more) => {
      let content: RecordForm | undefined;
      while (more()) {
        const isTag = this.string() === tag;
        if (isTag && content) refuse(`duplicate field \`${tag}\``);
        this.colon();
        if (isTag && this.next() !== '"') this.refuseBuffered("a tag that is not a string");
        if (!isTag) this.any();
        else {
          const name = this.value({ kind: "string", expecting: "variant identifier" }) as string;
          content = this.placing(() => caseNamed(name, form));
        }
      }
      return content ?? refuse(`missing field \`${tag}\``);
    });
  }

  /** Goes over the value just read once more. */
  private again<T>(start: number, form: EnumForm, read: () => T): T {
    const { at, buffered } = this;
    [this.at, this.buffered] = [start, form];
    try {
      return read();
    } finally {
      [this.at, this.buffered] = [at, buffered];
    }
  }

  private refuseBuffered(what: string): void {
    if (!this.buffered) return;
    const message = `reading ${what} under \`tag\` or \`untagged\` is not supported`;
    throw new Unsupported(message, this.buffered.span);
  }
}
