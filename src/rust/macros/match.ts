/** Matches a macro's input against one rule. */
import { checkMemory, limitsInForce } from "../../base/limits.js";
import { once } from "../../base/once.js";
import type { Token } from "../syntax/ast.js";
import { variablesOf, type Part, type Repetition } from "./rules.js";
import { take, type Taken } from "./specifiers.js";

/** A variable inside a repetition has one capture for each turn. */
export type Capture =
  | { readonly kind: "tokens"; readonly tokens: readonly Token[] }
  | { readonly kind: "turns"; readonly turns: () => readonly Capture[] };

export type Captures = ReadonlyMap<string, Capture>;

interface Cursor {
  readonly input: readonly Token[];
  readonly at: number;
}

/** One way to match some parts: where it ends, and what it captures. */
interface Way extends Cursor {
  readonly captures: Captures;
}

/** A turn of a repetition, which comes after those `before` it. */
interface Turn extends Way {
  readonly before?: Turn;
  /** The other ways to match this turn, if it holds a repetition itself. */
  readonly others?: Iterator<Way, void>;
}

const nothing: Captures = new Map();

export function match(matcher: readonly Part[], input: readonly Token[]): Captures | undefined {
  for (const way of waysOf(matcher, { input, at: 0, captures: nothing })) {
    if (way.at === way.input.length) return way.captures;
  }
  return undefined;
}

/** The ways to go on with these parts, those with the most turns first. */
function* waysOf(parts: readonly Part[], start: Way): Generator<Way, void> {
  const i = parts.findIndex(({ kind }) => kind === "repetition");
  const way = onlyWay(i < 0 ? parts : parts.slice(0, i), start);
  if (!way) return;
  if (i < 0) return yield way;
  const rest = parts.slice(i + 1);
  for (const repeated of repeat(parts[i] as Repetition, way)) yield* waysOf(rest, repeated);
}

/** For parts that do not repeat. */
function onlyWay(parts: readonly Part[], start: Way): Way | undefined {
  let cursor: Cursor | undefined = start;
  const captures = new Map(start.captures);
  for (const part of parts) {
    checkMemory(limitsInForce(), cursor.input[cursor.at]?.span);
    if (part.kind === "token") cursor = past(part.token, cursor);
    else if (part.kind === "variable") {
      const taken: Taken | undefined = take(part.specifier ?? "tt", cursor.input, cursor.at);
      if (taken) captures.set(part.name, { kind: "tokens", tokens: taken.tokens });
      cursor = taken && { input: taken.input ?? cursor.input, at: taken.after };
    }
    if (!cursor) return undefined;
  }
  return { input: cursor.input, at: cursor.at, captures };
}

/** Takes as many turns as it can, and then gives them back one by one. It uses no stack for that. */
function* repeat(part: Repetition, start: Way): Generator<Way, void> {
  const { parts, separator, operator } = part;
  const isFlat = parts.every(({ kind }) => kind !== "repetition");

  /** A turn must take a token. */
  function next(before: Turn | undefined, others: Turn["others"]): Turn | undefined {
    for (let way; (way = others?.next().value);) {
      if (way.at > (before ?? start).at) return { ...way, before, others };
    }
    return undefined;
  }

  function after(before: Turn | undefined): Turn | undefined {
    const cursor = before && separator ? past(separator, before) : (before ?? start);
    if (!cursor || (before && operator === "?")) return undefined;
    const from = { input: cursor.input, at: cursor.at, captures: nothing };
    if (!isFlat) return next(before, waysOf(parts, from));
    const way = onlyWay(parts, from);
    if (!way || way.at <= (before ?? start).at) return undefined;
    return { input: way.input, at: way.at, captures: way.captures, before };
  }

  let last: Turn | undefined;
  for (let turn = after(last); ;) {
    for (; turn; turn = after(last)) last = turn;
    if (!last && operator === "+") return;
    const { input, at } = last ?? start;
    yield { input, at, captures: new Map([...start.captures, ...gathered(part, last)]) };
    if (!last) return;
    turn = next(last.before, last.others);
    last = last.before;
  }
}

/** A fragment that is passed on is opaque, and so equals no token. */
function past({ text }: Token, { input, at }: Cursor): Cursor | undefined {
  return input[at]?.text === text && !input[at].fragment ? { input, at: at + 1 } : undefined;
}

/** The turns are listed only for the way that matches. */
function gathered({ parts }: Repetition, last: Turn | undefined): [string, Capture][] {
  const turnsOf = (name: string) => {
    const turns: Capture[] = [];
    for (let turn = last; turn; turn = turn.before) turns.push(turn.captures.get(name) as Capture);
    return turns.reverse();
  };
  return variablesOf(parts).map((name) => [
    name,
    { kind: "turns", turns: once(() => turnsOf(name)) },
  ]);
}
