/** Socket addresses. A `SocketAddr` is held as the `SocketAddrV4` or `SocketAddrV6` inside it. */
import type { Compound } from "../../datalog/term.js";
import type { Address } from "../../world/world.js";
import { implement, methods, type Library, type Table } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, Sequence, unsupported, type Place } from "../../rust/runtime/value.js";
import { identity } from "../std/mem.js";
import { addressType, ipLibrary, ipOf, parseIp, parseV4, parseV6, type Ip } from "./ip.js";

export class SocketAddr extends Native implements Address {
  /** A field, since the world may copy an address to another thread. */
  readonly host: string;

  constructor(
    readonly ip: Ip,
    readonly port: number,
  ) {
    super();
    this.host = ip.text;
  }

  static of({ host, port }: Address): SocketAddr {
    return new SocketAddr(parseIp(host) ?? unsupported(`the address ${host}`), port);
  }

  get text(): string {
    return this.ip.isV4 ? `${this.host}:${this.port}` : `[${this.host}]:${this.port}`;
  }

  override equals(other: unknown): boolean {
    return other instanceof SocketAddr && this.compare(other) === 0;
  }

  override hashCode(): number {
    return this.ip.hashCode() ^ this.port;
  }

  override compare(other: SocketAddr): number {
    return this.ip.compare(other.ip) || this.port - other.port;
  }

  override debug(formatter: Formatter): void {
    this.display(formatter);
  }

  override display(formatter: Formatter): void {
    formatter.pad(this.text);
  }
}

export function parseSocketAddr(text: string): SocketAddr | undefined {
  const [, v6, v4, port] = /^(?:\[(.*)\]|(.*)):(\d+)$/.exec(text) ?? [];
  if (port === undefined || Number(port) > 0xffff) return undefined;
  if (v6?.includes("%")) unsupported("an address with a scope");
  const ip = v6 === undefined ? parseV4(v4) : parseV6(v6);
  return ip && new SocketAddr(ip, Number(port));
}

function parseVersion(isV4: boolean) {
  return (text: string) => [parseSocketAddr(text)].find((it) => it?.ip.isV4 === isV4);
}

const join = (ip: Ip, port: bigint) => new SocketAddr(ip, Number(port));

function fromPair({ args: [ip, port] }: Compound): SocketAddr {
  return join(ip instanceof Sequence ? ipOf(ip.items) : (ip as Ip), port as bigint);
}

const common: Table = {
  "port(&self) -> u16": ({ port }: SocketAddr) => BigInt(port),
  "set_port(&mut self, u16)": (self: Place<SocketAddr>, port: bigint) =>
    self.update(({ ip }) => join(ip, port)),
};

export const addressLibrary: Library = [
  ...ipLibrary,
  ...addressType("SocketAddr", ["Socket", "socket"], parseSocketAddr),
  ...addressType("SocketAddrV4", ["SocketV4", "IPv4 socket"], parseVersion(true)),
  ...addressType("SocketAddrV6", ["SocketV6", "IPv6 socket"], parseVersion(false)),
  methods("SocketAddr", {
    ...common,
    "new(IpAddr, u16) -> Self": join,
    "V4(SocketAddrV4) -> Self": identity,
    "V6(SocketAddrV6) -> Self": identity,
    "ip(&self) -> IpAddr": ({ ip }: SocketAddr) => ip,
    "set_ip(&mut self, IpAddr)": (self: Place<SocketAddr>, ip: Ip) =>
      self.update(({ port }) => new SocketAddr(ip, port)),
    "is_ipv4(&self) -> bool": ({ ip }: SocketAddr) => ip.isV4,
    "is_ipv6(&self) -> bool": ({ ip }: SocketAddr) => !ip.isV4,
  }),
  methods("SocketAddrV4", {
    ...common,
    "new(Ipv4Addr, u16) -> Self": join,
    "ip(&self) -> &Ipv4Addr": ({ ip }: SocketAddr) => ip,
  }),
  methods("SocketAddrV6", { ...common, "ip(&self) -> &Ipv6Addr": ({ ip }: SocketAddr) => ip }),
  implement("From<SocketAddrV4> for SocketAddr", { from: identity }),
  implement("From<SocketAddrV6> for SocketAddr", { from: identity }),
  implement("From<(I, u16)> for SocketAddr where I: Into<IpAddr>", { from: fromPair }),
];
