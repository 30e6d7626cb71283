import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { known, spell, type OpenType } from "./types.js";

/** One value of the program, as inference sees it. */
export interface Typed {
  readonly type: OpenType;
  readonly span: Span;
}

/** A piece of the checked tree. It can be built only when its function's types are all known. */
export type Later<T> = () => T;

/** One way to understand a construct. It applies if the value can have this type. */
export interface Reading<T> {
  readonly type: OpenType;
  readonly meaning: T;
}

export function expectType({ type, span }: Typed, expected: OpenType): void {
  const unify = unifier(type, expected);
  if (!unify) throw typeError(mismatch(type, expected), span);
  unify();
}

export function mismatch(found: OpenType, expected: OpenType): string {
  return `expected \`${spell(expected)}\`, found \`${spell(found)}\``;
}

function typeError(message: string, span: Span): Invalid {
  const note = "note: `{integer}` is any integer type, and is `i32` unless a use says otherwise";
  return new Invalid(message, span, message.includes("{integer}") ? [note] : []);
}

/** Gives the step that makes two types equal, if there is one. A type has at most one unknown. */
function unifier(first: OpenType, second: OpenType): (() => void) | undefined {
  const [a, b] = [known(first), known(second)];
  if (a === b) return () => {};
  if (a.kind === "stream" && b.kind === "stream") return unifier(a.item, b.item);
  if (a.kind === "unknown" || b.kind === "unknown") return solver(a, b) ?? solver(b, a);
  return spell(a) === spell(b) ? () => {} : undefined;
}

function solver(unknown: OpenType, type: OpenType): (() => void) | undefined {
  if (unknown.kind !== "unknown" || innermost(type) === unknown) return undefined;
  const isInteger = type.kind === "integer" || (type.kind === "unknown" && type.isInteger);
  if (unknown.isInteger && !isInteger) return undefined;
  return () => void (unknown.solution = type);
}

function innermost(open: OpenType): OpenType {
  const type = known(open);
  return type.kind === "stream" ? innermost(type.item) : type;
}

/** The constructs of one function whose meaning waits for a type that a later use may give. */
export class Ambiguities {
  /** Each says whether it is now decided. When forced, it takes its first possible reading. */
  private pending: ((isForced: boolean) => boolean)[] = [];

  choose<T>(value: Typed, readings: readonly Reading<T>[], refusal: () => string): Later<T> {
    let chosen: T;
    const decide = (isForced: boolean) => {
      const possible = readings.filter(({ type }) => unifier(value.type, type));
      if (possible.length === 0) throw typeError(refusal(), value.span);
      if (possible.length > 1 && !isForced) return false;
      expectType(value, possible[0].type);
      chosen = possible[0].meaning;
      return true;
    };
    if (!decide(false)) this.pending.push(decide);
    return () => chosen;
  }

  /** One decision may allow another, so the earliest is forced only when none can be made. */
  settle(): void {
    while (this.pending.length > 0) {
      const before = this.pending.length;
      this.pending = this.pending.filter((decide) => !decide(false));
      if (this.pending.length === before) this.pending.shift()?.(true);
    }
  }
}
