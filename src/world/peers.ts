/** A script's peers, on the network in memory. */
import type { MemoryNetwork } from "./memory-network.js";
import { bytesOf, joined, loopback, payloadOf, type Peer, type Step } from "./script.js";
import type { Address, Connection, Listener } from "./world.js";

export interface ScriptedPeer {
  /** Takes the step, or says why it cannot yet. */
  take(step: Step): string | undefined;
  /** What it has heard since it was last asked. */
  answers(): Step[];
}

type Placed = Peer & { readonly port: number };

export function scriptedPeer(name: string, peer: Placed, network: MemoryNetwork): ScriptedPeer {
  return (peer.protocol === "udp" ? udpPeer : tcpPeer)(name, peer, network);
}

const at = (port: number): Address => ({ host: loopback, port });

function udpPeer(peer: string, { port, to }: Placed, network: MemoryNetwork): ScriptedPeer {
  const socket = network.bindUdp(at(port));
  let partner = to === undefined ? undefined : at(to);
  return {
    take({ send = "" }) {
      if (!partner) return `the program has sent \`${peer}\` nothing to reply to`;
      if (!network.isBound("udp", partner)) return `nothing has UDP port ${partner.port}`;
      return void socket.send(partner, bytesOf(send));
    },
    answers() {
      const heard: Step[] = [];
      for (let datagram; (datagram = socket.poll());) {
        if (to !== undefined && datagram.from.port !== to) continue;
        partner = datagram.from;
        heard.push({ peer, receive: payloadOf(datagram.bytes) });
      }
      return heard;
    },
  };
}

function tcpPeer(peer: string, { port, to }: Placed, network: MemoryNetwork): ScriptedPeer {
  const listener: Listener | undefined = to === undefined ? network.listen(at(port)) : undefined;
  let connection: Connection | undefined;
  let hasEnded = false;
  const accepted = () => {
    connection ??= listener?.poll();
    if (connection) listener?.close();
    return connection;
  };
  return {
    take({ send, close }) {
      if (to !== undefined && !connection) {
        if (!network.isBound("tcp", at(to))) return `nothing listens on TCP port ${to}`;
        connection = network.connect(at(to), port);
      }
      if (!accepted()) return `the program has not connected to \`${peer}\``;
      if (send !== undefined) connection?.write(bytesOf(send));
      if (close) connection?.shutdown();
      return undefined;
    },
    answers() {
      if (hasEnded) return [];
      const chunks: Uint8Array[] = [];
      let chunk;
      while ((chunk = accepted()?.poll())?.length) chunks.push(chunk);
      hasEnded = chunk !== undefined;
      const heard = chunks.length > 0 ? [{ peer, receive: payloadOf(joined(chunks)) }] : [];
      return hasEnded ? [...heard, { peer, closed: true }] : heard;
    },
  };
}
