/**
 * The number that `exhaustive` gives is no part of a program's meaning, and ours need not be the
 * real simulator's. So a panic that may rest on it does not fail a test.
 */
import { Panic, Unsupported } from "../../base/errors.js";
import { spanning, type Span } from "../../base/source.js";
import { commaSeparated } from "../../rust/macros/attributes.js";
import type { Token } from "../../rust/syntax/ast.js";
import { groupAt, isCloser, isOpener } from "../../rust/syntax/delimiters.js";
import { tokenize } from "../../rust/syntax/parse.js";
import type { Run } from "../../world/run.js";

interface Count {
  /** The call of `exhaustive`. */
  readonly call: Span;
  readonly schedules: number;
}

declare module "../../world/run.js" {
  interface Run {
    /** What each call of `exhaustive` has returned. */
    scheduleCounts?: Count[];
  }
}

export function noteCount(run: Run, count: Count): void {
  (run.scheduleCounts ??= []).push(count);
}

export function doubtingCounts(body: (run: Run) => void): (run: Run) => void {
  return (run) => {
    try {
      body(run);
    } catch (error) {
      if (!(error instanceof Panic)) throw error;
      const count = run.scheduleCounts?.find(({ call }) => mayRestOn(call, error.span));
      if (!count) throw error;
      throw new Unsupported(
        "this may rest on the real simulator's count of executions",
        error.span,
        [
          `note: burn-ref's \`exhaustive\` walked ${count.schedules} schedules, and all passed`,
          `note: the panic was: ${error.message}`,
        ],
      );
    }
  };
}

/** A count that is printed decides nothing, and one in an assertion decides only that assertion. */
function mayRestOn(call: Span, panic: Span | undefined): boolean {
  const tokens = tokenize(call.source);
  const at = tokens.findIndex(({ span }) => span.start === call.start);
  if (tokens[at + 1]?.text !== "(") return true;
  return usesOf(tokens, at).some((use) => {
    const macro = macroAround(tokens, use);
    if (!macro) return true;
    return macro.isTested && (!panic || overlaps(macro.span, panic));
  });
}

/** Where the result of the call at `at` is read: nowhere, by the name that it gets, or in place. */
function usesOf(tokens: readonly Token[], at: number): number[] {
  const end = groupAt(tokens, at + 1).after;
  const head = tokens.slice(statementStart(tokens, at), at).map(({ text }) => text);
  if (tokens[end]?.text !== ";") return [at];
  if (head[0] !== "let") return head.some((text) => /=$|^return$/.test(text)) ? [at] : [];
  const name = head[1] === "mut" ? head[2] : head[1];
  const last = groupAt(tokens, openerAround(tokens, at)).after;
  return tokens.flatMap(({ text }, i) => (end < i && i < last && text === name ? [i] : []));
}

function statementStart(tokens: readonly Token[], at: number): number {
  let start = openerAround(tokens, at) + 1;
  for (let i = start; i < at; i++) {
    if (isOpener(tokens[i])) i = groupAt(tokens, i).after - 1;
    const endsBlock = tokens[i].text === "}" && tokens[i + 1].kind === "identifier";
    if (tokens[i].text === ";" || endsBlock) start = i + 1;
  }
  return start;
}

/** How many of its first arguments each macro tests. The rest it only prints. */
const testedArguments = new Map([
  ...["print", "println", "eprint", "eprintln"].map((name) => [name, 0] as const),
  ...Object.entries({ assert: 1, assert_eq: 2, assert_ne: 2 }),
]);

function macroAround(tokens: readonly Token[], at: number) {
  for (let i = openerAround(tokens, at); i > 1; i = openerAround(tokens, i)) {
    const tested = testedArguments.get(tokens[i - 2].text);
    if (tokens[i - 1].text !== "!" || tested === undefined) continue;
    // A comma may also stand in `<..>` or `|..|`, so only a format string ends the tested part.
    const { tokens: inside, span } = groupAt(tokens, i);
    const before = commaSeparated(inside.slice(0, at - i));
    const isPrinted = before.slice(tested).some(([first]) => first.text.startsWith('"'));
    return { isTested: tested > 0 && !isPrinted, span: spanning(tokens[i - 2].span, span) };
  }
  return undefined;
}

function openerAround(tokens: readonly Token[], at: number): number {
  let i = at - 1;
  for (let depth = 0; i >= 0; i--) {
    if (isCloser(tokens[i])) depth++;
    else if (isOpener(tokens[i]) && depth-- === 0) break;
  }
  return i;
}

function overlaps(a: Span, b: Span): boolean {
  return a.source === b.source && a.start < b.end && b.start < a.end;
}
