/** Settles `cfg` and `cfg_attr`, so that later phases meet neither. */
import { commaSeparated, holds, type Configuration } from "../names/attributes.js";
import type { Attribute } from "../syntax/ast.js";
import { attributeOf } from "../syntax/terminals.js";

/** The node with the attributes that apply to it, or nothing if a `cfg` leaves it out. */
export function configured<T extends { readonly attributes: readonly Attribute[] }>(
  node: T,
  options: Configuration,
): T | undefined {
  if (node.attributes.length === 0) return node;
  const all = node.attributes.flatMap((attribute) => applied(attribute, options));
  const isCondition = ({ path }: Attribute) => path[0] === "cfg";
  const isKept = all.filter(isCondition).every(({ tokens }) => holds(tokens.slice(1, -1), options));
  return isKept ? { ...node, attributes: all.filter((it) => !isCondition(it)) } : undefined;
}

function applied(attribute: Attribute, options: Configuration): Attribute[] {
  if (attribute.path[0] !== "cfg_attr") return [attribute];
  const [condition = [], ...rest] = commaSeparated(attribute.tokens.slice(1, -1));
  if (!holds(condition, options)) return [];
  return rest.flatMap((tokens) => applied(attributeOf(tokens, attribute.span), options));
}
