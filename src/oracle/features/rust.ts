/**
 * The features of plain Rust. They are read from its tokens, since much of a program stands inside
 * macro calls. Functions, integers, tuples, arrays, `if` and printing are in every selection.
 */
import type { Source } from "../../base/source.js";
import type { Files } from "../../rust/macros/loader.js";
import type { Token } from "../../rust/syntax/ast.js";
import { tokenize } from "../../rust/syntax/parse.js";
import type { Vocabulary } from "./vocabulary.js";

/** Each pattern reads the tokens with a space around each, and with no text in quotes. */
const table: Readonly<Record<string, readonly [meaning: string, pattern: RegExp]>> = {
  float: ["`f32`, `f64`, or a literal of one", /f(32|64) | \d[\d_]*(\.|[eE][+-]?\d)/],
  wide_integer: ["`i128` or `u128`", /[iu]128 /],
  cast: ["`as`", / as ([iuf]\d+|[iu]size|char|_) /],
  loop: ["`loop`, `while` or `for`", / (loop|while) | for [^{;]* in /],
  match: ["`match`, `matches!`, `if let` or `while let`", / (match|matches !|(if|while) let) /],
  try: ["`?`", / \? (?!Sized)/],
  closure: ["a closure", / ([(,={;}:&]|=>|move|mut|return) \|\|? (?![A-Z]\w* ::)/],
  struct: ["a `struct`", / struct /],
  enum: ["an `enum`", / enum /],
  trait: ["`trait`, `impl` or `dyn`", / (trait|impl|dyn) /],
  generics: ["an item with type parameters", / ((fn|struct|enum|trait|type) \S+|impl) < (?!')/],
  drop: ["an `impl Drop`", / Drop for /],
  macro_rules: ["`macro_rules!`", / macro_rules /],
  async: ["`async` or `.await`", / (async|await) /],
  iterator: [
    "a call that makes an iterator, or adapts one",
    / (iter ::|Iterator|\. (iter|iter_mut|into_iter|chars|char_indices|bytes|lines|keys|values|drain|collect|rev|step_by|fold|sum|next)) /,
  ],
  option: ["`Option`, `Some` or `None`", / (Option|Some|None) /],
  result: ["`Result`, `Ok` or `Err`", / (Result|Ok|Err) /],
  string: ["`String`, `format!` or `to_string`", / (String|format !|to_string) /],
  vec: ["`Vec`, `vec!` or `to_vec`", / (Vec|vec !|to_vec) /],
  collection: [
    "a map, a set, `VecDeque` or `BinaryHeap`",
    / ((Hash|BTree)(Map|Set)|VecDeque|BinaryHeap) /,
  ],
  pointer: ["`Box`, `Rc`, `Arc` or a cell", / (Box|Rc|Arc|Cell|RefCell) /],
};

export const rustVocabulary: Vocabulary = {
  operators: [],
  constructs: Object.fromEntries(Object.entries(table).map(([name, [meaning]]) => [name, meaning])),
};

export function featuresOfRust(tokens: readonly Token[]): string[] {
  const words = tokens.map(({ kind, text }) =>
    kind === "literal" && /^\D/.test(text) ? '"' : text,
  );
  const line = ` ${words.join(" ")} `;
  return Object.keys(table).filter((name) => table[name][1].test(line));
}

/** Those of the program, and of the Rust files beside it. */
export function tokensOfFiles(source: Source, files: Files): Token[] {
  const modules = Object.entries(files).flatMap(([name, text]) =>
    name.endsWith(".rs") && typeof text === "string" ? [{ name, text }] : [],
  );
  return [source, ...modules].flatMap((file) => tokenize(file));
}
