/** Whether a form or a type would keep a program within a selection. */
import { featuresOfRust } from "../../oracle/features/rust.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { tokenize } from "../../rust/syntax/parse.js";
import type { Form, Hole } from "./form.js";
import { preludeFor } from "./prelude.js";
import type { Type } from "./types.js";

/** What the values of these are made with, where the name does not tell. */
const makings = new Map([
  ["F", "f64"],
  ["Iter", "Vec Iterator"],
  ["Ends", "Vec Iterator"],
]);

const known = new Map<string, readonly string[]>();

export function typeFits(selection: Selection | undefined, type: Type): boolean {
  return !selection || allows(selection, ...needsOf(wordsOf(type)));
}

export function formFits(selection: Selection | undefined, { result, parts }: Form): boolean {
  if (!selection) return true;
  const code = parts.map((part) => (typeof part === "string" ? part : standIn(part))).join("");
  const holes = parts.filter((part) => typeof part !== "string");
  const types = holes.flatMap(({ type, names }) => [type, ...names.map((it) => it.type)]);
  const text = `; ${code.replace(/@#?/g, "n")} ; ${[result, ...types].map(wordsOf).join(" ")}`;
  return allows(selection, ...needsOf(text));
}

function standIn({ mode, words }: Hole): string {
  return mode === "one" ? words[0] : "i32";
}

function wordsOf({ name, args }: Type): string {
  return [makings.get(name) ?? name, ...args.map(wordsOf)].join(" ");
}

function needsOf(text: string): readonly string[] {
  const needs =
    known.get(text) ?? featuresOfRust(tokenize({ name: "form.rs", text: preludeFor(text) + text }));
  known.set(text, needs);
  return needs;
}
