/** Functions that any program may call. They stand in for casts and literals, and show effects. */
import { quoted } from "./literals.js";
import { bytes, call, chunks, integerTypes, itemOf, returning } from "./sketch.js";
import { stdout, streamOf, variable, write } from "./sketch.js";
import type { Definition, Expression, IntegerType, Statement, StreamType, Type } from "./sketch.js";

const scalars = [...integerTypes, "bool" as const];
const streams: StreamType[] = [...scalars.map(streamOf), chunks];

const nameOf = (verb: string, ...types: Type[]) =>
  [verb, ...types.map((it) => it.replaceAll("stream<", "").replaceAll(">", "s"))].join("_");

const mark = { name: "mark", type: "u8" } as const;

export const prelude: readonly Definition[] = [
  ...integerTypes.map(identity),
  ...scalars.flatMap((type) => [triple(type), swap(type), say(type)]),
  ...streams.flatMap((type) => [watch(type), hand(type, type), hand(itemOf(type), type)]),
  relay(),
];

/** Fixes the type of an integer, which would otherwise be `i32`. */
export function pinned(type: IntegerType, value: Expression): Expression {
  return call(type, nameOf("as", type), value);
}

export function streamOfThree(type: Type, items: readonly Expression[]): Expression {
  return call(streamOf(type), nameOf("three", type), ...items);
}

/** A tuple. */
export function swapped(type: Type, a: Expression, b: Expression): Expression {
  return call(undefined, nameOf("swap", type), a, b);
}

/** Prints the mark, and gives the value. */
export function announced(type: Type, mark: Expression, value: Expression): Expression {
  return call(type, nameOf("say", type), mark, value);
}

/** Prints the mark before each item that is read from the stream, and `$` when its end is. */
export function watched(type: StreamType, mark: Expression, stream: Expression): Expression {
  return call(type, nameOf("watch", type), mark, stream);
}

/** The same bytes, through a lazy function. */
export function relayed(stream: Expression): Expression {
  return call(bytes, "relay", stream);
}

/** Another function does the write, and then prints `+`. */
export function handedOver(given: Type, value: Expression, type: StreamType, to: Expression) {
  return call(undefined, nameOf("hand", given, type), value, to);
}

function identity(type: Type): Definition {
  const n = { name: "n", type };
  const body = [returning(variable(n))];
  return { name: nameOf("as", type), parameters: [n], outputs: [{ name: "same", type }], body };
}

function triple(type: Type): Definition {
  const parameters = ["a", "b", "c"].map((name) => ({ name, type }));
  const out = { name: "out", type: streamOf(type) };
  const body = parameters.map((item) => write(variable(item), variable(out)));
  return { name: nameOf("three", type), parameters, outputs: [out], body };
}

function swap(type: Type): Definition {
  const [a, b, ...outputs] = ["a", "b", "first", "second"].map((name) => ({ name, type }));
  const body = [returning(variable(b), variable(a))];
  return { name: nameOf("swap", type), parameters: [a, b], outputs, body };
}

function say(type: Type): Definition {
  const [value, same] = ["value", "same"].map((name) => ({ name, type }));
  const body = [write(variable(mark), stdout), returning(variable(value))];
  return { name: nameOf("say", type), parameters: [mark, value], outputs: [same], body };
}

function watch(type: StreamType): Definition {
  const [input, out] = ["input", "out"].map((name) => ({ name, type }));
  const item = { name: "item", type: itemOf(type) };
  const pass = [write(variable(mark), stdout), write(variable(item), variable(out))];
  const body: Statement[] = [
    { kind: "for", name: item.name, stream: variable(input), body: pass },
    write(quoted("$"), stdout),
  ];
  return { name: nameOf("watch", type), parameters: [mark, input], outputs: [out], body };
}

function relay(): Definition {
  const [input, out] = ["input", "out"].map((name) => ({ name, type: bytes }) as const);
  const body = [write(variable(input), variable(out))];
  return { name: "relay", parameters: [input], outputs: [out], body };
}

function hand(given: Type, type: StreamType): Definition {
  const parameters = [
    { name: "value", type: given },
    { name: "to", type },
  ];
  const [value, to] = parameters.map(variable);
  const body = [write(value, to), write(quoted("+"), stdout)];
  return { name: nameOf("hand", given, type), parameters, outputs: [], body };
}
