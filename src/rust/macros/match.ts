/** Matches a macro's input against one rule. */
import type { Token } from "../syntax/ast.js";
import { variablesOf, type Part, type Repetition } from "./rules.js";
import { take } from "./specifiers.js";

/** A variable inside a repetition has one capture for each turn. */
export type Capture =
  | { readonly kind: "tokens"; readonly tokens: readonly Token[] }
  | { readonly kind: "turns"; readonly turns: readonly Capture[] };

export type Captures = ReadonlyMap<string, Capture>;

interface Cursor {
  readonly input: readonly Token[];
  readonly at: number;
}

/** Goes on with what has been captured. Gives nothing if the rest does not match. */
type Rest = (cursor: Cursor, captures: Captures) => Captures | undefined;

export function match(matcher: readonly Part[], input: readonly Token[]): Captures | undefined {
  const atEnd: Rest = (end, captures) => (end.at === end.input.length ? captures : undefined);
  return sequence(matcher, 0, atEnd)({ input, at: 0 }, new Map());
}

function sequence(parts: readonly Part[], i: number, then: Rest): Rest {
  return (cursor, captures) => {
    if (i === parts.length) return then(cursor, captures);
    const [part, rest] = [parts[i], sequence(parts, i + 1, then)];
    if (part.kind === "repetition") return repeat(part, [], rest)(cursor, captures);
    if (part.kind === "token") {
      const next = past(part.token, cursor);
      return next && rest(next, captures);
    }
    const taken = take(part.specifier ?? "tt", cursor.input, cursor.at);
    if (!taken) return undefined;
    const { tokens, after, input = cursor.input } = taken;
    return rest({ input, at: after }, new Map(captures).set(part.name, { kind: "tokens", tokens }));
  };
}

/** Tries one more turn, and otherwise ends the repetition here. */
function repeat(part: Repetition, turns: readonly Captures[], then: Rest): Rest {
  return (cursor, captures) => {
    const { separator, operator } = part;
    const isFirst = turns.length === 0;
    const start = separator && !isFirst ? past(separator, cursor) : cursor;
    const again: Rest = (end, turn) =>
      end.at > cursor.at ? repeat(part, [...turns, turn], then)(end, captures) : undefined;
    const mayGoOn = start && (operator !== "?" || isFirst);
    const longer = mayGoOn && sequence(part.parts, 0, again)(start, new Map());
    if (longer) return longer;
    if (operator === "+" && isFirst) return undefined;
    return then(cursor, new Map([...captures, ...gathered(part, turns)]));
  };
}

/** A fragment that is passed on is opaque, and so equals no token. */
function past({ text }: Token, { input, at }: Cursor): Cursor | undefined {
  return input[at]?.text === text && !input[at].fragment ? { input, at: at + 1 } : undefined;
}

function gathered({ parts }: Repetition, turns: readonly Captures[]): [string, Capture][] {
  return variablesOf(parts).map((name) => [
    name,
    { kind: "turns", turns: turns.flatMap((turn) => turn.get(name) ?? []) },
  ]);
}
