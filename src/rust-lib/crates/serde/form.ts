/** serde's data model: the form that a type has in every format. */
import type { Span } from "../../../base/source.js";
import { tuple, type Compound } from "../../../datalog/term.js";
import type { Library, TypeDeclaration } from "../../../rust/library.js";
import type { Value } from "../../../rust/runtime/value.js";
import type { Type } from "../../../rust/types/type.js";

export type Form =
  /** `any` is `serde_json::Value`, which only a format that describes itself can read. */
  | { readonly kind: "bool" | "char" | "bytes" | "any" }
  | { readonly kind: "string"; readonly expecting: string }
  | { readonly kind: "integer" | "float"; readonly name: string }
  | { readonly kind: "option" | "sequence"; readonly item: Form }
  /** Its value is a `Sequence` of pairs. */
  | { readonly kind: "map"; readonly key: Form; readonly value: Form }
  | RecordForm
  | EnumForm
  /** A type that travels as another. `from` may throw a `Refusal`. */
  | {
      readonly kind: "proxy";
      readonly form: Form;
      into(value: Value): Value;
      from(value: Value): Value;
    };

/** A struct, a variant, a tuple or an array. A `newtype` travels as its one field does. */
export interface RecordForm {
  readonly kind: "record";
  readonly shape: "unit" | "newtype" | "tuple" | "named";
  /** What an error says was expected: `struct Point`. */
  readonly expecting: string;
  /** Whether an error about too few fields adds how many there should be. */
  readonly counted?: boolean;
  /** A newtype that is its field even in being absent. */
  readonly transparent?: boolean;
  readonly denyUnknown?: boolean;
  /** Whether it has a field that `#[serde(skip)]` or its like keeps from travelling. */
  readonly skips?: boolean;
  /** Those that travel, in their order. */
  readonly fields: readonly FieldForm[];
  make(fields: readonly Value[]): Value;
}

export interface FieldForm {
  /** Its name comes first, and then any aliases. */
  readonly names: readonly string[];
  /** A function, since a type may contain itself. */
  form(): Form;
  of(whole: Value): Value;
  /** Whether this value of the field is left out. */
  readonly omits?: (field: Value) => boolean;
  /** Its value when the input has none. */
  readonly fallback?: () => Value;
}

export interface EnumForm {
  readonly kind: "enum";
  readonly name: string;
  /** Where the variant's name goes: around the content, nowhere, or in the field `tag`. */
  readonly tagging: "external" | "untagged" | { readonly tag: string };
  /** What an error says was expected of a variant's index. */
  readonly expecting: string;
  readonly cases: readonly { readonly names: readonly string[]; readonly content: RecordForm }[];
  indexOf(value: Value): number;
  readonly span?: Span;
}

export const integer = (name: string): Form => ({ kind: "integer", name });

export function tupleForm(items: readonly Form[], expecting?: string): RecordForm {
  return {
    kind: "record",
    shape: "tuple",
    expecting: expecting ?? `a tuple of size ${items.length}`,
    fields: items.map((form, i) => ({
      names: [`${i}`],
      form: () => form,
      of: (whole) => (whole as Compound).args[i],
    })),
    make: (values) => tuple(...values),
  };
}

export function proxy(
  form: Form,
  into: (value: never) => Value,
  from: (value: never) => Value,
): Form {
  return { kind: "proxy", form, into, from };
}

/** What a form depends on besides its type. */
export interface Forms {
  /** JSON is readable and bincode is not. */
  readonly readable: boolean;
  of(type: Type): Form;
}

/** `derived` is the form that `#[derive]` would give the declaration. */
export type SerdeForm = "derived" | ((args: readonly Type[], forms: Forms) => Form);

/** How a library's type says its form. */
function withSerde(type: TypeDeclaration, serde: SerdeForm = "derived"): TypeDeclaration {
  return Object.assign({ serde }, type);
}

/** For a library whose structs and enums all derive their forms. */
export function derivingSerde(library: Library): Library {
  return library.map((it) => (it.kind === "type" && it.form !== "opaque" ? withSerde(it) : it));
}

/** A value that its type does not accept, in serde's words. Each format makes it its own error. */
export class Refusal extends Error {
  /** Without a `text`, we know that the real crate refuses and not what it says. */
  constructor(readonly text?: string) {
    super(text);
  }
}

export function expectingOf(form: Form): string {
  switch (form.kind) {
    case "integer":
    case "float":
      return form.name;
    case "string":
    case "record":
      return form.expecting;
    case "proxy":
      return expectingOf(form.form);
    case "enum":
      return `enum ${form.name}`;
    default:
      return expectations[form.kind];
  }
}

const expectations = {
  bool: "a boolean",
  char: "a character",
  bytes: "byte array",
  any: "any valid JSON value",
  option: "option",
  sequence: "a sequence",
  map: "a map",
};

/** The fields of `whole` that are written, each with its value. */
export function writtenFields(form: RecordForm, whole: Value): [FieldForm, Value][] {
  return form.fields
    .map((field): [FieldForm, Value] => [field, field.of(whole)])
    .filter(([field, value]) => form.shape === "newtype" || !field.omits?.(value));
}
