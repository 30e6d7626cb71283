/** What serde says of JSON that is well formed, and is not what a type wants. */
import { quoted } from "../../../rust/runtime/escape.js";
import type { Value } from "../../../rust/runtime/value.js";
import { none } from "../../std/option.js";
import { expectingOf, Refusal, type EnumForm, type Form, type RecordForm } from "./form.js";
import { Float, Members, type Json } from "./json-value.js";
import { printJson } from "./json-write.js";

export function refuse(text?: string): never {
  throw new Refusal(text);
}

/** Only an option may be left out. */
export function missing(name: string, form: Form): Value {
  if (form.kind === "record" && form.transparent)
    return form.make([missing(name, form.fields[0].form())]);
  return form.kind === "option" ? none : refuse(`missing field \`${name}\``);
}

export function caseNamed(name: string, { cases }: EnumForm): RecordForm {
  return (
    cases.find(({ names }) => names.includes(name))?.content ?? unknown("variant", name, cases)
  );
}

export function unknown(
  what: string,
  name: string,
  known: readonly { names: readonly string[] }[],
): never {
  const all = known.flatMap(({ names }) => names.toSorted()).map((it) => `\`${it}\``);
  const choice = all.length > 2 ? `one of ${all.join(", ")}` : all.join(" or ");
  const help = all.length === 0 ? `there are no ${what}s` : `expected ${choice}`;
  return refuse(`unknown ${what} \`${name}\`, ${help}`);
}

export function invalid(fault: "type" | "value", json: Json, form: Form): never {
  return refuse(`invalid ${fault}: ${described(json)}, expected ${expectingOf(form)}`);
}

function described(json: Json): string {
  if (json === null) return "null";
  if (typeof json === "string") return `string ${quoted(json, '"')}`;
  if (typeof json === "boolean") return `boolean \`${json}\``;
  if (typeof json === "bigint") return `integer \`${json}\``;
  if (json instanceof Float) return `floating point \`${printJson(json)}\``;
  return json instanceof Members ? "map" : "sequence";
}
