import { Invalid } from "../base/errors.js";
import { spanning, type Span } from "../base/source.js";
import { TokenGrammar, type Terminal } from "../parsing/token-grammar.js";
import compiled from "../generated/flow-grammar.js";
import type { Token } from "../rust/syntax/ast.js";
import { groupAt, isOpener } from "../rust/syntax/delimiters.js";
import { decodeLiteral } from "../rust/syntax/literal.js";
import { parse } from "../rust/syntax/parse.js";
import { isName, nameOf } from "../rust/syntax/terminals.js";
import type { Dialect } from "./dialects.js";
import { replaceReferences } from "./references.js";
import type { FlowStatement, OperatorCall } from "./syntax.js";

/** One or more tokens. Where they are Rust, `value` is what Rust's parser made of them. */
interface FlowTerminal extends Terminal {
  readonly length: number;
  readonly value?: unknown;
}

/** What of a dialect changes how a flow is read. */
type Grammatical = Pick<Dialect, "handoffs">;

const grammar = new TokenGrammar(compiled, expectations);

/** Parses the inside of a flow macro. `where` is the span of the tokens. */
export function parseFlow(
  tokens: readonly Token[],
  where: Span,
  dialect: Grammatical = {},
): FlowStatement[] {
  const terminals: FlowTerminal[] = [];
  for (let index = 0; index < tokens.length;) {
    const terminal = terminalAt(tokens, index, dialect, terminals.at(-1)?.type);
    terminals.push(terminal);
    index += terminal.length;
  }
  return grammar.parse("statements", terminals, where) as FlowStatement[];
}

function terminalAt(
  tokens: readonly Token[],
  index: number,
  dialect: Grammatical,
  previous?: string,
): FlowTerminal {
  const token = tokens[index];
  const { text } = token;
  const upTo = (after: number, type: string, read: (span: Span) => unknown): FlowTerminal => {
    const span = spanning(token.span, tokens[after - 1].span);
    return { type, text, span, length: after - index, value: read(span) };
  };
  if (text === "use") {
    const after = statementEnd(tokens, index);
    return upTo(after, "use", (span) => parse("file", tokens.slice(index, after), span).items[0]);
  }
  if (text === "::" && tokens[index + 1]?.text.startsWith("<")) {
    const after = genericsEnd(tokens, index + 1);
    const brackets = tokens.slice(index + 1, after);
    return upTo(after, "generics", (span) => parse("genericArguments", brackets, span));
  }
  if (text === "(" && (previous === "name" || previous === "generics")) {
    const group = groupAt(tokens, index);
    return upTo(group.after, "arguments", () =>
      parseArguments(group.tokens, group.inside, dialect),
    );
  }
  if (text === "<" && previous === "name") {
    throw new Invalid("generic arguments need `::` before the `<`", token.span);
  }
  if (isName(token)) return upTo(index + 1, "name", () => nameOf(token));
  const literal = token.kind === "literal" ? decodeLiteral(token) : undefined;
  if (literal?.kind === "integer") return upTo(index + 1, "integer", () => literal.value);
  return { type: text, text, span: token.span, length: 1 };
}

function statementEnd(tokens: readonly Token[], start: number): number {
  let after = start + 1;
  while (after < tokens.length && tokens[after - 1].text !== ";") after++;
  return after;
}

function genericsEnd(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length && tokens[index].text !== ";"; index++) {
    const { text } = tokens[index];
    if (isOpener(tokens[index])) index = groupAt(tokens, index).after - 1;
    else if (text === "<" || text === "<<") depth += text.length;
    else if (text === ">" || text === ">>") depth -= text.length;
    if (depth <= 0) return index + 1;
  }
  throw new Invalid("this `<` is never closed", tokens[start].span);
}

function parseArguments(
  tokens: readonly Token[],
  where: Span,
  dialect: Grammatical,
): Pick<OperatorCall, "args" | "references"> {
  const { rust, references } = replaceReferences(tokens, dialect.handoffs === true);
  return { args: parse("expressions", rust, where), references };
}

function expectations(types: ReadonlySet<string>): string[] {
  if (types.has("integer")) return ["a port's name or number"];
  if (types.has("name") && types.has("[")) return ["an operator or a name"];
  const phrases = new Map([
    ["name", "a name"],
    ["arguments", "`(`"],
  ]);
  return [...types]
    .filter((type) => type !== "generics" && type !== "::")
    .map((type) => phrases.get(type) ?? `\`${type}\``);
}
