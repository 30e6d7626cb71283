/** The form that `#[derive(Serialize)]` or `#[derive(Deserialize)]` gives a struct or an enum. */
import { located, Unsupported } from "../../../base/errors.js";
import { once } from "../../../base/once.js";
import { newContext } from "../../../rust/check/context.js";
import { checkAgainst } from "../../../rust/check/expressions.js";
import { finish } from "../../../rust/check/pending.js";
import { defaultOf } from "../../../rust/exec/derived.js";
import type { Machine } from "../../../rust/exec/machine.js";
import type { Callable, Data, Value } from "../../../rust/runtime/value.js";
import { parse, tokenize } from "../../../rust/syntax/parse.js";
import type { DataDefinition, VariantDefinition } from "../../../rust/types/definitions.js";
import { bind } from "../../../rust/types/substitution.js";
import { argsOf, boolType, functionType, nameOf, referenceTo } from "../../../rust/types/type.js";
import type { Type } from "../../../rust/types/type.js";
import { namesOf, optionNamed, optionsOf, type Direction, type SerdeOption } from "./attributes.js";
import type { EnumForm, FieldForm, Form, Forms, RecordForm } from "./form.js";

export interface Deriving extends Forms {
  readonly direction: Direction;
  readonly machine: Machine;
}

/** The type whose form is being derived. */
interface Container {
  readonly type: Type;
  readonly data: DataDefinition;
  readonly name: string;
  readonly options: readonly SerdeOption[];
}

export function derivedForm(type: Type, data: DataDefinition, forms: Deriving): Form {
  const options = optionsOf(data.own?.attributes ?? [], "type", forms.direction);
  const container = { type, data, options, name: data.path.replace(/.*::/, "") };
  if (data.form === "enum") return enumForm(container, forms);
  const tag = optionNamed(options, "tag");
  if (tag) throw new Unsupported("`#[serde(tag)]` on a struct is not supported", tag.span);
  return recordForm(data.variants[0], optionNamed(options, "rename_all"), container, forms);
}

function enumForm(container: Container, forms: Deriving): EnumForm {
  const { data, name, options } = container;
  const tag = optionNamed(options, "tag")?.text;
  const cases = data.variants.map((variant) => {
    const own = optionsOf(variant.attributes, "variant", forms.direction);
    const rule = optionNamed(own, "rename_all") ?? optionNamed(options, "rename_all_fields");
    return {
      names: namesOf(variant.name, "variant", own, optionNamed(options, "rename_all")),
      content: recordForm(variant, rule, container, forms),
    };
  });
  return {
    kind: "enum",
    name,
    tagging:
      tag !== undefined ? { tag } : optionNamed(options, "untagged") ? "untagged" : "external",
    expecting: `variant index 0 <= i < ${cases.length}`,
    cases,
    indexOf: (value) => data.variants.findIndex((it) => it.name === (value as Data).name),
    span: options[0]?.span,
  };
}

function recordForm(
  variant: VariantDefinition,
  rule: SerdeOption | undefined,
  container: Container,
  forms: Deriving,
): RecordForm {
  const { type, data, name, options } = container;
  const transparent = optionNamed(options, "transparent") !== undefined;
  const fields = variant.fieldNames.map((_, i) => fieldForm(variant, i, rule, container, forms));
  const travelling = fields.filter((it) => !it.skipped && !(transparent && it.phantom));
  const isNewtype = transparent || (variant.shape === "tuple" && fields.length === 1);
  if (isNewtype && travelling.length !== 1)
    throw new Unsupported("skipping the only field is not supported", variant.written?.span);
  const construct = forms.machine.constructorOf(variant, type);
  const nouns =
    data.form === "enum"
      ? { unit: "unit variant", tuple: "tuple variant", named: "struct variant" }
      : { unit: "unit struct", tuple: "tuple struct", named: "struct" };
  return {
    kind: "record",
    shape: isNewtype ? "newtype" : variant.shape,
    expecting: `${nouns[variant.shape]} ${name}${data.form === "enum" ? `::${variant.name}` : ""}`,
    counted: true,
    transparent,
    denyUnknown: optionNamed(options, "deny_unknown_fields") !== undefined,
    skips: fields.some((it) => it.skipped),
    fields: travelling,
    make: (values) =>
      construct(...fields.map((field) => values[travelling.indexOf(field)] ?? field.absent())),
  };
}

function fieldForm(
  variant: VariantDefinition,
  index: number,
  rule: SerdeOption | undefined,
  container: Container,
  forms: Deriving,
): FieldForm & { skipped: boolean; phantom: boolean; absent(): Value } {
  const { direction, machine } = forms;
  const options = optionsOf(variant.written?.fields[index].attributes ?? [], "field", direction);
  const generics = bind(container.data.parameters, argsOf(container.type));
  const type = machine.concrete(variant.fieldTypes()[index], generics);
  const of = (whole: Value) => (whole as Data).args[index];

  const defaultBy = (option: SerdeOption | undefined, result: Type) =>
    option?.text === undefined
      ? defaultOf(result, machine)
      : namedFunction(option, functionType([], result), container, machine)();
  const [own, outer] = [options, container.options].map((it) => optionNamed(it, "default"));
  const absent = () =>
    outer && !own ? of(defaultBy(outer, container.type)) : defaultBy(own, type);

  const test = optionNamed(options, "skip_serializing_if");
  const testType = functionType([referenceTo(type)], boolType);
  const omits = test && once(() => namedFunction(test, testType, container, machine));
  const skips = ["skip", direction === "Serialize" ? "skip_serializing" : "skip_deserializing"];
  return {
    names: namesOf(variant.fieldNames[index], "field", options, rule),
    form: once(() => forms.of(type)),
    of,
    omits: omits && ((value) => omits()(value) === true),
    fallback: own || outer ? absent : undefined,
    skipped: options.some((option) => skips.includes(option.name)),
    phantom: nameOf(type) === "std::marker::PhantomData",
    absent,
  };
}

/** The function whose path an option gives as a string. */
function namedFunction(
  { text = "", span }: SerdeOption,
  type: Type,
  { data, type: self }: Container,
  machine: Machine,
): Callable {
  try {
    const tokens = tokenize({ name: span.source.name, text }).map((it) => ({ ...it, span }));
    const cx = newContext(machine.program, data.own?.scope ?? machine.program.tables);
    const { node } = checkAgainst(parse("expression", tokens, span), type, cx);
    const generics = bind(data.parameters, argsOf(self));
    return machine.interpret(finish({ parameters: [], body: node }, cx), generics)() as Callable;
  } catch (error) {
    throw located(error, span);
  }
}
