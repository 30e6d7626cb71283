/**
 * Whether an operator's code could print or change state. A search learns what code does by running
 * it, but need not look for a way to run code that can do neither.
 */
import { Failure } from "../../base/errors.js";
import type { Frame } from "../../rust/extension.js";
import { childrenOf } from "../../rust/ir/children.js";
import type { Node } from "../../rust/ir/tree.js";
import type { DataDefinition, FunctionDefinition } from "../../rust/types/definitions.js";
import { known, nameOf, type Type } from "../../rust/types/type.js";
import type { TypedNode } from "./typing.js";

/** `isExcused` is shown each piece of code. What it excuses is no effect, though its parts may be. */
export function mayHaveEffects(
  { args, captures }: TypedNode,
  host: Frame,
  isExcused = (_: Node) => false,
): boolean {
  const visited = new Set<FunctionDefinition>();
  const hasEffect = (node: Node): boolean =>
    (!isExcused(node) && isEffect(node)) || childrenOf(node).some(hasEffect);

  function isEffect(node: Node): boolean {
    switch (node.kind) {
      case "intrinsic":
        return node.intrinsic.name === "print" && node.intrinsic.stream === "stdout";
      case "local":
        return (
          dropsState(node.binding.type) || holdsState(host.concrete(node.binding.type), new Set())
        );
      // A drop may run the program's own `Drop`, or close a channel.
      case "temporary":
        return dropsState(node.binding.type);
      case "claim":
        return node.bindings.some(({ type }) => dropsState(type));
      case "function":
        return mayCallWithEffect(node.definition);
      default:
        return node.kind === "await" || node.kind === "extension";
    }
  }

  function dropsState(type: Type): boolean {
    return host.glue(type) !== undefined;
  }

  /** A library's method acts on its arguments alone, but one of its free functions may open a file. */
  function mayCallWithEffect(definition: FunctionDefinition): boolean {
    const { form, owner, body } = definition;
    if (form === "static" || (owner?.kind === "trait" && owner.own)) return true;
    if (body?.kind !== "source") return owner === undefined;
    if (visited.has(definition)) return false;
    visited.add(definition);
    return hasEffect(host.instance.machine.program.checked(definition).body);
  }

  try {
    return (
      captures.some(({ binding, written }) => written || nameOf(binding.type) === "&mut") ||
      args.some(({ node }) => hasEffect(node))
    );
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
}

/** A closure or a trait object counts, since its code is not at hand. */
function holdsState(type: Type, seen: Set<DataDefinition>): boolean {
  const head = known(type);
  if (head.kind !== "named") return head.kind === "dynamic";
  const { name, args, data } = head;
  if (name === "fn" || data?.options.stateful) return true;
  if (args.some((arg) => holdsState(arg, seen))) return true;
  if (!data?.own || seen.has(data)) return false;
  seen.add(data);
  return data.variants.some((variant) => variant.fieldTypes().some((it) => holdsState(it, seen)));
}
