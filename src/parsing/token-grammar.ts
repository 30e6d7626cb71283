import nearley from "nearley";
import { Invalid } from "../base/errors.js";
import { checkMemory, limitsInForce } from "../base/limits.js";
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

/** An action returns this to say that its rule does not apply here. */
export const reject: unknown = nearley.Parser.fail;

/** The type of the terminal after the last one. */
export const END = "end of input";

/** A grammar says `@lexer terminals`, since it is handed its terminals ready made. */
export const terminals = { has: () => true };

/** Turns the types of the terminals that could have come next into phrases for a message. */
export type Expectations = (types: ReadonlySet<string>) => readonly string[];

/** Runs a compiled nearley grammar over terminals. A second parse is a bug in the grammar. */
export class TokenGrammar {
  private readonly grammar: nearley.Grammar;
  private readonly lookahead: Lookahead;
  private reader!: Reader;
  /** The rules that the next terminal can follow, if that is being checked. */
  private mayEnd: ReadonlySet<string> | undefined;

  constructor(
    compiled: { readonly ParserRules: readonly nearley.ParserRule[] },
    private readonly expectations: Expectations,
  ) {
    const rules = compiled.ParserRules.map((rule) => this.adapt(rule));
    this.grammar = new nearley.Grammar(rules);
    this.lookahead = new Lookahead(rules);
  }

  /** `where` is the span of the whole input. Actions must not parse with the same grammar. */
  parse(start: string, input: readonly Terminal[], where: Span): unknown {
    const { results, current } = this.feed(start, input, where);
    if (results.length > 1) throw new Error(`ambiguous ${start} at ${placeOf(where)}`);
    if (results.length === 1) return results[0];
    // To say what else could have come there, every rule must be let end there.
    throw this.syntaxError(this.feed(start, input, where, input[current]));
  }

  private feed(
    start: string,
    input: readonly Terminal[],
    where: Span,
    culprit?: Terminal,
  ): nearley.Parser {
    this.grammar.start = start;
    this.reader = new Reader(input, where, (next) => {
      this.grammar.byName = this.lookahead.rulesBefore(next.type);
      const anyMayEnd = next.type === END || next === culprit;
      this.mayEnd = anyMayEnd ? undefined : this.lookahead.followedBy(next.type);
    });
    const parser = new QuietParser(this.grammar, { lexer: this.reader });
    try {
      parser.feed("");
    } catch (error) {
      if (!(error instanceof Error && "token" in error)) throw error;
      parser.results = [];
    }
    return parser;
  }

  private adapt(rule: nearley.ParserRule): nearley.Rule {
    const { name } = rule;
    const symbols = rule.symbols.map((symbol: string | { literal?: string; type?: string }) =>
      typeof symbol === "string" ? symbol : { type: symbol.literal ?? symbol.type },
    );
    const build = this.builderFor(rule);
    return new nearley.Rule(name, symbols, (children, from = 0) => {
      if (this.mayEnd?.has(name) === false) return reject;
      checkMemory(limitsInForce(), this.reader.at(from).span);
      return build(children, from);
    });
  }

  private builderFor({ name, symbols, postprocess }: nearley.ParserRule): Builder {
    // nearley makes these rules for `:?`, `:*` and `:+`.
    if (/\$ebnf\$\d+$/.test(name)) {
      if (symbols[0] === name) return ([before, item]) => new Repetition(before, item);
      return (children) => (postprocess ? unrolled(children[0]) : children.map(unrolled));
    }
    if (!postprocess)
      return symbols.length === 1 ? ([only]) => unrolled(only) : (all) => all.map(unrolled);
    const action = postprocess as unknown as Action;
    return (children, from) =>
      action(children.map(unrolled), this.reader.spanFrom(from), this.reader.around(from));
  }

  private syntaxError(parser: nearley.Parser): Invalid {
    const found = this.reader.at(parser.current);
    const states = parser.save().states as { rule: nearley.Rule; dot: number }[];
    const wanted = states.flatMap(({ rule, dot }) => rule.symbols.slice(dot, dot + 1) as unknown[]);
    const phrases = this.expectations(this.lookahead.typesStarting(wanted));
    const what = found.type === END ? END : `\`${found.text}\``;
    const message = phrases.length
      ? `expected ${oneOf(phrases)}, found ${what}`
      : `unexpected ${what}`;
    return new Invalid(message, found.span);
  }
}

type Builder = (children: unknown[], from: number) => unknown;

/** A list with one more item. nearley would copy the list each time, which is quadratic. */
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

/** nearley's own report is slow to make and is never shown. */
class QuietParser extends nearley.Parser {
  reportError(): string {
    return "";
  }
}

/** Hands nearley one terminal after another, and announces the one that will follow. */
class Reader implements nearley.Lexer {
  private position = 0;
  private readonly end: Terminal;

  constructor(
    private readonly input: readonly Terminal[],
    where: Span,
    private readonly announce: (next: Terminal) => void,
  ) {
    const last = input.at(-1)?.span ?? where;
    this.end = { type: END, text: "", span: { ...last, start: last.end } };
    announce(this.at(0));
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

  next(): nearley.Token | undefined {
    if (this.position === this.input.length) return undefined;
    this.announce(this.at(++this.position));
    return this.input[this.position - 1] as Terminal & nearley.Token;
  }

  reset(): void {}

  save(): nearley.LexerState {
    return {};
  }

  formatError(): string {
    return "";
  }
}
