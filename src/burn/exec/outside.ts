/** `SOURCES` and `SINKS`. */
import { Panic, Unsupported } from "../../base/errors.js";
import { nextOf } from "../../world/inbox.js";
import type { Run } from "../../world/run.js";
import { Refusal } from "../../world/world.js";
import type { Inbox, Listener, OutputStream, Reader, Writer } from "../../world/world.js";
import { Sink } from "./sink.js";
import { itemOfByte, Stream, streamOfText, type Value } from "./stream.js";

/** How many bytes of what a reader has delivered become items at a time. */
const batchSize = 1024;

export class Outside {
  /** Every call of `SOURCES::stdin()` gives this stream, so they share a read position. */
  readonly stdin: Stream;
  readonly stdout = this.standardSink("stdout");
  readonly stderr = this.standardSink("stderr");
  private readonly open = new Set<Writer>();
  private readonly listeners = new Map<number, Listener>();

  constructor(private readonly run: Run) {
    this.stdin = streamOfReader({ read: () => run.world.readStdin() });
  }

  args(): Stream {
    return new Stream(this.run.world.args.map(streamOfText));
  }

  rawArgs(): Stream {
    return streamOfText(this.run.world.args.join(" "));
  }

  openFile(path: string): Value[] {
    const reader = this.run.world.openFile(path);
    return reader ? [true, streamOfReader(reader)] : [false, new Stream()];
  }

  createFile(path: string): Sink {
    const file = orPanic(`create ${JSON.stringify(path)}`, () => this.run.world.createFile(path));
    return this.sink("file", file);
  }

  accept(port: number): Value[] {
    const { world } = this.run;
    const listen = () => world.listen({ host: world.defaultHost, port });
    const listener = this.listeners.get(port) ?? orPanic(`listen on port ${port}`, listen);
    this.listeners.set(port, listener);
    const connection = this.next(listener);
    const read = () => {
      const chunk = this.next(connection);
      return chunk.length > 0 ? chunk : undefined;
    };
    return [streamOfReader({ read }), this.sink("connection", connection)];
  }

  closeAll(): void {
    this.run.trace.endBytes();
    for (const writer of this.open) writer.close();
  }

  private next<T>(inbox: Inbox<T>): T {
    const arrival = nextOf(this.run.world, inbox);
    if (arrival !== undefined) return arrival;
    throw new Unsupported("it waits for a peer, and this run has no network", undefined, [
      "help: give its case `peers` and a `script`",
    ]);
  }

  private standardSink(stream: OutputStream): Sink {
    const write = (bytes: Uint8Array) => this.run.trace.printBytes(stream, bytes);
    const sink = new Sink("standard", { write, close() {} });
    // This name is never released.
    sink.retain();
    return sink;
  }

  private sink(kind: Sink["kind"], writer: Writer): Sink {
    this.open.add(writer);
    const close = () => {
      this.open.delete(writer);
      writer.close();
    };
    return new Sink(kind, { write: (bytes) => writer.write(bytes), close });
  }
}

function streamOfReader(reader: Reader): Stream {
  const stream = new Stream();
  let delivered: Uint8Array | undefined = new Uint8Array();
  const advance = () => {
    if (!delivered?.length) delivered = reader.read();
    if (!delivered) return void stream.close();
    for (const byte of delivered.subarray(0, batchSize)) stream.give(itemOfByte(byte));
    delivered = delivered.subarray(batchSize);
    return undefined;
  };
  stream.producer = { isRunning: false, height: 0, advance };
  return stream;
}

function orPanic<T>(action: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw error instanceof Refusal ? new Panic(`cannot ${action}: ${error.message}`) : error;
  }
}
