/**
 * A form is a piece of Rust with holes, such as `$[I].checked_add($?[I])`. The letters are the type
 * variables of types.ts, and `@a` is a fresh name. Holes are filled in the order in which they run.
 *
 * | hole          | what fills it                                                          |
 * | ------------- | ---------------------------------------------------------------------- |
 * | `$[T]`        | an expression that has the type T by itself                            |
 * | `$?[T]`       | one that may need its context to tell it the type                      |
 * | `$&[T]`       | one that the form only borrows                                         |
 * | `$bare[I]`    | a number with no suffix                                                |
 * | `$fn[T]`      | one in a closure, which neither moves nor changes the variables around |
 * | `$item[T]`    | the body of a function, which may `return`                             |
 * | `$labelled[T]`| the inside of the block `'@l`, which may `break`                       |
 * | `$block[]`    | statements                                                             |
 * | `$loop[]`     | the statements of the loop `'@l`                                       |
 * | `$exit[]`     | a `return`, `break` or `continue`                                      |
 * | `$mut[T]`     | a variable or field that the form changes                              |
 * | `$move[T]`    | one that it moves                                                      |
 * | `$let[T]`     | a new variable, for the rest of the block                              |
 * | `$type[T]`    | the type's name                                                        |
 * | `$one[a b]`   | one of the words                                                       |
 *
 * A hole lists the form's own names that it may use: `$fn[bool; a: &T; b: U]`.
 */
import { parseType, type Type } from "./types.js";

/** Forms by the type of their value. Those under `statement` have none. */
export type Table = Readonly<Record<string, readonly string[]>>;

export interface Hole {
  readonly mode: string;
  readonly type: Type;
  readonly words: readonly string[];
  readonly names: readonly { name: string; type: Type; isReference: boolean }[];
}

export interface Form {
  readonly result: Type;
  readonly parts: readonly (string | Hole)[];
  /** Its table's name, and the methods that it calls. */
  readonly features: readonly string[];
}

export function formsOf(feature: string, table: Table): Form[] {
  return Object.entries(table).flatMap(([result, texts]) =>
    texts.map((text) => ({
      result: parseType(result),
      parts: text.split(/(\$[\w?&]*\[[^\]]*\])/).map((it, i) => (i % 2 === 0 ? it : holeOf(it))),
      features: [feature, ...(text.match(/(?<=\.)[a-z_]\w+(?=\(|::)/g) ?? [])],
    })),
  );
}

function holeOf(text: string): Hole {
  const open = text.indexOf("[");
  const [head, ...rest] = text.slice(open + 1, -1).split(";");
  const mode = text.slice(1, open);
  const names = rest.map((binding) => {
    const [name, type] = binding.split(":");
    return { name: name.trim(), type: parseType(type), isReference: type.includes("&") };
  });
  return { mode, type: parseType(mode === "one" ? "" : head), words: head.split(" "), names };
}
