/** The one kind of value behind every `AsyncRead` and `AsyncWrite`. */
import type { Steps } from "../../rust/runtime/future.js";
import { Native, Place, Sequence, Slot, unsupported } from "../../rust/runtime/value.js";
import type { Data, Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import type { Connection } from "../../world/world.js";
import { byteSequence } from "../std/byte-arrays.js";
import { byteArray } from "../crates/bytes.js";
import { appendTo, emptyBuffer, take, type Buffer } from "../crates/codec.js";
import { payload } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { currentExecutor } from "../tasks/spawn.js";
import { until } from "../tasks/future.js";
import { release } from "../tasks/owning.js";
import { schedulerOf } from "../tasks/scheduler.js";

/** How much tokio's readers, writers and codecs buffer by default. */
export const bufferSize = 8 * 1024;

export interface Ends {
  /** As a `ByteInbox`. It may give more than is `wanted`, and the rest is then kept. */
  readonly input?: { ready(): boolean; poll(wanted: number): Uint8Array | undefined };
  /** tokio reads it on another thread, as it does files and standard input. */
  readonly isThreaded?: boolean;
  /** No system is behind it, so the program alone fixes how much each read gives. */
  readonly isInMemory?: boolean;
  readonly connection?: Connection;
  /** How many bytes a write can take now. */
  room?(): number;
  /** The `io::Error` that a write now gives, if any. */
  refusal?(): Value | undefined;
  write?(bytes: Uint8Array): void;
  shutdown?(): void;
  /** It is told how many bytes came from the input and were never read. */
  close?(unread: number): void;
}

export class ByteStream extends Native {
  /** What has come from the input, and has not yet been read. */
  private readonly buffer = emptyBuffer();

  constructor(
    readonly ends: Ends,
    readonly run: Run,
  ) {
    super();
  }

  protected get holdsUnread(): boolean {
    return this.buffer.get().data.length > 0;
  }

  canRead(): boolean {
    const { input, isInMemory } = this.ends;
    if (this.holdsUnread) return true;
    if (!input || isInMemory) return input?.ready() ?? false;
    return schedulerOf(this.run).clock.hasMail(input as Connection);
  }

  /** Gives no bytes at the end, and `undefined` if it would have to wait. */
  read(most: number): Uint8Array | undefined {
    return this.peek(most) && take(this.buffer, most);
  }

  /** Moves bytes up to the delimiter or the end, and gives false if it must wait for the rest. */
  readUntil(delimiter: number, into: Buffer): boolean {
    for (let data; (data = this.peek(1));) {
      const length = data.indexOf(delimiter) + 1;
      appendTo(into, take(this.buffer, length || Infinity));
      if (length > 0 || data.length === 0) return true;
      this.run.step();
    }
    return false;
  }

  /** Gives the `io::Result` of how many bytes it took. */
  *write(bytes: Uint8Array): Steps<Data> {
    const { ends } = this;
    const room = () => ends.room?.() ?? Infinity;
    yield* until(() => bytes.length === 0 || room() > 0);
    yield* schedulerOf(this.run).cooperate();
    const refusal = ends.refusal?.();
    if (refusal) return err(refusal);
    const taken = bytes.subarray(0, room());
    if (taken.length > 0) ends.write?.(taken);
    return ok(BigInt(taken.length));
  }

  /** Writes until the buffer is empty. What a failure or a dropped future leaves stays in it. */
  *drain(buffer: Buffer): Steps<Data> {
    while (buffer.get().data.length > 0) {
      const written = yield* this.write(buffer.get().data);
      if (!isOk(written)) return written;
      take(buffer, Number(payload(written)));
    }
    return success;
  }

  /** Only a stream that buffers its writes has something to do. */
  flush?(): Steps<Data>;

  *shutdown(): Steps<Data> {
    const flushed = this.flush ? yield* this.flush() : success;
    if (isOk(flushed)) this.ends.shutdown?.();
    return flushed;
  }

  override drop(): void {
    this.ends.close?.(this.buffer.get().data.length);
  }

  private peek(wanted: number): Uint8Array | undefined {
    if (!this.holdsUnread) {
      if (this.ends.isThreaded) currentExecutor("runtime", this.run);
      const bytes = this.ends.input?.poll(wanted);
      if (!bytes) return undefined;
      appendTo(this.buffer, bytes);
    }
    return this.buffer.get().data;
  }
}

/** A `BufReader`, or a half of another stream. It releases `owned` when it is dropped. */
export class Layer extends ByteStream {
  constructor(
    readonly inner: ByteStream,
    readonly owned: Value,
    readAhead = 0,
  ) {
    const poll = (wanted: number) => inner.read(Math.max(wanted, readAhead));
    const input = { ready: () => inner.canRead(), poll };
    super({ ...inner.ends, input, close: () => release(owned) }, inner.run);
  }

  override canRead(): boolean {
    return this.holdsUnread || this.inner.canRead();
  }

  override write(bytes: Uint8Array): Steps<Data> {
    return this.inner.write(bytes);
  }

  override *flush(): Steps<Data> {
    return this.inner.flush ? yield* this.inner.flush() : success;
  }
}

/** What is not flushed is lost when it is dropped. */
export class BufWriter extends Layer {
  private readonly unwritten = emptyBuffer();

  constructor(
    inner: ByteStream,
    owned: Value,
    private readonly capacity: number,
  ) {
    super(inner, owned);
  }

  override *write(bytes: Uint8Array): Steps<Data> {
    if (this.unwritten.get().data.length + bytes.length > this.capacity) {
      const drained = yield* this.inner.drain(this.unwritten);
      if (!isOk(drained)) return drained;
    }
    if (bytes.length >= this.capacity) return yield* this.inner.write(bytes);
    appendTo(this.unwritten, bytes);
    return ok(BigInt(bytes.length));
  }

  override *flush(): Steps<Data> {
    const drained = yield* this.inner.drain(this.unwritten);
    return isOk(drained) ? yield* super.flush() : drained;
  }
}

/** A `&[u8]` is read from its front, and a `Vec<u8>` is written at its end. */
function inPlace(place: Place<Sequence>, run: Run): ByteStream {
  function poll(wanted: number): Uint8Array {
    const { items } = place.get();
    place.set(new Sequence(items.slice(wanted)));
    return byteArray(new Sequence(items.slice(0, wanted)));
  }
  const write = (bytes: Uint8Array) =>
    place.update(({ items }) => new Sequence(items.concat(byteSequence(bytes).items)));
  return new ByteStream({ input: { ready: () => true, poll }, write, isInMemory: true }, run);
}

/** The stream that a value is, or points to. */
export function asByteStream(value: Value, run: Run): ByteStream {
  const place = value instanceof Place ? (value as Place) : new Slot(value);
  const held = place.get();
  if (held instanceof Place) return asByteStream(held, run);
  if (held instanceof Sequence) return inPlace(place as Place<Sequence>, run);
  return held instanceof ByteStream ? held : unsupported("a hand-written reader or writer");
}
