// The methods of streams and integers, and the equality of streams.
import { some, Stop } from "./errors.js";
import { bytesOf, lazy, Stream, stream, streamOf, type Item } from "./stream.js";
import { move } from "./writes.js";

export const methods = {
  next: (source: Stream) => source.next(),
  get: (source: Stream, index?: number) => source.peek(some(index)),
  len: (source: Stream) => source.length(),
  eof: (source: Stream) => source.peek(0) === undefined,
  starts_with: (source: Stream, prefix?: Stream) => startsWith(source, stream(prefix)),
  consume: (source: Stream, count?: number) => new Stream(source.take(some(count))),
  skip,
  chain,
  cycle,
  split,
};

function skip(source: Stream, count?: number): Stream {
  let left = some(count);
  while (left > 0 && source.next() !== undefined) left--;
  return source;
}

function chain(first: Stream, second?: Stream): Stream {
  return lazy(function* (out) {
    yield* move(first, out);
    yield* move(second, out);
  });
}

function cycle(source: Stream): Stream {
  return lazy(function* (out) {
    const seen: Item[] = [];
    for (let item; (item = source.next()) !== undefined;) {
      seen.push(item);
      yield out.write(item);
    }
    while (seen.length > 0) for (const item of seen) yield out.write(item);
  });
}

function split(source: Stream, given?: Stream): Stream {
  const original = stream(given);
  const length = original.length();
  if (length === 0) throw new Stop("the delimiter of `split` is empty");
  const delimiter = new Stream(Array.from({ length }, (_, index) => some(original.peek(index))));
  return lazy(function* (out) {
    while (source.peek(0) !== undefined) {
      const chunk = chunkOf(source, delimiter);
      yield out.write(chunk);
      // The next chunk begins only when this one has been run to its end.
      chunk.length();
    }
  });
}

function chunkOf(source: Stream, delimiter: Stream): Stream {
  return lazy(function* (out) {
    while (source.peek(0) !== undefined) {
      if (startsWith(source, delimiter)) return source.drop(delimiter.length());
      yield out.write(some(source.next()));
    }
  });
}

/** To produce an item of one side may consume from the other, so that one is looked at again. */
function startsWith(source: Stream, prefix: Stream): boolean {
  for (let index = 0; ; index++) {
    if (prefix.peek(index) === undefined) return true;
    const item = source.peek(index);
    const expected = prefix.peek(index);
    if (expected === undefined) return true;
    if (!isSameItem(item, expected)) return false;
  }
}

export function equals(left?: Stream, right?: Stream): boolean {
  if (!left || !right) return left === right;
  for (let index = 0; ; index++) {
    left.peek(index);
    const expected = right.peek(index);
    const item = left.peek(index);
    if (!isSameItem(item, expected)) return false;
    if (item === undefined) return true;
  }
}

function isSameItem(left?: Item, right?: Item): boolean {
  return (
    left === right || (left instanceof Stream && right instanceof Stream && equals(left, right))
  );
}

export function ascii(value?: number | bigint): Stream {
  return streamOf(String(some(value)));
}

export function parse(source: Stream | undefined, bits: number, signed: boolean): number | bigint {
  const text = bytesOf(source).toString("latin1");
  const digits = /^[\t\n\v\f\r ]*([+-]?\d+)[\t\n\v\f\r ]*$/.exec(text)?.[1];
  if (digits === undefined) throw new Stop("the text is not an integer");
  const value = BigInt(digits);
  const wrapped = signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  if (value !== wrapped) throw new Stop(`${value} is out of range`);
  return bits === 64 ? value : Number(value);
}
