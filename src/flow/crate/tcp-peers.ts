import { tuple, type Compound } from "../../datalog/term.js";
import type { Codec } from "../../rust-lib/crates/codec.js";
import { SocketAddr } from "../../rust-lib/net/address.js";
import { ByteStream } from "../../rust-lib/net/byte-stream.js";
import { framesOf, writeFrame } from "../../rust-lib/net/framed.js";
import { connect } from "../../rust-lib/net/tcp.js";
import { unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk, ok, success } from "../../rust-lib/std/result.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Sink } from "../../rust-lib/tasks/sink.js";
import { pending, Stream, type Poll } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";
import type { Connection, Listener } from "../../world/world.js";

/**
 * Many connections as one stream and one sink of addressed frames. With a listener, what is sent to
 * a stranger is lost. Without one, the first frame for an address connects to it.
 */
export class TcpPeers extends Stream implements Sink {
  private readonly writers = new Map<string, Connection>();
  private readonly readers = new Map<Stream, SocketAddr>();

  constructor(
    private readonly codec: Codec,
    private readonly run: Run,
    private readonly listener?: Listener,
  ) {
    super();
  }

  isReady(): boolean {
    this.admit();
    return [...this.readers.keys()].some((frames) => frames.isReady());
  }

  poll(): Poll {
    this.admit();
    const ready = [...this.readers].filter(([frames]) => frames.isReady());
    for (const [frames, address] of this.run.choices.permute(ready, "which peer is heard first")) {
      const item = frames.poll();
      if (item === undefined) this.readers.delete(frames);
      else if (item !== pending) return isOk(item) ? ok(tuple(payload(item), address)) : item;
    }
    return pending;
  }

  onArrival(): void {}

  accept(addressed: Value): Data {
    const [item, to] = (addressed as Compound).args as [Value, SocketAddr];
    this.admit();
    if (!this.listener && !this.writers.has(to.text)) this.dial(to);
    const writer = this.writers.get(to.text);
    if (writer && !isOk(writeFrame(item, this.codec, (frame) => writer.write(frame)))) {
      writer.shutdown();
      this.writers.delete(to.text);
    }
    return success;
  }

  private admit(): void {
    const { listener } = this;
    while (listener && schedulerOf(this.run).clock.hasMail(listener)) {
      const connection = listener.poll() as Connection;
      this.add(connection, SocketAddr.of(connection.remote));
    }
  }

  private dial(address: SocketAddr): void {
    const result = connect(address, this.run);
    if (!isOk(result)) unsupported(`a panic in the task that fails to connect to ${address.text}`);
    this.add((payload(result) as ByteStream).ends.connection as Connection, address);
  }

  private add(connection: Connection, address: SocketAddr): void {
    const bytes = new ByteStream({ input: connection }, this.run);
    this.writers.set(address.text, connection);
    this.readers.set(framesOf(bytes, this.codec.clone()), address);
  }
}
