/** Bounds a syntax tree's depth from its tokens, since every later phase walks it by recursion. */
import { limitReached, limitsInForce } from "../base/limits.js";
import type { Span } from "../base/source.js";

const words = (text: string) => new Set(text.split(" "));
const openers = words("( [ {");
const closers = words(") ] }");
const separators = words("; , =>");
const beforeClosure = words("= | || move");
/** Each of these puts what stands beside it one level deeper, as in `a + b + c` or `a.b().c()`. */
const links = words("+ - * / % \\ ** ^ & | && || ! ~ ? . .. = += << < == != as else return break");

interface Token {
  readonly text: string;
  readonly span: Span;
}

export function checkSyntaxDepth(tokens: readonly Token[]): void {
  const limits = limitsInForce();
  /** The depth just inside each open bracket. */
  const floors: number[] = [];
  let depth = 0;
  let previous = "";
  /** The commas in `|a, b|` end nothing. */
  let inParameters = false;
  for (const { text, span } of tokens) {
    const endsStatement = previous === "}" && !links.has(text);
    if (text === "|") inParameters = !inParameters && beforeClosure.has(previous);
    else if (text === "=>" || text === ";") inParameters = false;
    if ((separators.has(text) && !inParameters) || endsStatement) depth = floors.at(-1) ?? 0;
    const callsResult = text === "(" && previous === ")";
    if (links.has(text) || callsResult) depth++;
    if (openers.has(text)) floors.push(++depth);
    else if (closers.has(text)) depth = (floors.pop() ?? 1) - 1;
    if (depth > limits.syntax) throw limitReached(limits, "syntax", span);
    previous = text;
  }
}
