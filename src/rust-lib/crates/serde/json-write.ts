/** A value's JSON, as serde_json writes it. */
import { Unsupported } from "../../../base/errors.js";
import { checkLimit, checkMemory, limitsInForce } from "../../../base/limits.js";
import type { Compound } from "../../../datalog/term.js";
import {
  exactDecimal,
  positional,
  readFloat32,
  roundDecimal,
  scientific,
  shortestDecimal,
  type Decimal,
} from "../../../rust/runtime/decimal.js";
import { numberOf } from "../../../rust/runtime/numbers.js";
import type { Char, Sequence, Value } from "../../../rust/runtime/value.js";
import { isSome, payload } from "../../std/option.js";
import { byteArray } from "../bytes.js";
import { writtenFields, type EnumForm, type Form, type RecordForm } from "./form.js";
import { JsonError, JsonFault } from "./json-error.js";
import { Float, fromJsonValue, Members, type Json } from "./json-value.js";

export function jsonOf(value: Value, form: Form): Json {
  checkMemory(limitsInForce());
  switch (form.kind) {
    case "bool":
    case "integer":
    case "string":
      return value as boolean | bigint | string;
    case "float":
      return new Float(numberOf(value), form.name === "f32");
    case "char":
      return (value as Char).text;
    case "bytes":
      return Array.from(byteArray(value), BigInt);
    case "option":
      return isSome(value) ? jsonOf(payload(value), form.item) : null;
    case "sequence":
      return Array.from((value as Sequence).items, (item) => jsonOf(item, form.item));
    case "map": {
      const entries = Array.from((value as Sequence).items, (entry) => (entry as Compound).args);
      return new Members(entries.map(([k, v]) => [keyOf(k, form.key), jsonOf(v, form.value)]));
    }
    case "record":
      return recordOf(value, form);
    case "enum":
      return variantOf(value, form);
    case "proxy":
      return jsonOf(form.into(value), form.form);
    case "any":
      return fromJsonValue(value);
  }
}

function recordOf(value: Value, form: RecordForm): Json {
  if (form.shape === "unit") return null;
  if (form.shape === "newtype") return jsonOf(form.fields[0].of(value), form.fields[0].form());
  const fields = writtenFields(form, value).map(
    ([field, it]) => [field.names[0], jsonOf(it, field.form())] as const,
  );
  return form.shape === "named" ? new Members(fields) : fields.map(([, json]) => json);
}

function variantOf(value: Value, { cases, indexOf, tagging, span }: EnumForm): Json {
  const { names, content } = cases[indexOf(value)];
  const json = recordOf(value, content);
  if (tagging === "untagged") return json;
  if (tagging === "external")
    return content.shape === "unit" ? names[0] : new Members([[names[0], json]]);
  if (!holdsFields(content))
    throw new Unsupported("`#[serde(tag)]` around anything but a struct is not supported", span);
  return new Members([[tagging.tag, names[0]], ...(json instanceof Members ? json.entries : [])]);
}

/** Whether a variant's content can share an object with its tag. */
export function holdsFields(content: RecordForm): boolean {
  if (content.shape !== "newtype") return content.shape !== "tuple";
  const inner = content.fields[0].form();
  return inner.kind === "record" && inner.shape === "named";
}

/** A key is a string, so a number or a `bool` is put in quotes. */
function keyOf(key: Value, form: Form): string {
  const json = jsonOf(key, form);
  if (typeof json === "string") return json;
  if (json instanceof Float && !Number.isFinite(json.value))
    throw new JsonFault(new JsonError("syntax", "float key must be finite (got NaN or +/-inf)"));
  if (typeof json !== "object" || json instanceof Float) return printJson(json);
  throw new JsonFault(new JsonError("syntax", "key must be a string"));
}

/** With a `margin`, each item has a line of its own. */
export function printJson(json: Json, margin?: string): string {
  if (typeof json === "string") return JSON.stringify(json);
  if (json === null || typeof json !== "object") return `${json}`;
  if (json instanceof Float) return printFloat(json);
  const inner = margin === undefined ? undefined : `${margin}  `;
  const colon = margin === undefined ? ":" : ": ";
  const [open, close] = json instanceof Members ? "{}" : "[]";
  const items =
    json instanceof Members
      ? json.entries.map(([key, item]) => printJson(key) + colon + printJson(item, inner))
      : json.map((item) => printJson(item, inner));
  checkLimit(
    limitsInForce(),
    "size",
    items.reduce((size, { length }) => size + length + 1, 1),
  );
  if (margin === undefined || items.length === 0) return open + items.join(",") + close;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
}

function printFloat({ value, single }: Float): string {
  if (!Number.isFinite(value)) return "null";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const decimal = evenOnTie(shortestDecimal(Math.abs(value), single), Math.abs(value), single);
  const magnitude = decimal.exponent + `${decimal.digits}`.length - 1;
  const [least, greatest] = single ? [-6, 12] : [-5, 15];
  if (magnitude < least || magnitude > greatest)
    return sign + scientific(decimal).replace(/e(?!-)/, "e+");
  return sign + positional(decimal) + (decimal.exponent >= 0 ? ".0" : "");
}

/** Of two shortest spellings that are equally near, `Display` takes the upper, and JSON the even. */
function evenOnTie(shortest: Decimal, n: number, single: boolean): Decimal {
  const even = roundDecimal(exactDecimal(n), shortest.exponent);
  return (single ? readFloat32 : Number)(`${even.digits}e${even.exponent}`) === n ? even : shortest;
}
