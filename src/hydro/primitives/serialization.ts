/** What crosses the network or a test's port is written with bincode and read back. */
import { Unsupported } from "../../base/errors.js";
import type { Form } from "../../rust-lib/crates/serde/form.js";
import { formOf } from "../../rust-lib/crates/serde/standard.js";
import { functions, type Call, type Library } from "../../rust/library.js";

function partsOf(form: Form): Form[] {
  switch (form.kind) {
    case "option":
    case "sequence":
      return [form.item];
    case "map":
      return [form.key, form.value];
    case "proxy":
      return [form.form];
    case "record":
      return form.fields.map((field) => field.form());
    case "enum":
      return form.cases.map(({ content }) => content);
    default:
      return [];
  }
}

/** bincode writes no names, so it can read only what is always there and in the same place. */
function isIrregular(form: Form): boolean {
  if (form.kind === "record") return Boolean(form.skips) || form.fields.some((it) => it.omits);
  return form.kind === "enum" ? form.tagging !== "external" : form.kind === "any";
}

/** It looks at every part of the type, so that one that cannot travel is refused at once. */
function mayChangeInTransit(call: Call): boolean {
  const directions = ["Serialize", "Deserialize"] as const;
  try {
    const forms = new Set(directions.map((it) => formOf(call.type("T"), it, false, call.machine)));
    for (const form of forms) for (const part of partsOf(form)) forms.add(part);
    return [...forms].some(isIrregular);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const help = "help: a type that is sent needs `#[derive(Serialize, Deserialize)]`";
    throw new Unsupported(error.message, error.span, [...error.notes, help]);
  }
}

export const serializationPrimitives: Library = [
  functions("hydro_primitives", { "may_change_in_transit<T>() -> bool": mayChangeInTransit }),
];
