/** `Read` and `BufRead`: standard input, files, byte slices and `BufReader`. */
import { checkLimit } from "../../base/limits.js";
import {
  functions,
  implement,
  methods,
  opaque,
  reexport,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { restored } from "../../rust/runtime/erased.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { touchShared } from "../../rust/runtime/touch.js";
import {
  Native,
  pointee,
  Sequence,
  slicePlace,
  Slot,
  unit,
  unsupported,
  Place,
  type Value,
} from "../../rust/runtime/value.js";
import { byteArray, byteSequence, concatenated } from "./byte-arrays.js";
import { ioResult, orFail, IoFailure } from "./io.js";
import { identity } from "./mem.js";
import { payload } from "./option.js";
import { isOk } from "./result.js";
import { append } from "./string.js";
import { invalidUtf8, simpleError } from "./system-error.js";

declare module "../../world/run.js" {
  interface Run {
    /** The buffer that all handles of standard input share. */
    standardInput?: Source;
  }
}

export const defaultCapacity = 8192;

/** Bytes on their way in. It is empty only at the end, and may throw an `IoFailure`. */
export class Source extends Native {
  private held: Uint8Array = new Uint8Array();

  constructor(
    /** Gives more bytes. It is told how many are wanted, and may give others. */
    private readonly more: (wanted: number) => Uint8Array | undefined,
    /** Whether the system decides how many bytes come at a time. */
    readonly isStream = false,
    private readonly release?: () => void,
  ) {
    super();
  }

  fill(wanted = defaultCapacity): Uint8Array {
    if (this.isStream) touchShared();
    if (this.held.length === 0) this.held = this.more(wanted) ?? this.held;
    return this.held;
  }

  /** At most `count` bytes, and fewer if that needs no waiting. */
  take(count: number): Uint8Array {
    const taken = this.fill(count).subarray(0, count);
    this.consume(taken.length);
    return taken;
  }

  consume(count: number): void {
    this.held = this.held.subarray(count);
  }

  override clone(): Value {
    return unsupported("a clone of a reader");
  }

  override drop(): void {
    this.release?.();
  }
}

/** The `&[u8]` that a place holds, through any `&mut`. Reading moves its start. */
class SliceSource extends Source {
  constructor(private readonly place: Place) {
    super(() => undefined);
  }

  override fill(wanted = 256): Uint8Array {
    return byteArray(new Sequence((this.place.get() as Sequence).items.slice(0, wanted)));
  }

  override consume(count: number): void {
    this.place.update((bytes) => new Sequence((bytes as Sequence).items.slice(count)));
  }
}

/** The source behind a reader whose type is spelt `type`. A program's own has only `read`. */
function sourceOf(self: Place, type: string, call: Call): Source {
  let place = restored(self) as Place;
  while (place.get() instanceof Place) place = restored(place.get()) as Place;
  const reader = place.get();
  if (reader instanceof Source) return reader;
  if (reader instanceof Sequence) return new SliceSource(place);
  return new Source((wanted) => {
    call.run.choices.forgo?.("how many bytes one read asks for");
    const buffer = new Slot(byteSequence(new Uint8Array(wanted)));
    const count = orFail(call.resolve(`<${type} as std::io::Read>::read`)(self, buffer));
    return byteArray(buffer.get()).subarray(0, Number(count));
  });
}

/** Up to and with the delimiter, or to the end. */
function readUntil(source: Source, delimiter: number | undefined, { run }: Call): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = source.fill(); chunk.length > 0; chunk = source.fill()) {
    run.step();
    const end = delimiter === undefined ? 0 : chunk.indexOf(delimiter) + 1;
    const taken = source.take(end || chunk.length);
    checkLimit(run.limits, "size", (size += taken.length));
    // The next read may use the same buffer.
    chunks.push(end > 0 ? taken : new Uint8Array(taken));
    if (end > 0) break;
  }
  return concatenated(chunks);
}

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decode(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    throw new IoFailure(invalidUtf8());
  }
}

const newline = 10;

const readText = (delimiter?: number) => (self: Value, text: Place<string>, call: Call) =>
  ioResult(() => {
    const bytes = readUntil(receiver(self, call), delimiter, call);
    append(text, decode(bytes), call);
    return BigInt(bytes.length);
  });

function readBytes(self: Value, delimiter: number | undefined, into: Place<Sequence>, call: Call) {
  return ioResult(() => {
    const bytes = readUntil(receiver(self, call), delimiter, call);
    into.update(({ items }) => new Sequence(items.concat(byteSequence(bytes).items)));
    return BigInt(bytes.length);
  });
}

/** `self` may have been given by value. */
const receiver = (self: Value, call: Call) =>
  sourceOf(self instanceof Place ? self : new Slot(self), "Self", call);

/** An iterator that owns its reader. `next` gives `undefined` at the end. */
function resultsOf(self: Value, call: Call, next: (source: Source) => Value | undefined): Iter {
  const source = receiver(self, call);
  const end = {};
  return new Iter({
    pull() {
      call.run.step();
      const result = ioResult(() => next(source) ?? end);
      return isOk(result) && payload(result) === end ? undefined : result;
    },
    drop: () => call.dropper(call.type("Self"))?.(self),
  });
}

const lines = (self: Value, call: Call) =>
  resultsOf(self, call, (source) => {
    const line = readUntil(source, newline, call);
    return line.length === 0 ? undefined : decode(line).replace(/\r?\n$/, "");
  });

function split(self: Value, delimiter: bigint, call: Call): Iter {
  return resultsOf(self, call, (source) => {
    const piece = readUntil(source, Number(delimiter), call);
    if (piece.length === 0) return undefined;
    return byteSequence(piece.at(-1) === Number(delimiter) ? piece.subarray(0, -1) : piece);
  });
}

/** The source, for a method that shows how many bytes have come so far. */
function chunked(self: Value, call: Call): Source {
  const source = receiver(self, call);
  if (source.isStream) call.run.choices.forgo?.("how many bytes one read gives");
  return source;
}

function readInto(source: Source, buffer: Place<Sequence>, start: number): number {
  const bytes = source.take(buffer.get().size - start);
  slicePlace(buffer, start, start + bytes.length).set(byteSequence(bytes));
  return bytes.length;
}

function readExact(self: Value, buffer: Place<Sequence>, call: Call): Value {
  const source = receiver(self, call);
  return ioResult(() => {
    for (let filled = 0; filled < buffer.get().size;) {
      const count = readInto(source, buffer, filled);
      if (count === 0)
        throw new IoFailure(simpleError("UnexpectedEof", "failed to fill whole buffer"));
      filled += count;
    }
    return unit;
  });
}

function buffered(capacity: number, inner: Value, call: Call): Source {
  const slot = new Slot(inner);
  const source = sourceOf(slot, "R", call);
  if (capacity === 0) unsupported("a `BufReader` with no room");
  const release = () => call.dropper(call.type("R"))?.(slot.get());
  return new Source(() => source.take(capacity), source.isStream, release);
}

const stdin = ({ run }: Call) =>
  (run.standardInput ??= new Source(() => run.world.readStdin(), true));

/** The impl of `Read` for a type that is held as a `Source`. */
export const readable = (head: string) =>
  implement(`std::io::Read for ${head}`, {
    read: (self: Value, buffer: Place<Sequence>, call: Call) =>
      ioResult(() => BigInt(readInto(chunked(self, call), buffer, 0))),
  });

export const bufferedReadable = (head: string) =>
  implement(`std::io::BufRead for ${head}`, {
    fill_buf: (self: Value, call: Call) =>
      ioResult(() => byteSequence(chunked(self, call).fill(Infinity))),
    consume: (self: Value, count: bigint, call: Call) =>
      receiver(self, call).consume(Number(count)),
  });

/** Only the library's readers have a buffer that these methods can look into. */
function onBuffered<A extends unknown[]>(body: (self: Value, ...rest: A) => Value) {
  return (self: Value, ...rest: A) =>
    pointee(self) instanceof Native ? body(self, ...rest) : unsupported("a hand-written `BufRead`");
}

const lacks = ["Debug", "Display", "Clone"];
const [count, line] = ["std::io::Result<usize>", "std::io::Result<String>"];

export const readersLibrary: Library = [
  trait("std::io::Read", {
    [`read(&mut self, &mut [u8]) -> ${count}`]: null,
    [`read_to_string(&mut self, &mut String) -> ${count}`]: readText(),
    [`read_to_end(&mut self, &mut Vec<u8>) -> ${count}`]: (
      self: Value,
      into: Place<Sequence>,
      call: Call,
    ) => readBytes(self, undefined, into, call),
    "read_exact(&mut self, &mut [u8]) -> std::io::Result<()>": readExact,
    "by_ref(&mut self) -> &mut Self": identity,
    "bytes(self) -> Iter<std::io::Result<u8>>": (self: Value, call: Call) =>
      resultsOf(self, call, (source) => byteSequence(source.take(1)).items.get(0)),
  }),
  trait("std::io::BufRead: std::io::Read", {
    "fill_buf(&mut self) -> std::io::Result<&[u8]>": null,
    "consume(&mut self, usize)": null,
    [`read_line(&mut self, &mut String) -> ${count}`]: onBuffered(readText(newline)),
    [`read_until(&mut self, u8, &mut Vec<u8>) -> ${count}`]: onBuffered(
      (self, delimiter: bigint, into: Place<Sequence>, call: Call) =>
        readBytes(self, Number(delimiter), into, call),
    ),
    [`lines(self) -> Iter<${line}>`]: onBuffered(lines),
    "split(self, u8) -> Iter<std::io::Result<Vec<u8>>>": onBuffered(split),
  }),
  ...["Read", "BufRead"].map((name) => reexport(`std::io::prelude::${name}`, `std::io::${name}`)),
  opaque("std::io::Stdin", { lacks }),
  opaque("std::io::StdinLock", { lacks }),
  opaque("std::io::BufReader<R>", { lacks }),
  functions("std::io", {
    "stdin() -> std::io::Stdin": stdin,
    [`read_to_string(R) -> ${line} where R: std::io::Read`]: (reader: Value, call: Call) => {
      const slot = new Slot(reader);
      const result = ioResult(() => decode(readUntil(sourceOf(slot, "R", call), undefined, call)));
      call.dropper(call.type("R"))?.(slot.get());
      return result;
    },
  }),
  methods("std::io::Stdin", {
    "lock(&self) -> StdinLock": identity,
    [`read_line(&self, &mut String) -> ${count}`]: readText(newline),
    [`lines(self) -> Iter<${line}>`]: lines,
  }),
  methods("std::io::BufReader<R>", {
    "new(R) -> Self": (inner: Value, call: Call) => buffered(defaultCapacity, inner, call),
    "with_capacity(usize, R) -> Self": (capacity: bigint, inner: Value, call: Call) =>
      buffered(Number(capacity), inner, call),
  }),
  readable("std::io::Stdin"),
  ...["StdinLock", "std::io::BufReader<R>", "&[u8]"].flatMap((head) => [
    readable(head),
    bufferedReadable(head),
  ]),
  ...["&mut R", "Box<R>"].flatMap((head) => [
    readable(`${head} where R: std::io::Read`),
    bufferedReadable(`${head} where R: std::io::BufRead`),
  ]),
];
