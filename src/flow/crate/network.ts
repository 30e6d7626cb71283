/** What the crate's `util` module has for UDP, TCP and bincode. */
import { tuple } from "../../datalog/term.js";
import { byteArray, Bytes } from "../../rust-lib/crates/bytes.js";
import {
  BytesCodec,
  codecOf,
  LengthDelimitedCodec,
  LinesCodec,
} from "../../rust-lib/crates/codec.js";
import type { Codec } from "../../rust-lib/crates/codec.js";
import { fromBincode, toBincode } from "../../rust-lib/crates/serde/index.js";
import { alias, functions } from "../../rust/library.js";
import type { Call, Library } from "../../rust/library.js";
import type { SocketAddr } from "../../rust-lib/net/address.js";
import type { ByteStream } from "../../rust-lib/net/byte-stream.js";
import { decoded, frame, Framed } from "../../rust-lib/net/framed.js";
import { addressOf, attempt, expectOk } from "../../rust-lib/net/system.js";
import { listen, ownedHalves, type TcpListener } from "../../rust-lib/net/tcp.js";
import { bindUdp, UdpFramed, type Udp } from "../../rust-lib/net/udp.js";
import { type Data, type Value } from "../../rust/runtime/value.js";
import { ioError } from "../../rust-lib/std/io.js";
import { payload } from "../../rust-lib/std/option.js";
import { err, isOk, ok } from "../../rust-lib/std/result.js";
import { Arrivals } from "../../rust-lib/tasks/arrivals.js";
import { deferred } from "../../rust-lib/tasks/future.js";
import { currentExecutor } from "../../rust-lib/tasks/spawn.js";
import { split } from "../../rust-lib/tasks/split.js";
import type { Run } from "../../world/run.js";
import type { Dialect } from "../dialects.js";
import { TcpPeers } from "./tcp-peers.js";
import { unsyncLibrary } from "./unsync.js";

function resolveV4(text: string, { run }: Call): Data {
  const result = attempt(() => addressOf(text, run));
  if (!isOk(result) || (payload(result) as SocketAddr).ip.isV4) return result;
  return err(ioError("Other", "Unable to resolve IPv4 address"));
}

function udpFramed(udp: Value, codec: Value): Value {
  const both = new UdpFramed(udp as Udp, codecOf(codec));
  return tuple(...split(both).args, both.udp.address);
}

function tcpFramed(stream: ByteStream, codec: Value): Value {
  const [reading, writing] = ownedHalves(stream);
  return tuple(new Framed(writing, codecOf(codec).clone()), new Framed(reading, codecOf(codec)));
}

function tcpPeers(codec: Value, run: Run, listener?: TcpListener): Value {
  currentExecutor("local", run);
  const peers = new TcpPeers(codecOf(codec), run, listener?.listener);
  return tuple(peers, new Arrivals(peers, run), ...(listener ? [listener.address] : []));
}

function bindTcp(address: Value, codec: Value, run: Run): Data {
  const bound = listen(address, run);
  return isOk(bound) ? ok(tcpPeers(codec, run, payload(bound) as TcpListener)) : bound;
}

interface Framing {
  /** How the helpers' names end, and the middle of the aliases' names. */
  readonly suffix: string;
  readonly infix: string;
  readonly type: string;
  readonly item: string;
  readonly make: () => Codec;
}

const framings: readonly Framing[] = [
  {
    suffix: "bytes",
    infix: "",
    type: "LengthDelimitedCodec",
    item: "bytes::Bytes",
    make: () => new LengthDelimitedCodec(),
  },
  {
    suffix: "lines",
    infix: "Lines",
    type: "LinesCodec",
    item: "String",
    make: () => new LinesCodec(),
  },
  {
    suffix: "bytestream",
    infix: "Bytes",
    type: "BytesCodec",
    item: "bytes::Bytes",
    make: () => new BytesCodec(),
  },
];

const [udpSocket, tcpStream] = ["tokio::net::UdpSocket", "tokio::net::TcpStream"];
const udpEnds = (codec: string, item: string) =>
  `(UdpFramedSink<${codec}, ${item}>, UdpFramedStream<${codec}>, SocketAddr)`;
const tcpHalves = (codec: string) =>
  `(FramedWrite<OwnedWriteHalf, ${codec}>, FramedRead<OwnedReadHalf, ${codec}>)`;

function framingLibrary(util: string, { suffix, infix, type, item, make }: Framing): Library {
  return [
    alias(`${util}::Udp${infix}Sink`, `UdpFramedSink<${type}, ${item}>`),
    alias(`${util}::Udp${infix}Stream`, `UdpFramedStream<${type}>`),
    functions(util, {
      [`udp_${suffix}(${udpSocket}) -> ${udpEnds(type, item)}`]: (udp: Value) =>
        udpFramed(udp, make()),
      [`tcp_${suffix}(${tcpStream}) -> ${tcpHalves(type)}`]: (stream: ByteStream) =>
        tcpFramed(stream, make()),
    }),
  ];
}

function bindingLibrary(util: string, { suffix, type, item, make }: Framing, hasTcp: boolean) {
  const peers = `TcpFramedSink<${item}>, TcpFramedStream<${type}>`;
  return functions(util, {
    [`async bind_udp_${suffix}(SocketAddr) -> ${udpEnds(type, item)}`]: (address: Value) =>
      deferred((run) => udpFramed(expectOk(bindUdp(address, run)), make())),
    ...(hasTcp && {
      [`async bind_tcp_${suffix}(SocketAddr) -> (${peers}, SocketAddr)`]: (address: Value) =>
        deferred((run) => expectOk(bindTcp(address, make(), run))),
      [`connect_tcp_${suffix}() -> (${peers})`]: ({ run }: Call) => tcpPeers(make(), run),
    }),
  });
}

function tcpPeersLibrary(util: string): Library {
  const peers = "TcpFramedSink<I>, TcpFramedStream<C>";
  return [
    alias(`${util}::TcpFramedSink<T>`, `${util}::unsync::mpsc::Sender<(T, SocketAddr)>`),
    alias(
      `${util}::TcpFramedStream<C>`,
      `${util}::unsync::mpsc::Receiver<${decoded(`(${frame}, SocketAddr)`)}>`,
    ),
    functions(util, {
      [`async bind_tcp<I, C>(SocketAddr, C) -> std::io::Result<(${peers}, SocketAddr)> where C: Decoder`]:
        (address: Value, codec: Value) => deferred((run) => bindTcp(address, codec, run)),
      [`connect_tcp<I, C>(C) -> (${peers}) where C: Decoder`]: (codec: Value, { run }: Call) =>
        tcpPeers(codec, run),
    }),
  ];
}

export function networkLibrary({ crate, bookLibrary }: Dialect): Library {
  const util = `${crate}::util`;
  const hasTcpPeers = !bookLibrary;
  return [
    ...unsyncLibrary(util),
    alias(`${util}::UdpFramedSink<C, I>`, "SplitSink<UdpFramed<C>, (I, SocketAddr)>"),
    alias(`${util}::UdpFramedStream<C>`, "SplitStream<UdpFramed<C>>"),
    ...(hasTcpPeers ? tcpPeersLibrary(util) : []),
    ...framings.flatMap((framing) => framingLibrary(util, framing)),
    ...framings.slice(0, 2).map((framing) => bindingLibrary(util, framing, hasTcpPeers)),
    functions(util, {
      "ipv4_resolve(&str) -> std::io::Result<SocketAddr>": resolveV4,
      [`udp_framed<C, I>(${udpSocket}, C) -> ${udpEnds("C", "I")}`]: udpFramed,
      [`tcp_framed<C>(${tcpStream}, C) -> ${tcpHalves("C")}`]: tcpFramed,
      "serialize_to_bytes<T>(T) -> bytes::Bytes": serialize,
      "deserialize_from_bytes<T>(impl Sized) -> bincode::Result<T>": deserialize,
    }),
  ];
}

export function serialize(value: Value, call: Call): Value {
  return new Bytes(toBincode(value, call.type("T"), call));
}

export function deserialize(bytes: Value, call: Call): Data {
  return fromBincode(byteArray(bytes), call.type("T"), call);
}
