/** A script's peers, as real sockets on loopback. */
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { bytesOf, loopback, type Peer, type Step } from "../../world/script.js";

export interface LoopbackPeer {
  readonly protocol: Peer["protocol"];
  /** What has come, and has not yet been matched with the script. */
  readonly heard: Buffer[];
  readonly hasEnded: () => boolean;
  /** Gives false if the program is not there yet, and the step is to be tried again. */
  take(step: Step): Promise<boolean>;
  close(): void;
}

type Placed = Peer & { readonly port: number };

const refusalMilliseconds = 20;
/** A peer that has heard this much is being flooded, and keeps no more. */
const mostHeardBytes = 16_000_000;

function listenerFor(heard: Buffer[]): (bytes: Buffer) => void {
  let total = 0;
  return (bytes) => {
    if (total <= mostHeardBytes) heard.push(bytes);
    total += Math.max(bytes.length, 1);
  };
}

export function openPeer(peer: Placed): Promise<LoopbackPeer> {
  return peer.protocol === "udp" ? udpPeer(peer) : tcpPeer(peer);
}

/** The system tells a connected socket at once if nothing had the port that it sent to. */
async function udpPeer({ port, to }: Placed): Promise<LoopbackPeer> {
  const socket = createSocket("udp4");
  const heard: Buffer[] = [];
  const hear = listenerFor(heard);
  let partner = to;
  let wasRefused = false;
  socket.on("error", () => (wasRefused = true));
  socket.on("message", (bytes, from) => {
    hear(bytes);
    partner = from.port;
  });
  await once(socket.bind(port, loopback), "listening");
  if (to !== undefined) await new Promise<void>((done) => socket.connect(to, loopback, done));

  async function take({ send = "" }: Step): Promise<boolean> {
    if (partner === undefined) return false;
    wasRefused = false;
    const error = await new Promise((done) => {
      if (to === undefined) socket.send(bytesOf(send), partner, loopback, done);
      else socket.send(bytesOf(send), done);
    });
    await sleep(refusalMilliseconds);
    // A timer may fire before the sockets have been looked at.
    await nextTurn();
    return !error && !wasRefused;
  }
  return { protocol: "udp", heard, hasEnded: () => false, take, close: () => socket.close() };
}

async function tcpPeer({ port, to }: Placed): Promise<LoopbackPeer> {
  const options = { allowHalfOpen: true, noDelay: true };
  const heard: Buffer[] = [];
  let connection: Socket | undefined;
  const adopt = (socket: Socket) => {
    if (connection) return void socket.destroy();
    connection = socket.on("data", listenerFor(heard)).on("error", () => undefined);
    server?.close();
  };
  const server = to === undefined ? createServer(options, adopt) : undefined;
  if (server) await once(server.listen(port, loopback), "listening");

  async function take({ send, close }: Step): Promise<boolean> {
    if (to !== undefined && !connection) {
      const from = { localAddress: loopback, localPort: port };
      const socket = connect({ host: loopback, port: to, ...from, ...options });
      await once(socket, "connect").then(
        () => adopt(socket),
        () => socket.destroy(),
      );
    }
    if (send !== undefined) connection?.write(bytesOf(send));
    if (close) connection?.end();
    return connection !== undefined;
  }
  const close = () => {
    connection?.destroy();
    server?.close();
  };
  return { protocol: "tcp", heard, hasEnded: () => connection?.readable === false, take, close };
}
