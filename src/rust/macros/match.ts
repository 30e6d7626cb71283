/** Matches a macro's input against one rule. */
import type { Token } from "../syntax/ast.js";
import { variablesOf, type Part, type Repetition } from "./rules.js";
import { take } from "./specifiers.js";

/** A variable inside a repetition has one capture for each turn. */
export type Capture =
  | { readonly kind: "tokens"; readonly tokens: readonly Token[] }
  | { readonly kind: "turns"; readonly turns: readonly Capture[] };

export type Captures = ReadonlyMap<string, Capture>;

/** Goes on from an index with what has been captured. Gives nothing if the rest does not match. */
type Rest = (at: number, captures: Captures) => Captures | undefined;

export function match(matcher: readonly Part[], input: readonly Token[]): Captures | undefined {
  const isAt = (at: number, { text }: Token) => input[at]?.text === text && !input[at].fragment;

  function sequence(parts: readonly Part[], i: number, then: Rest): Rest {
    return (at, captures) => {
      if (i === parts.length) return then(at, captures);
      const [part, rest] = [parts[i], sequence(parts, i + 1, then)];
      if (part.kind === "token") return isAt(at, part.token) ? rest(at + 1, captures) : undefined;
      if (part.kind === "repetition") return repeat(part, [], rest)(at, captures);
      const taken = take(part.specifier ?? "tt", input, at);
      const capture = taken && ({ kind: "tokens", tokens: taken.tokens } as const);
      return capture && rest(taken.after, new Map(captures).set(part.name, capture));
    };
  }

  /** Tries one more turn, and otherwise ends the repetition here. */
  function repeat(part: Repetition, turns: readonly Captures[], then: Rest): Rest {
    return (at, captures) => {
      const separator = turns.length > 0 ? part.separator : undefined;
      const mayGoOn =
        (part.operator !== "?" || turns.length === 0) && (!separator || isAt(at, separator));
      const again: Rest = (end, turn) =>
        end > at ? repeat(part, [...turns, turn], then)(end, captures) : undefined;
      const longer = mayGoOn && sequence(part.parts, 0, again)(separator ? at + 1 : at, new Map());
      if (longer) return longer;
      if (part.operator === "+" && turns.length === 0) return undefined;
      return then(at, new Map([...captures, ...gathered(part, turns)]));
    };
  }

  const atEnd: Rest = (at, captures) => (at === input.length ? captures : undefined);
  return sequence(matcher, 0, atEnd)(0, new Map());
}

function gathered({ parts }: Repetition, turns: readonly Captures[]): [string, Capture][] {
  return variablesOf(parts).map((name) => [
    name,
    { kind: "turns", turns: turns.flatMap((turn) => turn.get(name) ?? []) },
  ]);
}
