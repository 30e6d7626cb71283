/** A JSON document, and the `serde_json::Value` that a program holds it as. */
import { sameTerm } from "../../../datalog/term.js";
import { constructorOf, enumeration, type TypeDeclaration } from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import { Data, Native, Sequence, unsupported } from "../../../rust/runtime/value.js";
import type { Place, Value } from "../../../rust/runtime/value.js";
import { keyOf, MapValue, valueOf } from "../../std/collections/keyed.js";
import { TreeStore } from "../../std/collections/store.js";
import { writing } from "../../std/fmt.js";
import type { Type } from "../../../rust/types/type.js";
import { named } from "../../../rust/types/type.js";
import { printJson } from "./json-write.js";

export type Json = null | boolean | bigint | Float | string | Json[] | Members;

export class Float {
  constructor(
    readonly value: number,
    readonly single = false,
  ) {}
}

export class Members {
  constructor(readonly entries: readonly (readonly [string, Json])[]) {}
}

/** `serde_json::Number`. An integer never equals a float. */
export class JsonNumber extends Native {
  constructor(readonly value: bigint | number) {
    super();
  }

  get json(): Json {
    return typeof this.value === "bigint" ? this.value : new Float(this.value);
  }

  override get nuance(): string {
    return Object.is(this.value, -0) ? "-0" : "";
  }

  override equals(other: unknown): boolean {
    return other instanceof JsonNumber && sameTerm(this.value, other.value);
  }

  override debug(formatter: Formatter): void {
    formatter.write(`Number(${printJson(this.json)})`);
  }

  override display(formatter: Formatter): void {
    formatter.write(printJson(this.json));
  }
}

function debug(value: Value, formatter: Formatter): void {
  const { name, args } = value as Data;
  if (name === "Null") return formatter.write(name);
  if (name === "Number") return formatter.part(args[0]);
  const isCollection = name === "Array" || name === "Object";
  formatter.write(name + (isCollection ? " " : "("));
  formatter.part(args[0]);
  if (!isCollection) formatter.write(")");
}

const display = (value: Value, formatter: Formatter) =>
  formatter.write(printJson(fromJsonValue(value), formatter.spec.alternate ? "" : undefined));

function ownFor(type: Type) {
  const method = (trait: string) => {
    const show = trait === "Debug" ? debug : trait === "Display" ? display : undefined;
    return (
      show &&
      ((value: Value, output: Value) =>
        writing(output as Place<Formatter>, (it) => show(value, it)))
    );
  };
  return { type, method };
}

const declared = enumeration(
  "serde_json::Value",
  {
    Null: [],
    Bool: ["bool"],
    Number: ["serde_json::Number"],
    String: ["String"],
    Array: ["Vec<serde_json::Value>"],
    Object: ["BTreeMap<String, serde_json::Value>"],
  },
  { lacks: ["Copy", "PartialOrd", "Ord"] },
);

export const valueType: TypeDeclaration = {
  ...declared,
  variants: declared.variants.map((variant) => ({ ...variant, ownFor })),
};

const own = ownFor(named("serde_json::Value"));

function variant(name: string, ...fields: Value[]): Data {
  return new Data(constructorOf(valueType, name)().variant, fields, own);
}

export function toJsonValue(json: Json): Data {
  if (json === null) return variant("Null");
  if (typeof json === "boolean") return variant("Bool", json);
  if (typeof json === "string") return variant("String", json);
  if (typeof json === "bigint") {
    if (json >= 2n ** 64n || json < -(2n ** 63n)) unsupported("a JSON number wider than 64 bits");
    return variant("Number", new JsonNumber(json));
  }
  if (json instanceof Float)
    return Number.isFinite(json.value)
      ? variant("Number", new JsonNumber(json.value))
      : variant("Null");
  if (Array.isArray(json)) return variant("Array", new Sequence(json.map(toJsonValue)));
  const add = (map: MapValue, [key, item]: readonly [string, Json]) =>
    map.set(key, toJsonValue(item));
  return variant("Object", json.entries.reduce(add, new MapValue(new TreeStore())));
}

export function fromJsonValue(value: Value): Json {
  const [inside = null] = (value as Data).args;
  if (inside instanceof JsonNumber) return inside.json;
  if (inside instanceof Sequence) return Array.from(inside.items, fromJsonValue);
  if (!(inside instanceof MapValue)) return inside as Json;
  return new Members(
    Array.from(inside.iterate(), (it) => [keyOf(it) as string, fromJsonValue(valueOf(it))]),
  );
}
