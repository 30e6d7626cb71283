import type nearley from "nearley";
import { Invalid } from "../base/errors.js";
import { checkMemory, limitsInForce } from "../base/limits.js";
import { Chart, reject, type Prospects, type Rule } from "./earley.js";
import { Lookahead } from "./lookahead.js";
import { placeOf, spanning, type Span } from "../base/source.js";

/** What a grammar reads. Both `"x"` and `%x` in a rule match a terminal whose type is `x`. */
export interface Terminal {
  readonly type: string;
  readonly text: string;
  readonly span: Span;
}

/** The first terminal of what a rule matched, and the one after its last. */
export interface Surroundings<T extends Terminal = Terminal> {
  readonly first: T;
  readonly next: T;
}

/** A rule's `{% action %}`. A rule of one symbol with no action passes that symbol's value on. */
export type Action = (children: unknown[], span: Span, around: Surroundings) => unknown;

export { reject };

/** The type of the terminal after the last one. */
export const END = "end of input";

/** A grammar says `@lexer terminals`, since it is handed its terminals ready made. */
export const terminals = { has: () => true };

/** Turns the types of the terminals that could have come next into phrases for a message. */
export type Expectations = (types: ReadonlySet<string>) => readonly string[];

/** Runs a compiled nearley grammar over terminals. A second parse is a bug in the grammar. */
export class TokenGrammar {
  private readonly lookahead: Lookahead;
  private reader!: Reader;

  constructor(
    compiled: { readonly ParserRules: readonly nearley.ParserRule[] },
    private readonly expectations: Expectations,
  ) {
    this.lookahead = new Lookahead(compiled.ParserRules.map((rule) => this.adapt(rule)));
  }

  /** `where` is the span of the whole input. Actions must not parse with the same grammar. */
  parse(start: string, input: readonly Terminal[], where: Span): unknown {
    const { results, next } = this.feed(start, input, where);
    if (results.length > 1) throw new Error(`ambiguous ${start} at ${placeOf(where)}`);
    if (results.length === 1) return results[0];
    // To say what else could have come there, every rule must be let end there.
    const again = this.feed(start, input, where, next);
    throw this.syntaxError(again.chart, again.next);
  }

  /** Reads as far as it can, which is up to `next`. */
  private feed(start: string, input: readonly Terminal[], where: Span, culprit?: Terminal) {
    const reader = (this.reader = new Reader(input, where));
    const before = (next: Terminal): Prospects => ({
      rules: this.lookahead.rulesBefore(next.type),
      mayEnd:
        next.type === END || next === culprit ? undefined : this.lookahead.followedBy(next.type),
    });
    const chart = new Chart(start, before(reader.at(0)));
    for (const next of input) {
      const isTaken = chart.scan(next, before(reader.at(++reader.position)));
      if (!isTaken) return { chart, results: [], next };
    }
    return { chart, results: chart.results, next: reader.at(input.length) };
  }

  private adapt(rule: nearley.ParserRule): Rule {
    const symbols = rule.symbols.map((symbol: string | { literal?: string; type: string }) =>
      typeof symbol === "string" ? symbol : { type: symbol.literal ?? symbol.type },
    );
    return { name: rule.name, symbols, build: this.builderFor(rule) };
  }

  private builderFor({ name, symbols, postprocess }: nearley.ParserRule): Rule["build"] {
    // nearley makes these rules for `:?`, `:*` and `:+`.
    if (/\$ebnf\$\d+$/.test(name)) {
      if (symbols[0] === name) return (children) => new Repetition(children[0], children[1]);
      return (children) => (postprocess ? unrolled(children[0]) : children.map(unrolled));
    }
    if (!postprocess) return symbols.length === 1 ? passOn : (all) => all.map(unrolled);
    const action = postprocess as unknown as Action;
    return (children, from) => {
      checkMemory(limitsInForce(), this.reader.at(from).span);
      return action(children.map(unrolled), this.reader.spanFrom(from), this.reader.around(from));
    };
  }

  private syntaxError(chart: Chart, found: Terminal): Invalid {
    const phrases = this.expectations(this.lookahead.typesStarting(chart.wanted));
    const what = found.type === END ? END : `\`${found.text}\``;
    const message = phrases.length
      ? `expected ${oneOf(phrases)}, found ${what}`
      : `unexpected ${what}`;
    return new Invalid(message, found.span);
  }
}

function passOn(children: readonly unknown[]): unknown {
  return unrolled(children[0]);
}

/** A list with one more item. To copy the list each time would be quadratic. */
class Repetition {
  constructor(
    readonly before: unknown,
    readonly item: unknown,
  ) {}
}

function unrolled(value: unknown): unknown {
  if (!(value instanceof Repetition)) return value;
  const items: unknown[] = [];
  let rest: unknown = value;
  for (; rest instanceof Repetition; rest = rest.before) items.push(rest.item);
  return (rest as unknown[]).concat(items.reverse());
}

function oneOf(phrases: readonly string[]): string {
  const last = phrases[phrases.length - 1];
  return phrases.length === 1 ? last : `${phrases.slice(0, -1).join(", ")} or ${last}`;
}

/** The terminals, and how many of them have been read. */
class Reader {
  position = 0;
  private readonly end: Terminal;

  constructor(
    private readonly input: readonly Terminal[],
    where: Span,
  ) {
    const last = input.at(-1)?.span ?? where;
    this.end = { type: END, text: "", span: { ...last, start: last.end } };
  }

  at(index: number): Terminal {
    return this.input[index] ?? this.end;
  }

  spanFrom(from: number): Span {
    const { span } = this.at(from);
    if (from === this.position) return { ...span, end: span.start };
    return from === this.position - 1 ? span : spanning(span, this.at(this.position - 1).span);
  }

  around(from: number): Surroundings {
    return { first: this.at(from), next: this.at(this.position) };
  }
}
