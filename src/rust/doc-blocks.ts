/** Finds the examples in an item's documentation, and makes a program of each, as rustdoc does. */
import { Failure } from "../base/errors.js";
import type { Source } from "../base/source.js";
import type { Token } from "./syntax/ast.js";
import { groupAt, isOpener } from "./syntax/delimiters.js";
import { tokenize } from "./syntax/parse.js";

export interface DocBlock {
  /** The line where it opens, counted from 0 in the documentation. */
  readonly offset: number;
  /** The same for its first line of code. */
  readonly codeOffset: number;
  /** The words after the fence, such as `no_run`. */
  readonly tags: readonly string[];
  readonly code: string;
}

/** A fence may stand in a quotation or in an item of a list. */
const opening = /^((?:\s|>|[-*+] |\d+[.)] )*)(`{3,}(?!.*`)|~{3,})(.*)$/;
const listItem = /^\s*(?:[-*+]|\d+[.)]|\[\^.*\]:)\s+/;
const knownTag =
  /^(ignore(-.*)?|should_panic|no_run|compile_fail|test_harness|standalone_crate|edition\d+|E\d{4})$/;

export function blocksOf(documentation: readonly string[]): DocBlock[] {
  const lines = documentation.map((it) => it.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)));
  const blocks: DocBlock[] = [];
  let [margin, inParagraph] = [0, false];
  for (let at = 0; at < lines.length; at++) {
    const [line, offset] = [lines[at], at];
    const fence = opening.exec(line);
    if (line.trim() && indentOf(line) < margin && (!inParagraph || fence)) margin = 0;
    if (line.trim() && !inParagraph && indentOf(line) >= margin + 4) {
      while (at + 1 < lines.length && indentOf(lines[at + 1]) >= margin + 4) at++;
      const code = lines.slice(offset, at + 1).map((it) => it.slice(margin + 4));
      blocks.push({ offset, codeOffset: offset, tags: [], code: revealed(code) });
    } else if (fence) {
      const [, prefix, marks, info] = fence;
      const closing = new RegExp(`^[\\s>]{0,${prefix.length + 3}}${marks}+\\s*$`);
      const lead = new RegExp(`^[ ${prefix.includes(">") ? ">" : ""}]{0,${prefix.length}}`);
      do at++;
      while (at < lines.length && !closing.test(lines[at]));
      const code = revealed(lines.slice(offset + 1, at).map((it) => it.replace(lead, "")));
      const tags = info.replace(/\{.*?\}|\(.*?\)/g, " ").match(/[^\s,]+/g) ?? [];
      if (isRust(tags)) blocks.push({ offset, codeOffset: offset + 1, tags, code });
      inParagraph = false;
    } else {
      margin = listItem.exec(line)?.[0].length ?? margin;
      inParagraph = line.trim() !== "" && !/^\s*(#+ |[-=]{3,}\s*$)/.test(line);
    }
  }
  return blocks;
}

/** A blank line fits any indentation. */
export function indentOf(line: string): number {
  return line.trim() === "" ? Infinity : line.length - line.trimStart().length;
}

/** An unknown word names another language, unless all the words on how to test it come first. */
function isRust(tags: readonly string[]): boolean {
  const unknown = tags.findIndex((tag) => tag !== "rust" && !knownTag.test(tag));
  const testing = tags.findLastIndex((tag) =>
    /^(ignore|should_panic|no_run|compile_fail)/.test(tag),
  );
  if (tags.includes("custom")) return false;
  return unknown < 0 || tags.includes("rust") || (0 <= testing && testing < unknown);
}

/** `# ` hides a line from the reader, but not from the compiler. */
function revealed(lines: readonly string[]): string {
  return lines.map((line) => line.replace(/^(\s*)#(?:(#)|[ \t]|$)/, "$1$2")).join("\n");
}

/** The example with a `main`, on the lines that it has in its file. */
export function programOf(code: string, name: string, firstLine: number): Source {
  const bare = { name, text: "\n".repeat(firstLine - 1) + code };
  const tokens = tokensIfAny(bare);
  if (!tokens || hasMain(tokens)) return bare;
  const start = tokens[afterHeading(tokens) - 1]?.span.end ?? 0;
  const [before, after] = code.trimEnd().endsWith("(())")
    ? ["fn main() { fn _inner() -> Result<(), impl std::fmt::Debug> {", "} _inner().unwrap() }"]
    : ["fn main() {", "}"];
  return { name, text: `${bare.text.slice(0, start)}${before}${bare.text.slice(start)}\n${after}` };
}

/** Loading the example will say what is wrong with it. */
function tokensIfAny(source: Source): Token[] | undefined {
  try {
    return tokenize(source);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function hasMain(tokens: readonly Token[]): boolean {
  for (let at = 0; at < tokens.length;) {
    if (tokens[at].text === "fn" && tokens[at + 1]?.text === "main") return true;
    at = isOpener(tokens[at]) ? groupAt(tokens, at).after : at + 1;
  }
  return false;
}

/** The crate's attributes and its `extern crate` items stay outside `main`. */
function afterHeading(tokens: readonly Token[], at = 0): number {
  const ahead = tokens.slice(at, at + 10).map(({ text }) => `${text} `);
  if (ahead.join("").startsWith("# ! [ "))
    return afterHeading(tokens, groupAt(tokens, at + 2).after);
  const isExtern = /^(# \[ macro_use \] )?extern crate [^;]*;/.test(ahead.join(""));
  return isExtern ? afterHeading(tokens, at + ahead.indexOf("; ") + 1) : at;
}
