/** Finds the `#name`s in an operator's arguments, and writes each as Rust. */
import { Invalid } from "../base/errors.js";
import { spanning, type Span } from "../base/source.js";
import type { Token } from "../rust/syntax/ast.js";
import { decodeLiteral } from "../rust/syntax/literal.js";
import { nameOf } from "../rust/syntax/terminals.js";
import type { Reference } from "./syntax.js";

/** `ofHandoffs` says that the dialect has `#mut name` and `#{N} name`, which refer to handoffs. */
export function replaceReferences(tokens: readonly Token[], ofHandoffs: boolean) {
  const rust: Token[] = [];
  const references: Reference[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const found = tokens[index].text === "#" && referenceAt(tokens, index, ofHandoffs);
    if (!found) {
      rust.push(tokens[index]);
      continue;
    }
    const { reference, last } = found;
    // As in the older engines, each use borrows a `RefCell`, so two that are live at once panic.
    const use = ofHandoffs
      ? [variableOf(reference), "(", ")"]
      : ["*", variableOf(reference), ".", "borrow_mut", "(", ")"];
    rust.push(...["(", ...use, ")"].map((text) => tokenOf(text, reference.span)));
    references.push(reference);
    index = last;
  }
  return { rust, references };
}

/** What Rust calls a reference. No program can write such a name. */
export function variableOf({ name, isMut }: Pick<Reference, "name" | "isMut">): string {
  return isMut ? `#mut ${name}` : `#${name}`;
}

function referenceAt(tokens: readonly Token[], start: number, ofHandoffs: boolean) {
  const hasGroup = ofHandoffs && tokens[start + 1]?.text === "{" && tokens[start + 3]?.text === "}";
  const afterGroup = start + (hasGroup ? 4 : 1);
  const isMut = ofHandoffs && tokens[afterGroup]?.text === "mut";
  const last = afterGroup + Number(isMut);
  if (tokens[last]?.kind !== "identifier") return undefined;
  const reference: Reference = {
    name: nameOf(tokens[last]),
    span: spanning(tokens[start].span, tokens[last].span),
    isMut,
    group: hasGroup ? groupOf(tokens[start + 2]) : undefined,
  };
  return { reference, last };
}

function groupOf(token: Token): number {
  const literal = token.kind === "literal" ? decodeLiteral(token) : undefined;
  if (literal?.kind === "integer" && literal.value < 2n ** 32n) return Number(literal.value);
  throw new Invalid("an access group must be a `u32`", token.span);
}

function tokenOf(text: string, span: Span): Token {
  return { kind: text.length > 1 ? "identifier" : "punctuation", text, span };
}
