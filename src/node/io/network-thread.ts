/** The thread behind `Network`. It answers requests, and reports arrivals as they come. */
import { createSocket, type Socket as DatagramSocket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { createReadStream, fstatSync } from "node:fs";
import { connect, createServer, isIPv6, Socket, type AddressInfo, type Server } from "node:net";
import type { Readable } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import { workerData, type MessagePort } from "node:worker_threads";
import type { Address, Datagram } from "../../world/world.js";
import { reasonOf } from "./files.js";

export type Operations = typeof operations;
export type Request = { readonly name: keyof Operations; readonly args: readonly unknown[] };

export interface Opened {
  readonly id: number;
  readonly local: Address;
}
export type Connected = Opened & { readonly remote: Address };

export type Reply =
  { readonly result: unknown } | { readonly refusal: string; readonly code?: string };
/** An empty array is the end of a stream. */
export type Arrival = { readonly id: number; readonly item: Datagram | Connected | Uint8Array };

/** A writer is held up once this much waits for a slow reader. */
const largestBacklog = 1 << 22;
/** A peer that has finished sending may still be waiting for the answer. */
const tcpOptions = { allowHalfOpen: true, noDelay: true };

const datagramSockets = new Map<number, DatagramSocket>();
const servers = new Map<number, Server>();
const sockets = new Map<number, Socket>();
const streams = new Map<number, Readable>();
let lastId = 0;

const operations = {
  async resolve(name: string): Promise<string[]> {
    const found = await lookup(name, { all: true });
    return found.sort((a, b) => a.family - b.family).map(({ address }) => address);
  },

  async bindUdp({ host, port }: Address): Promise<Opened> {
    const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
    const id = ++lastId;
    const bound = once(socket, "listening");
    socket.on("error", () => undefined).bind(port, host);
    await bound;
    socket.on("message", (bytes, from) => {
      post({ id, item: { from: addressOf(from), bytes: new Uint8Array(bytes) } });
    });
    datagramSockets.set(id, socket);
    return { id, local: addressOf(socket.address()) };
  },

  send(id: number, { host, port }: Address, bytes: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      const socket = datagramSockets.get(id);
      if (!socket) return resolve();
      if (port === 0) throw Object.assign(new Error("invalid argument"), { code: "EINVAL" });
      socket.send(bytes, port, host, (error) => (error ? reject(error) : resolve()));
    });
  },

  async listen({ host, port }: Address): Promise<Opened> {
    const id = ++lastId;
    const server = createServer(tcpOptions, (socket) => post({ id, item: adopt(socket) }));
    await once(server.on("error", () => undefined).listen(port, host), "listening");
    servers.set(id, server);
    return { id, local: addressOf(server.address() as AddressInfo) };
  },

  async connect({ host, port }: Address): Promise<Connected> {
    const socket = connect({ host, port, ...tcpOptions });
    await once(socket, "connect");
    return adopt(socket);
  },

  async openStdin(): Promise<number> {
    streams.set(++lastId, standardInput().on("error", ignore));
    return lastId;
  },

  /** Asks for one more chunk, which comes as an arrival. So a fast sender is held up. */
  async demand(id: number): Promise<void> {
    void nextChunk(streams.get(id)).then((item) => post({ id, item }));
  },

  async write(id: number, bytes: Uint8Array): Promise<void> {
    const socket = sockets.get(id);
    if (!socket?.writable) return;
    socket.write(bytes);
    if (socket.writableLength > largestBacklog) await firstOf(socket, ["drain", "close"]);
  },

  async shutdown(id: number): Promise<void> {
    const socket = sockets.get(id);
    if (socket?.writable) await firstOf(socket.end(), ["finish", "close"]);
  },

  async close(id: number): Promise<void> {
    datagramSockets.get(id)?.close();
    servers.get(id)?.close();
    // Unread input is drained, since closing on it would reset the peer and lose our answer.
    sockets.get(id)?.on("data", ignore);
    await operations.shutdown(id);
    for (const table of [datagramSockets, servers, sockets, streams]) table.delete(id);
  },

  /** Waits until the system has all that was written. */
  async drain(): Promise<void> {
    for (const socket of sockets.values()) {
      if (socket.writable) await new Promise((done) => socket.write("", done));
    }
  },
};

function ignore(): void {}

function addressOf({ address, port }: { address: string; port: number }): Address {
  return { host: address, port };
}

function adopt(socket: Socket): Connected {
  const id = ++lastId;
  sockets.set(id, socket.on("error", ignore));
  streams.set(id, socket);
  const { localAddress = "0.0.0.0", localPort = 0, remoteAddress = "0.0.0.0" } = socket;
  const remote = { host: remoteAddress, port: socket.remotePort ?? 0 };
  return { id, local: { host: localAddress, port: localPort }, remote };
}

/** A plain read of a pipe or a terminal could not be given up when the program ends. */
function standardInput(): Readable {
  if (isatty(0)) return new ReadStream(0);
  const kind = fstatSync(0);
  if (kind.isFIFO() || kind.isSocket()) return new Socket({ fd: 0, writable: false });
  return createReadStream("", { fd: 0, autoClose: false });
}

async function nextChunk(stream: Readable | undefined): Promise<Uint8Array> {
  while (stream?.readable) {
    const chunk = stream.read() as Buffer | null;
    if (chunk) return new Uint8Array(chunk);
    await firstOf(stream, ["readable", "end", "error", "close"]);
  }
  return new Uint8Array();
}

function firstOf(stream: Readable, events: readonly string[]): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      for (const event of events) stream.off(event, done);
      resolve();
    };
    for (const event of events) stream.on(event, done);
  });
}

const { port, posted } = workerData as { port: MessagePort; posted: Int32Array };

function post(message: Reply | Arrival): void {
  port.postMessage(message);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

port.on("message", ({ name, args }: Request) => {
  const operation = operations[name] as (...args: readonly unknown[]) => Promise<unknown>;
  operation(...args).then(
    (result) => post({ result }),
    (error: NodeJS.ErrnoException) => post({ refusal: reasonOf(error), code: error.code }),
  );
});
