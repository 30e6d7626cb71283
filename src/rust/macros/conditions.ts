/** Settles `cfg` and `cfg_attr`, so that later phases meet neither. */
import { commaSeparated, holds, type Configuration } from "./attributes.js";
import type { Attribute, Block, Token } from "../syntax/ast.js";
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

/** The same for a part of the tree, such as an arm, that has attributes only if some are written. */
export function configuredPart<T>(part: T, options: Configuration): T | undefined {
  const hasAttributes = typeof part === "object" && part !== null && "attributes" in part;
  return hasAttributes ? configured(part as T & { attributes: Attribute[] }, options) : part;
}

/** If a block loses its end, a statement such as `{ 1 }` before that becomes its result. */
export function configuredBlock(block: Block, options: Configuration): Block {
  const statements = block.statements.flatMap((it) => configured(it, options) ?? []);
  const result = configuredPart(block.result, options);
  const last = statements.at(-1);
  if (result || last?.kind !== "expression" || !last.unterminated) {
    return { ...block, statements, result };
  }
  return { ...block, statements: statements.slice(0, -1), result: last.expression };
}

/** These change nothing that a program does, so their condition need not be known. */
const idle = new Set(["allow", "warn", "deny", "forbid", "doc", "feature", "inline", "no_std"]);

function applied(attribute: Attribute, options: Configuration): Attribute[] {
  if (attribute.path[0] !== "cfg_attr") return [attribute];
  const [condition = [], ...rest] = commaSeparated(attribute.tokens.slice(1, -1));
  const seeksDocTests = options.get("doctest")?.length === 1;
  const isIdle = ([name, next]: readonly Token[]) =>
    idle.has(name.text) && !(seeksDocTests && name.text === "doc" && next?.text === "=");
  if (rest.every(isIdle) || !holds(condition, options)) return [];
  return rest.flatMap((tokens) => applied(attributeOf(tokens, attribute.span), options));
}
