/**
 * The kept relations of spec/burn-streams.md. Each fact is stored in the stream that is its first
 * argument, so that when nothing names a stream any more, its facts are collected with it.
 */
import { Panic } from "../../base/errors.js";
import type { Finder } from "../../datalog/host.js";
import { supremum } from "../../datalog/order.js";
import { sameTerm, type Term } from "../../datalog/term.js";
import type { Item, Stream } from "./stream.js";

/** A rule must know the stream that it looks in, and for an item its index. */
export const storedRelations = new Map([
  ["item", inStream(findItem)],
  ["size", inStream((stream) => [stream, BigInt(stream.size)])],
  ["closed", inStream((stream) => (stream.producer ? undefined : [stream, BigInt(stream.size)]))],
  ["position", inStream((stream) => [stream, BigInt(stream.position)])],
]);

function inStream(find: (stream: Stream, index: Term) => Term[] | undefined): Finder {
  return (known) => find(known[0] as Stream, known[1]);
}

function findItem(stream: Stream, index: Term): Term[] | undefined {
  const item = stream.itemAt(Number(index));
  return item === undefined ? undefined : [stream, index, item];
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
  return stream.awaited(index);
}

function checkIsSize({ size }: Stream, index: Term): void {
  if (Number(index) !== size) throw new Error(`a rule put index ${index} in a stream of ${size}`);
}
