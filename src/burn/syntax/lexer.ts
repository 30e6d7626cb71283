import moo from "moo";
import { Invalid } from "../../base/errors.js";
import { checkMemory, limitsInForce } from "../../base/limits.js";
import { spanning, type Source } from "../../base/source.js";
import type { Terminal } from "../../parsing/token-grammar.js";
import type { Literal } from "./ast.js";
import { byteOf, bytesOf } from "./quoted.js";

export interface Token extends Terminal {
  readonly literal?: Literal;
}

const scanner = moo.compile({
  skipped: { match: /[ \t\r\n\f]+|\/\/[^\n]*/u, lineBreaks: true },
  integer: /_*[0-9][0-9_]*/u,
  name: {
    match: /[A-Za-z_][A-Za-z0-9_]*/u,
    type: moo.keywords({
      symbol: "_ assert break continue else fn for if in return while".split(" "),
      bool: ["true", "false"],
      none: "none",
    }),
  },
  string: { match: /"(?:[^\\"]|\\[^])*"|'(?:[^\\']|\\[^])*'/u, lineBreaks: true },
  byte: /`(?:[^\\`\n]|\\.)*`/u,
  symbol: /#\[test\]|->|::|[:=!<>]=|&&|\|\||[-+*/%!=<>(){},;.]/u,
  stray: { match: /[^]/u, lineBreaks: true },
});

export function tokensOf(source: Source): Token[] {
  const tokens: Token[] = [];
  for (const { type = "stray", text, offset } of scanner.reset(source.text)) {
    if (type === "skipped") continue;
    const token = { type, text, span: { source, start: offset, end: offset + text.length } };
    checkMemory(limitsInForce(), token.span);
    if (type === "integer" && endsInSign(tokens, offset)) {
      const [sign] = tokens.splice(-1);
      tokens.push(classified({ type, text: `-${text}`, span: spanning(sign.span, token.span) }));
    } else {
      tokens.push(classified(token));
    }
  }
  return tokens;
}

/** A `-` that touches a number is its sign, unless it follows an operand, as in `n-1`. */
function endsInSign(tokens: readonly Token[], numberStart: number): boolean {
  const last = tokens.at(-1);
  const followsOperand = ["name", "literal", ")"].includes(tokens.at(-2)?.type ?? "");
  return last?.type === "-" && last.span.end === numberStart && !followsOperand;
}

function classified(token: Terminal): Token {
  const { type, text, span } = token;
  const as = (literal: Literal): Token => ({ type: "literal", text, span, literal });
  switch (type) {
    case "name":
      return token;
    case "symbol":
      return { type: text, text, span };
    case "integer":
      return as({ kind: "integer", value: BigInt(text.replaceAll("_", "")) });
    case "string":
      return as({ kind: "string", bytes: bytesOf(span) });
    case "byte":
      return as({ kind: "byte", value: byteOf(span) });
    case "bool":
      return as({ kind: "bool", value: text === "true" });
    case "none":
      return as({ kind: "none" });
    default:
      throw new Invalid(strayMessage(text), span);
  }
}

function strayMessage(character: string): string {
  if ("'\"`".includes(character)) return "this quote is never closed";
  if (character === "#") return "the only attribute is `#[test]`";
  return `unexpected character ${JSON.stringify(character)}`;
}
