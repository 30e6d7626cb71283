/** Reads only tokens, so that a file is still searched when its syntax is newer than our grammar. */
import type { Source } from "../../src/base/source.js";
import { tokenize } from "../../src/rust/syntax/parse.js";

export interface Method {
  /** The name of its type or its trait. */
  readonly owner: string;
  readonly name: string;
}

/** The `pub fn`s of inherent impls, and the functions of `pub trait`s, but for the hidden ones. */
export function publicMethodsIn(source: Source): Method[] {
  const methods: Method[] = [];
  /** The tokens before each open brace, back to the end of the last item. */
  const blocks: string[] = [];
  let head: string[] = [];
  for (const { text } of tokenize(source)) {
    if (head.at(-1) === "fn" && /^\w+$/.test(text) && !blocks.some(isHidden)) {
      const block = blocks.at(-1) ?? "";
      const own = head.join(" ");
      const isPublic = /\bpub (const |async |unsafe )*fn$/.test(own);
      const owner = /\bpub trait (\w+)/.exec(block)?.[1] ?? (isPublic ? typeOf(block) : undefined);
      if (owner && !isHidden(own)) methods.push({ owner, name: text });
    }
    if (text === "{") blocks.push(head.join(" "));
    if (text === "}") blocks.pop();
    head = ["{", "}", ";"].includes(text) ? [] : [...head, text];
  }
  return methods;
}

function isHidden(head: string): boolean {
  return /\bdoc \( hidden \)|\bcfg \( test \)/.test(head);
}

/** The type of an `impl`, from after its generic parameters. */
function typeOf(block: string): string | undefined {
  let rest = block.replaceAll("- >", "").replaceAll("->", "");
  while (/<[^<>]*>/.test(rest)) rest = rest.replaceAll(/<[^<>]*>/g, "");
  return /\bimpl +(?:\w+ (?:::|: :) )*(\w+)/.exec(rest)?.[1];
}
