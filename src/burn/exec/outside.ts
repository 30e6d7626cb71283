/** `SOURCES` and `SINKS`. */
import { Panic, Unsupported } from "../../base/errors.js";
import { nextOf } from "../../world/inbox.js";
import type { Run } from "../../world/run.js";
import { Refusal } from "../../world/world.js";
import type { Inbox, Listener, OutputStream, Reader, World, Writer } from "../../world/world.js";
import type { Outbox } from "./outbox.js";
import { Sink } from "./sink.js";
import { itemOfByte, Stream, streamOfText, type Value } from "./stream.js";

/** How many bytes of what a reader has delivered become items at a time. */
const batchSize = 1024;

export class Outside {
  /** Every call of `SOURCES::stdin()` gives this stream, so they share a read position. */
  readonly stdin: Stream;
  readonly stdout: Sink;
  readonly stderr: Sink;
  private readonly open = new Set<Writer>();
  private readonly listeners = new Map<number, Listener>();

  constructor(
    private readonly run: Run,
    private readonly outbox: Outbox,
  ) {
    this.stdin = streamOfReader({ read: () => this.world().readStdin() });
    this.stdout = this.standardSink("stdout");
    this.stderr = this.standardSink("stderr");
  }

  args(): Stream {
    return new Stream(this.run.world.args.map(streamOfText));
  }

  rawArgs(): Stream {
    return streamOfText(this.run.world.args.join(" "));
  }

  openFile(path: string): Value[] {
    const reader = this.world().openFile(path);
    if (!reader) return [false, new Stream()];
    const read = () => {
      this.outbox.flush();
      return reader.read();
    };
    return [true, streamOfReader({ read })];
  }

  createFile(path: string): Sink {
    const world = this.world();
    const file = orPanic(`create ${JSON.stringify(path)}`, () => world.createFile(path));
    return this.sink("file", file);
  }

  accept(port: number): Value[] {
    const world = this.world();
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
    try {
      this.outbox.flush();
    } finally {
      this.run.trace.endBytes();
      for (const writer of this.open) writer.close();
    }
  }

  /** The world, once it has all that was written. */
  private world(): World {
    this.outbox.flush();
    return this.run.world;
  }

  private next<T>(inbox: Inbox<T>): T {
    const arrival = nextOf(this.world(), inbox);
    if (arrival !== undefined) return arrival;
    throw new Unsupported("it waits for a peer, and this run has no network", undefined, [
      "help: give its case `peers` and a `script`",
    ]);
  }

  private standardSink(stream: OutputStream): Sink {
    const write = (bytes: Uint8Array) => this.run.trace.printBytes(stream, bytes);
    // An explanation needs to know which statement wrote each byte.
    const isPrompt = stream === "stderr" || this.run.witness !== undefined;
    const sink = new Sink("standard", { write, close() {} }, this.outbox, isPrompt);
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
    const write = (bytes: Uint8Array) => writer.write(bytes);
    return new Sink(kind, { write, close }, this.outbox, kind === "connection");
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
