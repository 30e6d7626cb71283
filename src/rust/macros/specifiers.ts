/** How far each kind of fragment, such as `$e:expr`, reaches into a macro's input. */
import { Invalid } from "../../base/errors.js";
import { spanning } from "../../base/source.js";
import type { Fragment, Fragments, Token } from "../syntax/ast.js";
import { groupAt, isCloser, isOpener } from "../syntax/delimiters.js";
import { spell } from "../syntax/fragments.js";
import { parseUnexpanded } from "../syntax/parse.js";

/** What a variable stands for, and the index of the token after it. */
export interface Taken {
  readonly tokens: readonly Token[];
  readonly after: number;
  /** The input from now on, if a `>>` in it had to be read as two tokens. */
  readonly input?: readonly Token[];
}

/** How the tokens are to be parsed later, if they are a fragment of the reader's kind. */
type Reader = (tokens: readonly Token[]) => Fragment["form"] | undefined;

const afterExpression = [",", ";", "=>"];
const afterPattern = [",", "=>", "=", "if", "in"];
const afterType = [...afterExpression, "=", ">", ">>", ">=", "|", ":", "{", "[", "as", "where"];

/** The fragments that need the grammar, with the tokens that Rust lets follow each. */
const parsed = {
  expr: [readExpression, afterExpression],
  expr_2021: [readOlderExpression, afterExpression],
  stmt: [readStatement, afterExpression],
  pat: [readPattern, afterPattern],
  pat_param: [readPattern, [...afterPattern, "|"]],
  ty: [readType, afterType],
  path: [readPath, afterType],
} satisfies Record<string, [Reader, string[]]>;

const plain = ["tt", "ident", "lifetime", "literal", "block", "vis", "meta", "item"] as const;

export type Specifier = keyof typeof parsed | (typeof plain)[number];

export function isSpecifier(text: string): text is Specifier {
  return [...plain, ...Object.keys(parsed)].includes(text);
}

export function take(specifier: Specifier, input: readonly Token[], at: number): Taken | undefined {
  const first: Token | undefined = input[at];
  const bare = (after: number) => ({ tokens: input.slice(at, after), after });
  const sealed = (after: number, form: Fragment["form"] = "whole") => ({
    tokens: [seal({ specifier, form, tokens: input.slice(at, after) }, first ?? input[at - 1])],
    after,
  });
  if (specifier === "vis") return first ? sealed(visibilityEnd(input, at)) : undefined;
  if (!first || isCloser(first)) return undefined;
  const isWord = first.kind === "identifier" && !first.fragment;
  const isSame = first.fragment?.specifier === specifier;
  switch (specifier) {
    case "tt":
      return bare(treeEnd(input, at));
    case "ident":
      return isWord && first.text !== "_"
        ? { tokens: [{ ...first, substituted: true }], after: at + 1 }
        : undefined;
    case "lifetime":
      return first.kind === "lifetime" ? bare(at + 1) : undefined;
    case "literal":
      if (first.text === "-" && isLiteral(input[at + 1])) return sealed(at + 2, "negative");
      return isLiteral(first) ? sealed(at + 1) : undefined;
    case "block":
      return isSame || first.text === "{" ? sealed(treeEnd(input, at)) : undefined;
    case "meta":
      return isWord || first.fragment ? sealed(metaEnd(input, at)) : undefined;
    case "item": {
      const endsItem = (end: number) => [";", "}"].includes(input[end - 1].text);
      if (isSame) return bare(at + 1);
      for (const end of treeEnds(input, at)) {
        if (endsItem(end) && attempt("file", input.slice(at, end))?.items.length === 1) {
          return sealed(end);
        }
      }
      return undefined;
    }
    default: {
      const [read, followers] = parsed[specifier];
      if (first.fragment && !mayStart(specifier, first.fragment.specifier)) return undefined;
      for (const end of likelyEnds(input, at, followers)) {
        const form = read(input.slice(at, end));
        if (form) return sealed(end, form);
        if (followers !== afterType || !/^>[>=]$/.test(input[end]?.text ?? "")) continue;
        const halves = [...input[end].text].map((text) => ({ ...input[end], text }));
        const divided = input.toSpliced(end, 1, ...halves);
        const taken = read(divided.slice(at, end + 1)) && take(specifier, divided, at);
        if (taken) return { input: divided, ...taken };
      }
      return undefined;
    }
  }
}

/** A fragment that is passed on keeps its kind: a type is no expression, whatever its tokens. */
function mayStart(wanted: Specifier, found: string): boolean {
  if (wanted === "ty" || wanted === "path") return found === "ty" || found === "path";
  if (wanted.startsWith("expr")) return /^(expr|literal|path|block)/.test(found);
  return true;
}

function seal(fragment: Fragment, near: Token): Token {
  const { tokens } = fragment;
  if (tokens.length === 1) return { ...tokens[0], fragment, substituted: true };
  const span = spanning(near.span, (tokens.at(-1) ?? near).span);
  return { kind: "fragment", text: spell(tokens), span, fragment, substituted: true };
}

/** Before each follower in turn. Failing that, as in `$($e:expr)*`, the longest that comes first. */
function* likelyEnds(input: readonly Token[], at: number, followers: readonly string[]) {
  const others: number[] = [];
  for (const end of treeEnds(input, at)) {
    const next: Token | undefined = input[end];
    if (!next || isCloser(next) || followers.includes(next.text)) yield end;
    else others.push(end);
    if (next?.text === ";" || next?.text === "=>") break;
  }
  yield* others.reverse();
}

function* treeEnds(input: readonly Token[], at: number): Generator<number> {
  for (let end = at; end < input.length && !isCloser(input[end]);) {
    end = treeEnd(input, end);
    yield end;
  }
}

function treeEnd(input: readonly Token[], at: number): number {
  return isOpener(input[at]) ? groupAt(input, at).after : at + 1;
}

function visibilityEnd(input: readonly Token[], at: number): number {
  if (input[at].fragment?.specifier === "vis") return at + 1;
  if (input[at].text !== "pub") return at;
  const isRestricted =
    input[at + 1]?.text === "(" && ["crate", "self", "super", "in"].includes(input[at + 2].text);
  return isRestricted ? treeEnd(input, at + 1) : at + 1;
}

function metaEnd(input: readonly Token[], at: number): number {
  let end = at + 1;
  while (input[end]?.text === "::") end += 2;
  if (input[end]?.text === "=") return take("expr", input, end + 1)?.after ?? end;
  return isOpener(input[end]) ? treeEnd(input, end) : end;
}

function isLiteral(token: Token | undefined): boolean {
  if (token?.fragment) return token.fragment.form === "negative" || isOnly(token.fragment.tokens);
  return token?.kind === "literal" || token?.text === "true" || token?.text === "false";
}

function isOnly(tokens: readonly Token[]): boolean {
  return tokens.length === 1 && isLiteral(tokens[0]);
}

function readExpression(tokens: readonly Token[]): ReturnType<Reader> {
  const tree = attempt("expression", tokens);
  if (!tree) return undefined;
  if (tokens.length === 2 && tokens[0].text === "-" && isLiteral(tokens[1])) return "negative";
  return tokens.length === 1 || tree.kind === "path" ? "whole" : "loose";
}

function readOlderExpression(tokens: readonly Token[]): ReturnType<Reader> {
  return ["_", "const"].includes(tokens[0].text) ? undefined : readExpression(tokens);
}

function readStatement(tokens: readonly Token[]): ReturnType<Reader> {
  const semicolon: Token = { kind: "punctuation", text: ";", span: tokens[0].span };
  const statements = attempt("statements", [...tokens, semicolon])?.statements;
  if (statements?.length !== 1) return undefined;
  return statements[0].kind === "expression" ? "statement" : "let";
}

function readPattern(tokens: readonly Token[]): ReturnType<Reader> {
  const tree = attempt("pattern", tokens);
  return tree && (tree.kind === "or" || tree.kind === "range" ? "loose" : "whole");
}

function readType(tokens: readonly Token[]): ReturnType<Reader> {
  const tree = attempt("type", tokens);
  return tree && (tree.kind === "dyn" || tree.kind === "impl" ? "loose" : "whole");
}

function readPath(tokens: readonly Token[]): ReturnType<Reader> {
  return attempt("type", tokens)?.kind === "path" ? "path" : undefined;
}

function attempt<K extends keyof Fragments>(kind: K, tokens: readonly Token[]) {
  try {
    return parseUnexpanded(kind, tokens, tokens[0].span);
  } catch (error) {
    if (error instanceof Invalid) return undefined;
    throw error;
  }
}
