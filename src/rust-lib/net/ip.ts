/** IP addresses. An `IpAddr` is held as the `Ipv4Addr` or `Ipv6Addr` inside it. */
import { hash } from "immutable";
import { implement, methods, opaque, type Library, type Table } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, Sequence, type Value } from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { identity } from "../std/mem.js";
import { err, ok } from "../std/result.js";

export class Ip extends Native {
  /** Four octets, or eight groups of sixteen bits. */
  constructor(readonly parts: readonly number[]) {
    super();
  }

  get isV4(): boolean {
    return this.parts.length === 4;
  }

  get text(): string {
    return this.isV4 ? this.parts.join(".") : spellV6(this.parts);
  }

  override equals(other: unknown): boolean {
    return other instanceof Ip && this.compare(other) === 0;
  }

  override hashCode(): number {
    return hash(this.text);
  }

  override compare({ parts }: Ip): number {
    const differences = this.parts.map((part, i) => part - parts[i]);
    return this.parts.length - parts.length || (differences.find((it) => it !== 0) ?? 0);
  }

  override debug(formatter: Formatter): void {
    this.display(formatter);
  }

  override display(formatter: Formatter): void {
    formatter.pad(this.text);
  }
}

/** The first of the longest runs of two or more zeros becomes `::`. */
function spellV6(groups: readonly number[]): string {
  const full = groups.map((group) => group.toString(16)).join(":");
  if (full.startsWith("0:0:0:0:0:ffff:")) {
    return `::ffff:${groups.slice(6).flatMap(octetsOf).join(".")}`;
  }
  const zeros = (run: RegExpExecArray) => run[0].replaceAll(":", "").length;
  const [run] = [...full.matchAll(/(^|:)0(:0)+(:|$)/g)].sort((a, b) => zeros(b) - zeros(a));
  return run ? `${full.slice(0, run.index)}::${full.slice(run.index + run[0].length)}` : full;
}

const octetsOf = (group: number) => [group >> 8, group & 0xff];

export function parseV4(text: string): Ip | undefined {
  const octets = text.split(".");
  const isOctet = (digits: string) => /^(0|[1-9]\d{0,2})$/.test(digits) && Number(digits) < 256;
  return octets.length === 4 && octets.every(isOctet) ? new Ip(octets.map(Number)) : undefined;
}

export function parseV6(text: string): Ip | undefined {
  const hexadecimal = text.replace(/(?<=:)[\d.]+$/, (tail) => {
    const octets = parseV4(tail)?.parts;
    if (!octets) return tail;
    return [0, 2].map((i) => (octets[i] * 256 + octets[i + 1]).toString(16)).join(":");
  });
  const halves = hexadecimal.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const missing = 8 - halves.flat().length;
  if (halves.length > 2 || (halves.length === 2 ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...halves[0], ...Array<string>(missing).fill("0"), ...(halves[1] ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return new Ip(groups.map((group) => parseInt(group, 16)));
}

export const parseIp = (text: string) => parseV4(text) ?? parseV6(text);

/** Declares an address type. `kind` is what its `AddrParseError` holds, and `noun` what it says. */
export function addressType(
  name: string,
  [kind, noun]: readonly [string, string],
  parse: (text: string) => Value | undefined,
): Library {
  const fields = privateData("AddrParseError", [privateData(kind)]);
  const failure = err(new LibraryError(`invalid ${noun} address syntax`, fields));
  return [
    opaque(`std::net::${name}`, { lacks: ["Default"] }),
    implement(`FromStr for ${name}`, {
      "type Err = AddrParseError": null,
      from_str(text: string) {
        const address = parse(text);
        return address === undefined ? failure : ok(address);
      },
    }),
  ];
}

export const ipOf = (parts: Iterable<Value>) => new Ip([...parts].map(Number));
const fromArray = ({ items }: Sequence) => ipOf(items);
const partsOf = ({ parts }: Ip) => new Sequence(parts.map(BigInt));

const common: Table = {
  "is_loopback(&self) -> bool": (ip: Ip) => (ip.isV4 ? ip.parts[0] === 127 : ip.text === "::1"),
  "is_unspecified(&self) -> bool": ({ parts }: Ip) => parts.every((part) => part === 0),
};

export const ipLibrary: Library = [
  ...errorType("std::net::AddrParseError"),
  ...addressType("IpAddr", ["Ip", "IP"], parseIp),
  ...addressType("Ipv4Addr", ["Ipv4", "IPv4"], parseV4),
  ...addressType("Ipv6Addr", ["Ipv6", "IPv6"], parseV6),
  methods("IpAddr", {
    ...common,
    "V4(Ipv4Addr) -> IpAddr": identity,
    "V6(Ipv6Addr) -> IpAddr": identity,
    "is_ipv4(&self) -> bool": (ip: Ip) => ip.isV4,
    "is_ipv6(&self) -> bool": (ip: Ip) => !ip.isV4,
  }),
  methods("Ipv4Addr", {
    ...common,
    "new(u8, u8, u8, u8) -> Self": (...octets: bigint[]) => ipOf(octets.slice(0, 4)),
    "const LOCALHOST: Self": () => new Ip([127, 0, 0, 1]),
    "const UNSPECIFIED: Self": () => new Ip([0, 0, 0, 0]),
    "const BROADCAST: Self": () => new Ip([255, 255, 255, 255]),
    "octets(&self) -> [u8; 4]": partsOf,
  }),
  methods("Ipv6Addr", {
    ...common,
    "new(u16, u16, u16, u16, u16, u16, u16, u16) -> Self": (...groups: bigint[]) =>
      ipOf(groups.slice(0, 8)),
    "const LOCALHOST: Self": () => new Ip([0, 0, 0, 0, 0, 0, 0, 1]),
    "const UNSPECIFIED: Self": () => new Ip([0, 0, 0, 0, 0, 0, 0, 0]),
    "segments(&self) -> [u16; 8]": partsOf,
  }),
  implement("From<Ipv4Addr> for IpAddr", { from: identity }),
  implement("From<Ipv6Addr> for IpAddr", { from: identity }),
  implement("From<[u8; 4]> for IpAddr", { from: fromArray }),
  implement("From<[u8; 4]> for Ipv4Addr", { from: fromArray }),
];
