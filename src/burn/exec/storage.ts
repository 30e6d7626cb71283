/**
 * The kept relations of spec/burn-streams.md. Each fact is stored in the stream that is its first
 * argument, so that when nothing names a stream any more, its facts are collected with it.
 */
import { Panic } from "../../core/errors.js";
import { supremum } from "../../core/order.js";
import type { Fact, Lookup } from "../../core/relation.js";
import { sameTerm, type Term } from "../../core/term.js";
import type { Item, Stream } from "./stream.js";

/** Gives the arguments of the one fact that a stream has, at an index if the relation has one. */
type Finder = (stream: Stream, index: Term) => Term[] | undefined;

const finders: Record<string, Finder> = {
  item(stream, index) {
    const item = stream.itemAt(Number(index));
    return item === undefined ? undefined : [stream, index, item];
  },
  size: (stream) => [stream, BigInt(stream.size)],
  closed: (stream) => (stream.producer ? undefined : [stream, BigInt(stream.size)]),
  position: (stream) => [stream, BigInt(stream.position)],
};

/** Rules must know the stream that they look in, and for an item its index. */
export const storedRelations = new Map(
  Object.entries(finders).map(([relation, find]) => [relation, () => lookupOf(relation, find)]),
);

function lookupOf(relation: string, find: Finder): Lookup {
  return (key): Fact[] => {
    const args = find(key[0] as Stream, key[1]);
    return args ? [{ relation, args, arrival: -1, superseded: false }] : [];
  };
}

/** Stores a fact that a rule concluded. Says false if its relation is not one of those stored. */
export function store(relation: string, args: readonly Term[]): boolean {
  const stream = args[0] as Stream;
  switch (relation) {
    case "item":
      checkIsSize(stream, args[1]);
      stream.give(args[2] as Item);
      return true;
    case "closed":
      checkIsSize(stream, args[1]);
      stream.close();
      return true;
    case "position":
      stream.moveTo(Number(args[1]));
      return true;
    case "panic":
      throw new Panic(args[1] as string);
    default:
      return false;
  }
}

/** Stores a `wanted` fact. Gives its stream, if that has to be waited for. */
export function want(args: readonly Term[]): Stream | undefined {
  const stream = args[0] as Stream;
  const index = sameTerm(args[1], supremum) ? Infinity : Number(args[1]);
  return stream.mustWaitFor(index) ? stream : undefined;
}

function checkIsSize({ size }: Stream, index: Term): void {
  if (Number(index) !== size) throw new Error(`a rule put index ${index} in a stream of ${size}`);
}
