/** The types that travel as text: times always, and addresses where the format is readable. */
import { tuple, type Compound } from "../../../datalog/term.js";
import { parseSocketAddr, SocketAddr } from "../../net/address.js";
import { Ip, parseIp } from "../../net/ip.js";
import { unsupported, type Value } from "../../../rust/runtime/value.js";
import { nameOf, type Type } from "../../../rust/types/type.js";
import { DateTime, readRfc3339 } from "../chrono/date-time.js";
import { integer, proxy, Refusal, tupleForm, type Form, type Forms } from "./form.js";

type Address = Ip | SocketAddr;
type Maker = (args: readonly Type[], forms: Forms) => Form;

const isV4 = (address: Address) => (address instanceof Ip ? address : address.ip).isV4;

function octets(count: 4 | 16): Form {
  const split = (part: number) => (count === 4 ? [part] : [part >> 8, part & 0xff]);
  const join = (all: number[]) =>
    count === 4 ? all : all.flatMap((high, i) => (i % 2 === 0 ? [high * 256 + all[i + 1]] : []));
  return proxy(
    tupleForm(Array<Form>(count).fill(integer("u8"))),
    ({ parts }: Ip) => tuple(...parts.flatMap(split).map(BigInt)),
    ({ args }: Compound) => new Ip(join(args.map(Number))),
  );
}

function withPort(ipForm: Form): Form {
  return proxy(
    tupleForm([ipForm, integer("u16")]),
    ({ ip, port }: SocketAddr) => tuple(ip, BigInt(port)),
    ({ args: [ip, port] }: Compound) => new SocketAddr(ip as Ip, Number(port)),
  );
}

function eitherVersion(name: string, versions: readonly Form[]): Form {
  const cases = versions.map((form, i) => {
    const field = { names: ["0"], form: () => form, of: (address: Value) => address };
    const content = { ...tupleForm([form]), fields: [field], make: ([it]: readonly Value[]) => it };
    return { names: [["V4", "V6"][i]], content };
  });
  const indexOf = (address: Value) => (isV4(address as Address) ? 0 : 1);
  return { kind: "enum", name, tagging: "external", expecting: "`V4` or `V6`", cases, indexOf };
}

/** The forms of a type that has both versions, and of each version's own type. */
function addressForms(
  names: readonly [string, string, string],
  nouns: readonly [string, string, string],
  parse: (text: string) => Address | undefined,
  versions: readonly [Form, Form],
): [string, Maker][] {
  return names.map((name, i) => {
    const read = (text: string) => {
      const address = parse(text);
      if (address && (i === 0 || isV4(address) === (i === 1))) return address;
      throw new Refusal(`invalid ${nouns[i]} address syntax`);
    };
    const string: Form = { kind: "string", expecting: `${nouns[i]} address` };
    const binary = i === 0 ? eitherVersion(name, versions) : versions[i - 1];
    const asText = proxy(string, ({ text }: Address) => text, read);
    return [`std::net::${name}`, (_, { readable }) => (readable ? asText : binary)];
  });
}

function dateTimeForm([zone]: readonly Type[]): Form {
  const name = nameOf(zone);
  if (name === "chrono::Local") unsupported("serde for `DateTime<Local>`");
  const read = (text: string) => {
    const time = readRfc3339(text);
    if (time === "range") throw new Refusal("input is out of range");
    if (time) return name === "chrono::Utc" ? new DateTime(time.nanos) : time;
    // chrono reads a few looser forms too, and each has a date and a time of day.
    if (/\d\s*-\s*\d.*:/s.test(text)) unsupported("a time that is not in RFC 3339's form");
    throw new Refusal(text === "" ? "premature end of input" : yearFault(text));
  };
  const expecting = "an RFC 3339 formatted date and time string";
  return proxy({ kind: "string", expecting }, (time: DateTime) => time.rfc3339(true), read);
}

/** chrono's complaint, if the text does not even start as a year does. */
function yearFault(text: string): string | undefined {
  return /^\s*[^\s\d+-]/.test(text) ? "input contains invalid characters" : undefined;
}

const ips = [octets(4), octets(16)] as const;

export const textualForms: readonly (readonly [string, Maker])[] = [
  ...addressForms(["IpAddr", "Ipv4Addr", "Ipv6Addr"], ["IP", "IPv4", "IPv6"], parseIp, ips),
  ...addressForms(
    ["SocketAddr", "SocketAddrV4", "SocketAddrV6"],
    ["socket", "IPv4 socket", "IPv6 socket"],
    parseSocketAddr,
    [withPort(ips[0]), withPort(ips[1])],
  ),
  ["chrono::DateTime", dateTimeForm],
];
