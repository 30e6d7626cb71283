/** What the ownership pass asks of a type, before generics are filled in. */
import type { Verdict } from "../../types/builtin.js";
import type { DataDefinition, VariantDefinition } from "../../types/definitions.js";
import { bind, substitute } from "../../types/substitution.js";
import {
  argsOf,
  closureKind,
  dataOf,
  isReference,
  known,
  nameOf,
  type Type,
} from "../../types/type.js";
import type { Context } from "../context.js";
import { has } from "../nodes.js";

/** False only if no value of the type has anything to drop, whatever its generics are. */
export function mayDrop(type: Type, cx: Context): boolean {
  const visit = (part: Type, within: readonly DataDefinition[]): boolean => {
    const head = known(part);
    if (head.kind === "variable" || isReference(head)) return false;
    if (head.kind !== "named" || head.name === "fn") return true;
    const { data, args } = head;
    if (data?.options.drops !== undefined) return data.options.drops;
    if (!data || data.form === "opaque" || within.includes(data))
      return args.some((arg) => visit(arg, within));
    const inside = [...within, data];
    const fields = data.variants.flatMap((variant) => fieldsOf(variant, head));
    return implementsDrop(head, cx) || fields.some((field) => visit(field, inside));
  };
  return visit(type, []);
}

export function implementsDrop(type: Type, { program: { catalogue } }: Context): boolean {
  const impls = catalogue.implsOf(catalogue.trait("Drop"));
  return impls.some((impl) => nameOf(impl.header().self) === nameOf(type));
}

/**
 * Whether a use by value leaves the place as it was. A closure that is not surely moved is left
 * for its captures to tell. A `&mut` is reborrowed.
 */
export function isCopied(type: Type, cx: Context): Verdict {
  const head = known(type);
  if (head.kind === "variable" || isReference(head)) return "yes";
  if (nameOf(head) === "fn") return closureKind(head)?.isMoved ? "no" : "maybe";
  if (cx.inference.holds(has(head, "Copy", cx)) === "no") return "no";
  const parts = argsOf(head).map((arg) => isCopied(arg, cx));
  return parts.includes("no") ? "no" : parts.includes("maybe") ? "maybe" : "yes";
}

/** What is inside the pointers that are held as their targets, such as `Box` and `Pin`. */
export function contentsOf(type: Type): Type {
  const options = dataOf(type)?.options;
  return options?.pointer && !options.handle ? contentsOf(argsOf(type)[0]) : type;
}

export function withoutBoxes(type: Type): Type {
  return nameOf(type) === "std::boxed::Box" ? withoutBoxes(argsOf(type)[0]) : type;
}

/** The fields of a tuple or a struct. Any other type has none that a path can name. */
export function fieldsIn(type: Type): readonly Type[] {
  const data = dataOf(type);
  if (data?.form === "struct") return fieldsOf(data.variants[0], type);
  return nameOf(type) === "()" ? argsOf(type) : [];
}

function fieldsOf(variant: VariantDefinition, type: Type): Type[] {
  const types = bind(variant.data.parameters, argsOf(type));
  return variant.fieldTypes().map((field) => substitute(field, types));
}
