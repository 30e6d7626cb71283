/** The thread behind `Network`. It answers one request at a time. */
import { on, once } from "node:events";
import { createServer, type Socket } from "node:net";
import { workerData, type MessagePort } from "node:worker_threads";
import { reasonOf } from "./files.js";

export type Operations = typeof operations;
export type Request = { readonly name: keyof Operations; readonly args: readonly unknown[] };
export type Reply = { readonly result: unknown } | { readonly refusal: string };

const listeners = new Map<number, AsyncIterator<[Socket]>>();
const sockets = new Map<number, Socket>();
let accepted = 0;

const operations = {
  async accept(host: string, port: number): Promise<number> {
    const arrivals = listeners.get(port) ?? (await listen(host, port));
    listeners.set(port, arrivals);
    const [socket] = (await arrivals.next()).value as [Socket];
    sockets.set(++accepted, socket);
    return accepted;
  },

  async read(id: number): Promise<Uint8Array | undefined> {
    const socket = sockets.get(id);
    while (socket?.readable) {
      const chunk = socket.read() as Buffer | null;
      if (chunk) return chunk;
      await firstOf(socket, ["readable", "end", "close"]);
    }
    return undefined;
  },

  async write(id: number, bytes: Uint8Array): Promise<void> {
    const socket = sockets.get(id);
    if (socket?.writable) await new Promise((done) => socket.write(bytes, done));
  },

  /** Unread input is drained, since closing on it would reset the peer and lose our answer. */
  async close(id: number): Promise<void> {
    const socket = sockets.get(id);
    sockets.delete(id);
    if (socket?.writable) await firstOf(socket.resume().end(), ["finish", "close"]);
  },
};

async function listen(host: string, port: number): Promise<AsyncIterator<[Socket]>> {
  // A peer that has finished sending may still be waiting for the answer.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    socket.on("error", () => socket.destroy());
  });
  const arrivals = on(server, "connection") as AsyncIterator<[Socket]>;
  await once(server.listen(port, host), "listening");
  return arrivals;
}

function firstOf(socket: Socket, events: readonly string[]): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      for (const event of events) socket.off(event, done);
      resolve();
    };
    for (const event of events) socket.on(event, done);
  });
}

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };

port.on("message", async ({ name, args }: Request) => {
  const operation = operations[name] as (...args: readonly unknown[]) => Promise<unknown>;
  const reply: Reply = await operation(...args).then(
    (result) => ({ result }),
    (error: unknown) => ({ refusal: reasonOf(error) }),
  );
  port.postMessage(reply);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
