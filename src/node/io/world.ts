import { closeSync, openSync } from "node:fs";
import { isIP } from "node:net";
import { millisecondsLeft } from "../../base/limits.js";
import { nextOf } from "../../world/inbox.js";
import { loopback } from "../../world/script.js";
import { Refusal } from "../../world/world.js";
import type {
  Address,
  ByteInbox,
  Connection,
  Datagram,
  Inbox,
  Listener,
} from "../../world/world.js";
import type { Entry, OutputStream, Reader, UdpSocket, World, Writer } from "../../world/world.js";
import { chunkSize, readChunk, writeAll, writeChunk } from "./descriptors.js";
import { entryAt, fileReader } from "./file-reader.js";
import { reasonOf } from "./files.js";
import type { Connected } from "./network-thread.js";
import { Network } from "./network.js";

type Destination = (bytes: Uint8Array) => void;

const newline = 0x0a;

const standardStreams: Record<OutputStream, Destination> = {
  stdout: (bytes) => writeAll("stdout", bytes),
  stderr: (bytes) => writeAll("stderr", bytes),
};

/** The process's own streams, files and sockets. Output goes out a line at a time. */
export class RealWorld implements World {
  private readonly network = new Network();
  private readonly started = process.hrtime.bigint();
  private readonly startedAt = BigInt(Date.now()) * 1_000_000n;
  private input: ByteInbox | undefined;
  private midLine = false;
  /** Only one destination has bytes waiting at a time, so that all writes keep their order. */
  private waiting:
    { readonly to: Destination; readonly chunks: Uint8Array[]; size: number } | undefined;

  constructor(
    readonly args: readonly string[],
    readonly defaultHost = loopback,
  ) {}

  get environment(): ReadonlyMap<string, string> {
    return new Map(Object.entries(process.env).map(([name, value = ""]) => [name, value]));
  }

  write(stream: OutputStream, data: string | Uint8Array): void {
    if (typeof data === "string" && !this.waiting && data.endsWith("\n")) {
      if (stream === "stdout") this.midLine = false;
      return writeAll(stream, data);
    }
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    if (stream === "stdout" && bytes.length > 0) this.midLine = bytes.at(-1) !== newline;
    this.send(standardStreams[stream], bytes);
    if (stream === "stderr" || bytes.includes(newline)) this.flush();
  }

  /** Makes sure that what is next written to standard output starts a line. */
  endLine(): void {
    if (this.midLine) this.write("stdout", "\n");
  }

  readStdin(): Uint8Array | undefined {
    this.flush();
    // A read of the descriptor cannot be given up when time runs out.
    if (!this.input && millisecondsLeft() === Infinity) return readChunk(0, "stdin");
    const chunk = nextOf(this, this.stdin());
    return chunk?.length ? chunk : undefined;
  }

  stdin(): ByteInbox {
    return (this.input ??= this.network.stream(this.network.ask("openStdin")));
  }

  entryAt(path: string): Entry | undefined {
    return entryAt(path);
  }

  openFile(path: string): Reader | undefined {
    this.flush();
    const file = fileReader(path);
    const read = () => {
      this.flush();
      return file?.read();
    };
    return file && { read };
  }

  createFile(path: string): Writer {
    return this.fileWriter(path, "w");
  }

  appendFile(path: string): Writer {
    return this.fileWriter(path, "a");
  }

  resolve(name: string): readonly string[] {
    if (isIP(name)) return [name];
    this.flush();
    return this.network.ask("resolve", name);
  }

  bindUdp(address: Address): UdpSocket {
    const { id, local } = this.network.ask("bindUdp", plain(address));
    return {
      ...this.network.inbox<Datagram>(id),
      local,
      send: (to, bytes) => {
        this.flush();
        this.network.ask("send", id, plain(to), bytes);
      },
      close: () => this.network.close(id),
    };
  }

  listen(address: Address): Listener {
    const { id, local } = this.network.ask("listen", plain(address));
    const { ready, poll } = this.network.inbox<Connected>(id);
    return {
      local,
      ready,
      poll: () => {
        const accepted = poll();
        return accepted && this.connection(accepted);
      },
      close: () => this.network.close(id),
    };
  }

  connect(address: Address): Connection {
    this.flush();
    return this.connection(this.network.ask("connect", plain(address)));
  }

  now(): bigint {
    return process.hrtime.bigint() - this.started;
  }

  wallClock(): bigint {
    return this.startedAt + (this.now() / 1000n) * 1000n;
  }

  wait(inboxes: readonly Inbox<unknown>[], deadline?: bigint): boolean {
    this.flush();
    if (inboxes.length === 0 && deadline === undefined) return false;
    this.network.sleepUntil(
      () => inboxes.some((inbox) => inbox.ready()),
      () => (deadline === undefined ? Infinity : Number(deadline - this.now()) / 1e6),
    );
    return true;
  }

  /** Hands all that was written to the system, before the process ends. */
  finish(): void {
    this.flush();
    if (this.network.isStarted) this.network.ask("drain");
  }

  flush(): void {
    const { waiting } = this;
    this.waiting = undefined;
    waiting?.to(Buffer.concat(waiting.chunks));
  }

  private fileWriter(path: string, flags: "w" | "a"): Writer {
    this.flush();
    try {
      const descriptor = openSync(path, flags);
      return this.writer(
        (bytes) => writeChunk(descriptor, path, bytes),
        () => closeSync(descriptor),
      );
    } catch (error) {
      throw new Refusal(reasonOf(error), (error as NodeJS.ErrnoException).code);
    }
  }

  private connection({ id, local, remote }: Connected): Connection {
    const { network } = this;
    const { end, ...input } = network.stream(id);
    const output = this.writer(
      (bytes) => network.ask("write", id, bytes),
      () => {
        end();
        network.close(id);
      },
    );
    const shutdown = () => {
      this.flush();
      network.ask("shutdown", id);
    };
    return { local, remote, ...input, ...output, shutdown };
  }

  private writer(to: Destination, end: () => void): Writer {
    let open = true;
    return {
      write: (bytes) => void (open && this.send(to, bytes)),
      close: () => {
        this.flush();
        if (open) end();
        open = false;
      },
    };
  }

  private send(to: Destination, bytes: Uint8Array): void {
    if (this.waiting?.to !== to) this.flush();
    this.waiting ??= { to, chunks: [], size: 0 };
    this.waiting.chunks.push(bytes);
    this.waiting.size += bytes.length;
    if (this.waiting.size >= chunkSize) this.flush();
  }
}

/** A message to another thread loses getters, and a socket with no host binds every interface. */
function plain({ host, port }: Address): Address {
  return { host, port };
}
