/** Which closures might remember their earlier calls. In doubt, a closure might. */
import type { Frame } from "../../rust/extension.js";
import type { DataDefinition } from "../../rust/types/definitions.js";
import { bind } from "../../rust/types/substitution.js";
import { known, type Type } from "../../rust/types/type.js";
import { isClosure } from "./arguments.js";
import type { TypedNode } from "./typing.js";

/** `hasGlobals` says that the program has a `static`, which any function may change. */
export function isStateful(node: TypedNode, host: Frame, hasGlobals: boolean): boolean {
  const closures = node.args.filter(isClosure);
  if (closures.length === 0) return false;
  // Anything but a closure or a function's name may be an expression that sets up state.
  const isPlain = ({ expression }: (typeof closures)[number]) =>
    expression.kind === "closure" || expression.kind === "path";
  return (
    hasGlobals ||
    !closures.every(isPlain) ||
    node.references.length > 0 ||
    node.captures.some(
      ({ binding, written }) => written || holdsState(host.concrete(binding.type), host, new Set()),
    )
  );
}

function holdsState(type: Type, host: Frame, seen: Set<DataDefinition>): boolean {
  const head = known(type);
  if (head.kind !== "named") return head.kind === "dynamic";
  const { name, args, data } = head;
  if (name === "&mut" || name === "fn" || data?.options.stateful || data?.options.shared)
    return true;
  if (args.some((arg) => holdsState(arg, host, seen))) return true;
  if (!data?.own || seen.has(data)) return false;
  seen.add(data);
  const generics = bind(data.parameters, args);
  return data.variants
    .flatMap((variant) => variant.fieldTypes())
    .some((field) => holdsState(host.instance.machine.concrete(field, generics), host, seen));
}
