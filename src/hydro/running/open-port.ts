/** An external port of a deployed program, and its clients. See spec/hydro/external.md. */
import { tuple, type Compound } from "../../datalog/term.js";
import { ByteStream } from "../../rust-lib/net/byte-stream.js";
import { framesOf, writeFrame } from "../../rust-lib/net/framed.js";
import type { Codec } from "../../rust-lib/crates/codec.js";
import { unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { isOk, success } from "../../rust-lib/std/result.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Sink } from "../../rust-lib/tasks/sink.js";
import { pending, streamFrom, type Poll, type Stream } from "../../rust-lib/tasks/stream.js";
import type { Run } from "../../world/run.js";
import type { Connection, Listener } from "../../world/world.js";
import type { Port } from "../plan/plan.js";
import { Mailbox } from "./mailbox.js";
import type { System } from "./system.js";

/** A client, as the port sees it. */
interface Client {
  readonly requests: Stream;
  reply(item: Value): void;
  close(): void;
}

/** One direction between a port and a client in the deploying program itself. */
export class Pipe extends Mailbox implements Sink {
  private isClosed = false;

  override poll(): Poll {
    return this.take() ?? (this.isClosed ? undefined : pending);
  }

  override isReady(): boolean {
    return this.isClosed || super.isReady();
  }

  accept(item: Value): Data {
    if (this.isClosed) unsupported("sending to a port that is closed");
    this.put(item);
    return success;
  }

  close(): void {
    this.isClosed = true;
  }

  override drop(): void {
    this.close();
  }
}

export class OpenPort {
  listener: Listener | undefined;
  private readonly arrived: Client[] = [];
  /** By their numbers, which count from 0. */
  private readonly clients: Client[] = [];
  /** Those that may send more. */
  private readonly sending = new Map<bigint, Client>();

  constructor(
    readonly port: Port,
    private readonly run: Run,
  ) {}

  listen(): void {
    const { socket } = this.port.way;
    if (socket) this.listener ??= this.run.world.listen({ host: "127.0.0.1", port: socket.number });
  }

  /** Gives the client's ends: what it hears, and what it sends into. */
  connectWithin(): [Pipe, Pipe] {
    const [replies, requests] = [new Pipe(this.run), new Pipe(this.run)];
    this.arrived.push({ requests, reply: (it) => replies.put(it), close: () => replies.close() });
    return [replies, requests];
  }

  get hasInput(): boolean {
    const { clock } = schedulerOf(this.run);
    const isKnocking = () =>
      this.arrived.length > 0 || (this.listener !== undefined && clock.hasMail(this.listener));
    const isSending = [...this.sending.values()].some(({ requests }) => requests.isReady());
    return isSending || (this.admits && isKnocking());
  }

  takeIn(system: System): void {
    const { requests, presence } = this.port.way;
    const hear = (channel: typeof requests, id: bigint, item: Value) => {
      schedulerOf(this.run).arrivals++;
      system.deliver(channel, 0, tuple(id, item));
    };
    for (let client; this.admits && (client = this.arrived.shift() ?? this.accept());) {
      const id = BigInt(this.clients.push(client) - 1);
      this.sending.set(id, client);
      if (presence) hear(presence, id, true);
    }
    for (const [id, client] of this.sending) {
      let item = client.requests.poll();
      for (; item !== pending && item !== undefined; item = client.requests.poll()) {
        hear(requests, id, item);
      }
      if (item === pending) continue;
      this.sending.delete(id);
      if (presence) hear(presence, id, false);
    }
  }

  /** What is for a single client waits until it comes. What is for one of many that is unknown is lost. */
  sendOut(system: System): void {
    const { replies, presence } = this.port.way;
    if (!presence && this.clients.length === 0) return;
    for (const pair of system.mailboxOf(replies, 0).ready()) {
      const [id, item] = (pair as Compound).args;
      this.clients.at(Number(id))?.reply(item);
    }
  }

  close(): void {
    this.listener?.close();
    for (const client of [...this.clients, ...this.arrived]) client.close();
  }

  private get admits(): boolean {
    return this.port.way.presence !== undefined || this.clients.length === 0;
  }

  private accept(): Client | undefined {
    const connection = this.listener?.poll();
    const { socket, presence } = this.port.way;
    if (!connection || !socket) return undefined;
    if (!presence) {
      this.listener?.close();
      this.listener = undefined;
    }
    return clientOn(connection, socket.codec.clone(), this.run);
  }
}

/** A frame that cannot be decoded ends what the client sends. */
function clientOn(connection: Connection, codec: Codec, run: Run): Client {
  const frames = framesOf(new ByteStream({ input: connection }, run), codec);
  function poll(): Poll {
    const frame = frames.poll() as Data | undefined | typeof pending;
    if (frame === pending || frame === undefined) return frame;
    return isOk(frame) ? payload(frame) : undefined;
  }
  function reply(item: Value): void {
    const result = writeFrame(item, codec, (frame) => connection.write(frame));
    if (!isOk(result)) unsupported("a reply that the port's codec refuses");
  }
  const requests = streamFrom([], poll, () => frames.isReady());
  return { requests, reply, close: () => connection.close() };
}
