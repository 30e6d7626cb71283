/** The wrong versions of the functions in spec/hydro that are still well typed. */
import { Failure } from "../../../src/base/errors.js";
import { checkFunction } from "../../../src/rust/check/functions.js";
import type { Program } from "../../../src/rust/check/context.js";
import { parse, tokenize } from "../../../src/rust/syntax/parse.js";
import type { FunctionDefinition, SourceBody } from "../../../src/rust/types/definitions.js";
import { showType } from "../../../src/rust/types/type.js";
import { edited, editsOf, endOfGroup, onlyCode, type Edit } from "./edits.js";

export interface Mutant {
  readonly name: string;
  /** One text gives a function to each dialect, and to each call of a macro that holds it. */
  readonly replacements: ReadonlyMap<FunctionDefinition, FunctionDefinition>;
}

/** A function as one dialect's crate has it. */
interface Copy {
  readonly definition: FunctionDefinition;
  readonly body: SourceBody;
  readonly crate: Program;
}

/** Such as `hydro/stream`. */
export function pageOf(path: string): string {
  return path.replace(/^spec\/|\.md$/g, "");
}

/** `crates` has a program of each dialect. */
export function mutantsOf(page: string, crates: readonly Program[]): Mutant[] {
  const places = new Map<number, Copy[]>();
  for (const copy of crates.flatMap(copiesIn)) {
    const { source, start } = copy.body.expression.span;
    if (pageOf(source.name) === page) places.set(start, [...(places.get(start) ?? []), copy]);
  }
  const inOrder = [...places].sort(([a], [b]) => a - b);
  return numbered(inOrder.flatMap(([, copies]) => mutantsOfFunction(page, copies)));
}

function copiesIn(crate: Program): Copy[] {
  return crate.tables.catalogue.functions.flatMap((definition) =>
    definition.body?.kind === "source" ? { definition, body: definition.body, crate } : [],
  );
}

function mutantsOfFunction(page: string, copies: readonly Copy[]): Mutant[] {
  const text = textOf(copies[0]);
  // Only its macro can read a body that names the macro's variables.
  if (text === undefined || text.includes("$")) return [];
  const title = `${page}: ${titleOf(copies[0].definition)}`;
  const edits = editsOf(text);
  if (edits.length > 0 && replacementsOf(copies, text).size < copies.length) {
    throw new Error(`${title} is not well typed when it is read again with no mutant`);
  }
  return edits
    .map((edit) => ({
      name: `${title}: ${edit.summary ?? showEdit(text, edit)}`,
      replacements: replacementsOf(copies, edited(text, edit)),
    }))
    .filter(({ replacements }) => replacements.size > 0);
}

/** There is none for a constant whose value is a macro's argument. */
function textOf({ definition, body }: Copy): string | undefined {
  const { source, start } = body.expression.span;
  const rest = source.text.slice(start, source.text.indexOf("\n```", start));
  if (definition.form === "function") return rest.slice(0, endOfGroup(onlyCode(rest), 0));
  return source.text.endsWith(" = ", start)
    ? /^[^;]*/.exec(rest)?.[0].replace(/\)$/, "")
    : undefined;
}

function replacementsOf(copies: readonly Copy[], text: string): Mutant["replacements"] {
  return new Map(
    copies.flatMap((copy) => {
      const replacement = withBody(copy, text);
      return replacement ? [[copy.definition, replacement] as const] : [];
    }),
  );
}

function withBody({ definition, body, crate }: Copy, text: string): FunctionDefinition | undefined {
  const { span } = body.expression;
  try {
    // The body's own span has the marks of its macro, without which it cannot name its parameters.
    const tokens = tokenize({ name: span.source.name, text }).map((token) => {
      const [start, end] = [token.span.start, token.span.end].map((it) => span.start + it);
      return { ...token, span: { ...span, start, end } };
    });
    const expression = parse("expression", tokens, span);
    const replacement = { ...definition, body: { ...body, expression } };
    checkFunction(replacement, crate);
    return replacement;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function titleOf({ owner, name }: FunctionDefinition): string {
  if (!owner) return name;
  const type = owner.kind === "trait" ? owner.name : showType(owner.header().self);
  return `${type.replace(/<.*/, "").replace(/.*::/, "")}::${name}`;
}

/** The edit with the word on each side of it. It has no line number, which any change would move. */
function showEdit(text: string, edit: Edit): string {
  const before = /\w*\W{0,3}$/.exec(text.slice(0, edit.start).replace(/\s+/g, " "))?.[0] ?? "";
  const after = /^\W?\w*/.exec(text.slice(edit.end))?.[0] ?? "";
  const show = (part: string) => `${before}${part}${after}`.replace(/\s+/g, " ").trim();
  return `${show(text.slice(edit.start, edit.end))} => ${show(edit.text)}`;
}

/** Tells apart the mutants of a page that read alike. */
function numbered(mutants: readonly Mutant[]): Mutant[] {
  return mutants.map((mutant, i) => {
    const earlier = mutants.slice(0, i).filter(({ name }) => name === mutant.name).length;
    return earlier === 0 ? mutant : { ...mutant, name: `${mutant.name} (${earlier + 1})` };
  });
}
