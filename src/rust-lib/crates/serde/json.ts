/** The `serde_json` crate, without the features that change its numbers or the order of keys. */
import { alias, functions, implement, methods, opaque } from "../../../rust/library.js";
import type { Call, Library } from "../../../rust/library.js";
import { fits, integerRange } from "../../../rust/runtime/numbers.js";
import { Sequence, type Data, type Value } from "../../../rust/runtime/value.js";
import { MapValue } from "../../std/collections/keyed.js";
import { option } from "../../std/option.js";
import { err, ok } from "../../std/result.js";
import { bytesOf } from "../../std/utf8.js";
import type { Type } from "../../../rust/types/type.js";
import { byteArray } from "../bytes.js";
import { Refusal } from "./form.js";
import { JsonError, JsonFault } from "./json-error.js";
import { JsonReader } from "./json-read.js";
import { JsonNumber, toJsonValue, valueType, type Json } from "./json-value.js";
import { jsonOf, printJson } from "./json-write.js";
import { formOf } from "./standard.js";

function resultOf(attempt: () => Value): Data {
  try {
    return ok(attempt());
  } catch (fault) {
    if (fault instanceof JsonFault) return err(fault.error);
    if (fault instanceof Refusal) return err(new JsonError("data", fault.text));
    throw fault;
  }
}

/** A `Result<_, serde_json::Error>` of what `finish` makes of the value's JSON: by default, text. */
function toJson(
  value: Value,
  type: Type,
  call: Call,
  finish: (json: Json) => Value = printJson,
): Data {
  return resultOf(() => finish(jsonOf(value, formOf(type, "Serialize", true, call.machine))));
}

/** `serde_json::from_slice`: a `Result<T, serde_json::Error>`. */
export function fromJson(data: Uint8Array, type: Type, call: Call): Data {
  return resultOf(() => {
    const reader = new JsonReader(data);
    const value = reader.value(formOf(type, "Deserialize", true, call.machine));
    return reader.next() ? reader.failAtNext("trailing characters") : value;
  });
}

const writing = (finish: (json: Json) => Value) => (value: Value, call: Call) =>
  toJson(value, call.type("T"), call, finish);
const reading = (input: Value, call: Call) => fromJson(byteArray(input), call.type("T"), call);
const pretty = (json: Json) => printJson(json, "");

/** The item at a key of an object, or at a position in an array. */
function lookUp({ args: [inside] }: Data, index: Value): Value | undefined {
  if (inside instanceof MapValue && typeof index === "string") return inside.get(index);
  if (inside instanceof Sequence && typeof index === "bigint")
    return inside.items.get(Number(index));
  return undefined;
}

function numberIn({ args: [inside] }: Data, type: string): Value | undefined {
  if (!(inside instanceof JsonNumber)) return undefined;
  const { value } = inside;
  if (type === "f64") return Number(value);
  return typeof value === "bigint" && fits(value, integerRange(type)) ? value : undefined;
}

const is = (name: string) => (value: Data) => value.name === name;
const as = (name: string) => (value: Data) =>
  option(value.name === name ? value.args[0] : undefined);

const valueLibrary: Library = [
  valueType,
  opaque("serde_json::Number", { lacks: ["Copy", "Default", "PartialOrd", "Ord"] }),
  alias("serde_json::Map<K, V>", "BTreeMap<K, V>"),
  implement("Default for serde_json::Value", { default: () => toJsonValue(null) }),
  ...["&str", "&String", "String", "usize"].map((index) =>
    implement(`Index<${index}> for serde_json::Value`, {
      "type Output = serde_json::Value": null,
      index: (value: Data, at: Value) => lookUp(value, at) ?? toJsonValue(null),
    }),
  ),
  methods("serde_json::Value", {
    "get(&self, I) -> Option<&Self>": (value: Data, at: Value) => option(lookUp(value, at)),
    "is_null(&self) -> bool": is("Null"),
    "is_boolean(&self) -> bool": is("Bool"),
    "is_number(&self) -> bool": is("Number"),
    "is_string(&self) -> bool": is("String"),
    "is_array(&self) -> bool": is("Array"),
    "is_object(&self) -> bool": is("Object"),
    "as_bool(&self) -> Option<bool>": as("Bool"),
    "as_str(&self) -> Option<&str>": as("String"),
    "as_array(&self) -> Option<&Vec<Self>>": as("Array"),
    "as_object(&self) -> Option<&BTreeMap<String, Self>>": as("Object"),
    "as_i64(&self) -> Option<i64>": (value: Data) => option(numberIn(value, "i64")),
    "as_u64(&self) -> Option<u64>": (value: Data) => option(numberIn(value, "u64")),
    "as_f64(&self) -> Option<f64>": (value: Data) => option(numberIn(value, "f64")),
  }),
];

export const jsonLibrary: Library = [
  ...valueLibrary,
  opaque("serde_json::Error", { lacks: ["Clone", "Copy", "PartialEq", "Default"] }),
  implement("Error for serde_json::Error"),
  methods("serde_json::Error", {
    "line(&self) -> usize": ({ details }: JsonError) => BigInt(details.line),
    "column(&self) -> usize": ({ details }: JsonError) => BigInt(details.column),
    "is_syntax(&self) -> bool": ({ category }: JsonError) => category === "syntax",
    "is_data(&self) -> bool": ({ category }: JsonError) => category === "data",
    "is_eof(&self) -> bool": ({ category }: JsonError) => category === "eof",
  }),
  alias("serde_json::Result<T>", "Result<T, serde_json::Error>"),
  functions("serde_json", {
    "to_string<T>(&T) -> serde_json::Result<String>": writing(printJson),
    "to_string_pretty<T>(&T) -> serde_json::Result<String>": writing(pretty),
    "to_vec<T>(&T) -> serde_json::Result<Vec<u8>>": writing((json) => bytesOf(printJson(json))),
    "to_vec_pretty<T>(&T) -> serde_json::Result<Vec<u8>>": writing((json) => bytesOf(pretty(json))),
    "to_value<T>(T) -> serde_json::Result<serde_json::Value>": writing(toJsonValue),
    "from_str<T>(&str) -> serde_json::Result<T>": reading,
    "from_slice<T>(&[u8]) -> serde_json::Result<T>": reading,
  }),
];
