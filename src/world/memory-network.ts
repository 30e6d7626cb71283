/** The sockets of one machine, in memory. Nothing is delayed, reordered or lost on the way. */
import { Unsupported } from "../base/errors.js";
import { Pipe, Queue } from "./inbox.js";
import { loopback } from "./script.js";
import { Refusal } from "./world.js";
import type { Address, Connection, Datagram, Listener, UdpSocket } from "./world.js";

const largestDatagram = 65507;

const isAny = (host: string) => host === "0.0.0.0" || host === "::";
const isVersion6 = (host: string) => host.includes(":");

/** The sockets of one protocol that have an address, each with what has arrived for it. */
class Ports<T> {
  private readonly bound = new Set<{ readonly local: Address; readonly queue: Queue<T> }>();

  constructor(private nextFree: number) {}

  bind({ host, port }: Address) {
    requireLocal(host);
    const local = { host, port: port || this.freePort(host) };
    if (this.queueAt(local)) throw new Refusal("address already in use", "EADDRINUSE");
    const entry = { local, queue: new Queue<T>() };
    this.bound.add(entry);
    return {
      local,
      ready: () => entry.queue.ready(),
      poll: () => entry.queue.poll(),
      close: () => void this.bound.delete(entry),
    };
  }

  queueAt({ host, port }: Address): Queue<T> | undefined {
    const covers = (a: string, b: string) => a === "::" || (a === "0.0.0.0" && !isVersion6(b));
    const meets = (other: string) => other === host || covers(other, host) || covers(host, other);
    return [...this.bound].find(({ local }) => local.port === port && meets(local.host))?.queue;
  }

  freePort(host: string): number {
    while (this.queueAt({ host, port: this.nextFree })) this.nextFree++;
    if (this.nextFree > 0xffff) throw new Unsupported("a scripted run has no more free ports");
    return this.nextFree++;
  }
}

export class MemoryNetwork {
  private readonly udp: Ports<Datagram>;
  private readonly tcp: Ports<Connection>;

  constructor(firstFreePort: number) {
    this.udp = new Ports(firstFreePort);
    this.tcp = new Ports(firstFreePort);
  }

  isBound(protocol: "udp" | "tcp", address: Address): boolean {
    return this[protocol].queueAt(address) !== undefined;
  }

  bindUdp(address: Address): UdpSocket {
    const socket = this.udp.bind(address);
    const { host, port } = socket.local;
    const send = (to: Address, bytes: Uint8Array) => {
      requireLocal(to.host);
      if (to.port === 0) throw new Refusal("invalid argument", "EINVAL");
      if (bytes.length > largestDatagram) throw new Refusal("message too long", "EMSGSIZE");
      const from = { host: isAny(host) ? loopbackLike(to.host) : host, port };
      this.udp.queueAt(to)?.push({ from, bytes: bytes.slice() });
    };
    return { ...socket, send };
  }

  listen(address: Address): Listener {
    return this.tcp.bind(address);
  }

  connect(remote: Address, port?: number): Connection {
    requireLocal(remote.host);
    const arrivals = this.tcp.queueAt(remote);
    if (!arrivals) throw new Refusal("connection refused", "ECONNREFUSED");
    const host = loopbackLike(remote.host);
    const local = { host, port: port ?? this.tcp.freePort(host) };
    const [there, back] = [new Pipe(), new Pipe()];
    arrivals.push(connectionOf(remote, local, there, back));
    return connectionOf(local, remote, back, there);
  }
}

function connectionOf(local: Address, remote: Address, input: Pipe, output: Pipe): Connection {
  return {
    local,
    remote,
    ready: () => input.ready(),
    poll: () => input.poll(),
    write: (bytes) => output.push(bytes.slice()),
    shutdown: () => output.end(),
    close() {
      input.discard();
      output.end();
    },
  };
}

function loopbackLike(host: string): string {
  return isVersion6(host) ? "::1" : loopback;
}

function requireLocal(host: string): void {
  if (isAny(host) || host === "::1" || host.startsWith("127.")) return;
  throw new Unsupported(`a scripted run has no network but loopback, so it cannot use ${host}`);
}
