/** A local or a label that a macro writes is apart from those of the same name at its call. */
import type { Span } from "../../base/source.js";

/** One use of a `macro_rules!` macro. */
export interface Expansion {
  readonly id: number;
  /** The `id` of the macro's definition. */
  readonly definition: number;
  readonly call: Span;
}

/** The span of a token that was copied from macros' bodies, with the latest expansion first. */
interface MarkedSpan extends Span {
  readonly marks?: readonly Expansion[];
}

function marksOf({ marks = [] }: MarkedSpan): readonly Expansion[] {
  return marks;
}

export function marked(span: Span, expansion: Expansion): MarkedSpan {
  return { ...span, marks: [expansion, ...marksOf(span)] };
}

export function isFromMacro(span: Span): boolean {
  return marksOf(span).length > 0;
}

/** The place in the program's own text that led here, which is what `line!` tells. */
export function outermostCall(span: Span): Span {
  const [latest] = marksOf(span);
  return latest ? outermostCall(latest.call) : span;
}

/** What a name that is written at `span` declares. */
export function keyOf(name: string, span: Span): string {
  return keyWith(name, marksOf(span));
}

/** The key under which a macro's body sees what was in scope at the macro's definition. */
export function keyAtDefinition(key: string, definition: number): string {
  return `${key}@${definition}`;
}

/** The key of a variable that a built-in macro provides, which all code inside it can see. */
export function sharedKey(name: string): string {
  return `${name}@*`;
}

/** What a name that is written at `span` may refer to, nearest first. */
export function keysFor(name: string, span: Span): string[] {
  const marks = marksOf(span);
  const outer = marks.map(({ definition }, i) =>
    keyAtDefinition(keyWith(name, marks.slice(i + 1)), definition),
  );
  return [keyWith(name, marks), ...outer, sharedKey(name)];
}

function keyWith(name: string, marks: readonly Expansion[]): string {
  return [name, ...marks.map(({ id }) => id)].join(" ");
}
