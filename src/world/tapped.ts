import { overridden } from "./redirected.js";
import { payloadOf, type Payload } from "./script.js";
import type { Address, Connection, World } from "./world.js";

/** One datagram, or one write to a connection. */
export interface Sent {
  /** In milliseconds since the run began. */
  readonly at: number;
  readonly protocol: "udp" | "tcp";
  readonly from: Address;
  readonly to: Address;
  readonly data: Payload;
}

/** The same world, which also adds to `sent` all that the program sends. */
export function tapped(world: World, sent: Sent[]): World {
  const note = (protocol: Sent["protocol"], from: Address, to: Address, bytes: Uint8Array) => {
    sent.push({ at: Number(world.now()) / 1e6, protocol, from, to, data: payloadOf(bytes) });
  };
  const tap = (connection: Connection): Connection => ({
    ...connection,
    write(bytes) {
      connection.write(bytes);
      note("tcp", connection.local, connection.remote, bytes);
    },
  });
  return overridden(world, {
    bindUdp(address) {
      const socket = world.bindUdp(address);
      const send = (to: Address, bytes: Uint8Array) => {
        socket.send(to, bytes);
        note("udp", socket.local, to, bytes);
      };
      return { ...socket, send };
    },
    listen(address) {
      const listener = world.listen(address);
      const poll = () => {
        const connection = listener.poll();
        return connection && tap(connection);
      };
      return { ...listener, poll };
    },
    connect: (address) => tap(world.connect(address)),
  });
}
