import { enumeration, type TypeDeclaration } from "../../rust/library.js";
import { displaySpec, format } from "../../rust/runtime/formatter.js";
import type { Value } from "../../rust/runtime/value.js";

/** A variant's field, if it has one, and what `Display` says given that field's own text. */
type Case = readonly [fields: readonly string[], describe: (detail: string) => string];

/** An enum of errors, whose `Debug` is the derived one. */
export function errorEnum(head: string, cases: Readonly<Record<string, Case>>): TypeDeclaration {
  const fields = Object.entries(cases).map(([name, [types]]) => [name, types] as const);
  const lacks = ["Clone", "Copy", "PartialEq", "Default"];
  const declared = enumeration(head, Object.fromEntries(fields), { lacks });
  const variants = declared.variants.map((variant) => ({
    ...variant,
    display: ([detail = ""]: readonly Value[]) =>
      cases[variant.name][1](format(detail, displaySpec)),
  }));
  return { ...declared, variants };
}
