import { closeSync, openSync } from "node:fs";
import { Refusal } from "../world/world.js";
import type { Connection, OutputStream, Reader, World, Writer } from "../world/world.js";
import { chunkSize, readChunk, writeAll, writeChunk } from "./descriptors.js";
import { fileReader } from "./file-reader.js";
import { reasonOf } from "./files.js";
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
  private midLine = false;
  /** Only one destination has bytes waiting at a time, so that all writes keep their order. */
  private waiting:
    { readonly to: Destination; readonly chunks: Uint8Array[]; size: number } | undefined;

  /** Ports are opened on the address `bind`. */
  constructor(
    readonly args: readonly string[],
    private readonly bind = "127.0.0.1",
  ) {}

  write(stream: OutputStream, data: string | Uint8Array): void {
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
    return readChunk(0, "stdin");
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
    this.flush();
    try {
      const descriptor = openSync(path, "w");
      return this.writer(
        (bytes) => writeChunk(descriptor, path, bytes),
        () => closeSync(descriptor),
      );
    } catch (error) {
      throw new Refusal(reasonOf(error));
    }
  }

  accept(port: number): Connection {
    this.flush();
    const { network } = this;
    const socket = network.ask("accept", this.bind, port);
    const read = () => {
      this.flush();
      return network.ask("read", socket);
    };
    return {
      read,
      ...this.writer(
        (bytes) => network.ask("write", socket, bytes),
        () => network.ask("close", socket),
      ),
    };
  }

  flush(): void {
    const { waiting } = this;
    this.waiting = undefined;
    waiting?.to(Buffer.concat(waiting.chunks));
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
