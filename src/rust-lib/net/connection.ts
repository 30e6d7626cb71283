/**
 * A TCP connection as a stream of bytes. Where the program holds both ends, a write fails as it does
 * on Linux's loopback. Of a peer outside, the world tells only that it has stopped sending.
 */
import { unsupported, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import type { Address, Connection } from "../../world/world.js";
import { ByteStream } from "./byte-stream.js";
import { brokenPipe } from "./system.js";

/** The system's buffers surely hold this much, so a write that stays within it does not wait. */
const leastBuffered = 64 * 1024;

const routeOf = (from: Address, to: Address) => `${from.port} ${to.port}`;

declare module "../../world/run.js" {
  interface Run {
    /** The program's ends of connections, by their two ports. */
    tcpEnds?: Map<string, TcpEnd>;
  }
}

class TcpEnd {
  private written = 0;
  private received = 0;
  private isShutDown = false;
  private isClosed = false;
  private hasHeardEnd = false;
  /** The first write to a peer that has gone succeeds, and brings the answer that fails the next. */
  private hasWrittenInVain = false;

  constructor(
    private readonly connection: Connection,
    private readonly run: Run,
  ) {
    (run.tcpEnds ??= new Map()).set(routeOf(connection.local, connection.remote), this);
  }

  ready(): boolean {
    return this.connection.ready();
  }

  poll(): Uint8Array | undefined {
    const bytes = this.connection.poll();
    this.received += bytes?.length ?? 0;
    if (bytes?.length === 0) {
      this.hasHeardEnd = true;
      this.requireNoReset();
    }
    return bytes;
  }

  refusal(): Value | undefined {
    if (this.isShutDown) return brokenPipe;
    this.requireNoReset();
    if (!this.hasWrittenInVain) return undefined;
    if (this.peer) return brokenPipe;
    this.run.choices.forgo?.("whether a peer that has stopped sending still reads");
    return undefined;
  }

  write(bytes: Uint8Array): void {
    const { peer } = this;
    this.hasWrittenInVain = peer ? peer.isClosed : this.hasHeardEnd;
    if (!peer?.isClosed) this.written += bytes.length;
    if (this.written - (peer?.received ?? 0) > leastBuffered)
      this.run.choices.forgo?.("whether a write to a connection waits");
    this.connection.write(bytes);
  }

  shutdown(): void {
    this.isShutDown = true;
    this.connection.shutdown();
  }

  close(unread: number): void {
    this.received -= unread;
    this.isClosed = true;
    this.connection.close();
  }

  private get peer(): TcpEnd | undefined {
    return this.run.tcpEnds?.get(routeOf(this.connection.remote, this.connection.local));
  }

  /** Which call hears of a reset depends on timing. */
  private requireNoReset(): void {
    const { peer } = this;
    if (peer?.isClosed && peer.received < this.written)
      unsupported("using a connection that its peer closed with bytes unread");
  }
}

export function streamOf(connection: Connection, run: Run): ByteStream {
  const end = new TcpEnd(connection, run);
  const ends = {
    connection,
    input: end,
    refusal: () => end.refusal(),
    write: (bytes: Uint8Array) => end.write(bytes),
    shutdown: () => end.shutdown(),
    close: (unread: number) => end.close(unread),
  };
  return new ByteStream(ends, run);
}
