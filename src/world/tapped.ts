import { overridden } from "./redirected.js";
import { joined, payloadOf, type Payload } from "./script.js";
import type { Address, Connection, World } from "./world.js";

/** One datagram, or what was written to a connection with no wait in between. */
export interface Sent {
  /** In milliseconds since the run began. */
  readonly at: number;
  readonly protocol: "udp" | "tcp";
  readonly from: Address;
  readonly to: Address;
  readonly data: Payload;
}

type Sending = Omit<Sent, "data"> & { readonly chunks: Uint8Array[] };

/** The same world, and a list of all that the program has sent in it. */
export function tapped(world: World): { world: World; sent(): Sent[] } {
  const sendings: Sending[] = [];
  let open: Sending | undefined;
  const note = (protocol: Sent["protocol"], from: Address, to: Address, bytes: Uint8Array) => {
    if (protocol === "udp" || open?.from !== from || open.to !== to) {
      open = { at: Number(world.now()) / 1e6, protocol, from, to, chunks: [] };
      sendings.push(open);
    }
    open.chunks.push(bytes.slice());
  };
  const tap = (connection: Connection): Connection => ({
    ...connection,
    write(bytes) {
      connection.write(bytes);
      note("tcp", connection.local, connection.remote, bytes);
    },
  });
  const members: Partial<World> = {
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
    wait(inboxes, deadline) {
      open = undefined;
      return world.wait(inboxes, deadline);
    },
  };
  const sent = () =>
    sendings.map(({ chunks, ...rest }) => ({ ...rest, data: payloadOf(joined(chunks)) }));
  return { world: overridden(world, members), sent };
}
