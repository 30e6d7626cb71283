/** Reads a fact of integers, strings and symbols as the grammar would. Most of a long file is those. */
import type { Unplaced, WrittenTerm } from "./sugar/written.js";
import type { Token } from "./tokens.js";

/** Gives nothing for any other statement. */
export function plainFactIn(tokens: readonly Token[]): Unplaced | undefined {
  const end = tokens.length - 2;
  if (end < 3 || tokens[0].type !== "name" || tokens[1].text !== "(") return undefined;
  if (end % 2 === 0 || tokens[end].text !== ")" || tokens[end + 1].text !== ".") return undefined;
  const args: WrittenTerm[] = [];
  for (let at = 2; at < end; at += 2) {
    const term = termOf(tokens[at]);
    if (!term || (at + 1 < end && tokens[at + 1].text !== ",")) return undefined;
    args.push(term);
  }
  const head = { kind: "atom", relation: tokens[0].text, pool: [args] } as const;
  return { kind: "rule", head, body: [] };
}

function termOf({ type, text, value }: Token): WrittenTerm | undefined {
  if (type === "integer") return { kind: "integer", digits: text };
  if (type === "string") return { kind: "string", value };
  return type === "name" ? { kind: "compound", name: text, args: [] } : undefined;
}
