/** tokio's `UdpSocket`, and `UdpFramed`. */
import { tuple, type Compound } from "../../datalog/term.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import type { UdpSocket } from "../../world/world.js";
import { byteArray, Bytes } from "../crates/bytes.js";
import { codecOf, emptyBuffer, take, type Codec } from "../crates/codec.js";
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { Native, pointee, unit } from "../../rust/runtime/value.js";
import type { Data, Place, Sequence, Value } from "../../rust/runtime/value.js";
import { payload } from "../std/option.js";
import { err, isOk, ok, success } from "../std/result.js";
import { Arrivals } from "../tasks/arrivals.js";
import { currentExecutor } from "../tasks/spawn.js";
import { deferred } from "../tasks/future.js";
import { hold, release } from "../tasks/owning.js";
import { schedulerOf } from "../tasks/scheduler.js";
import type { Sink } from "../tasks/sink.js";
import { pending, Stream, streamFrom, type Poll } from "../tasks/stream.js";
import { SocketAddr } from "./address.js";
import { decoded, frame, itemOfDecoded, resource, splitting } from "./framed.js";
import { overwrite } from "./reading.js";
import { addressOf, attempt } from "./system.js";

export class Udp extends Native {
  /** Each is a pair of `Bytes` and the sender's address. */
  readonly datagrams: Stream;

  constructor(
    readonly socket: UdpSocket,
    readonly run: Run,
  ) {
    super();
    function poll(): Poll {
      const datagram = socket.poll();
      return datagram ? tuple(new Bytes(datagram.bytes), SocketAddr.of(datagram.from)) : pending;
    }
    const isReady = () => schedulerOf(run).clock.hasMail(socket);
    this.datagrams = new Arrivals(streamFrom([], poll, isReady), run);
  }

  get address(): SocketAddr {
    return SocketAddr.of(this.socket.local);
  }

  override drop(): void {
    this.socket.close();
  }
}

export function bindUdp(address: Value, run: Run): Data {
  currentExecutor("runtime", run);
  return attempt(() => new Udp(run.world.bindUdp(addressOf(address, run)), run));
}

/**
 * A datagram may hold several frames. As in tokio-util, bytes that the codec refuses stay where
 * they are, and give the same error at each poll.
 */
export class UdpFramed extends Stream implements Sink {
  private readonly buffer = emptyBuffer();
  private sender: Value | undefined;
  private readonly unsent = emptyBuffer();
  private recipient: SocketAddr | undefined;

  constructor(
    readonly udp: Udp,
    private readonly codec: Codec,
    private readonly owned: Value = udp,
  ) {
    super();
  }

  poll(): Poll {
    for (;;) {
      if (this.sender !== undefined) {
        const item = itemOfDecoded(this.codec.decodeEof(this.buffer));
        if (item) return isOk(item) ? ok(tuple(payload(item), this.sender)) : item;
        this.sender = undefined;
      }
      const datagram = this.udp.datagrams.poll();
      if (datagram === pending) return pending;
      const [bytes, sender] = (datagram as Compound).args;
      this.buffer.set(bytes as Bytes);
      this.sender = sender;
    }
  }

  isReady(): boolean {
    return this.sender !== undefined || this.udp.datagrams.isReady();
  }

  onArrival(): void {}

  makeRoom(): Steps<Data> {
    return this.flush();
  }

  accept(addressed: Value): Data {
    const [item, to] = (addressed as Compound).args;
    const encoded = this.codec.encode(item, this.unsent);
    if (isOk(encoded)) this.recipient = to as SocketAddr;
    return encoded;
  }

  /** A datagram that cannot be sent stays, and fails each later flush too. */
  *flush(): Steps<Data> {
    const { recipient, unsent, udp } = this;
    if (!recipient) return success;
    yield* schedulerOf(udp.run).cooperate();
    const sent = attempt(() => (udp.socket.send(recipient, unsent.get().data), unit));
    if (!isOk(sent)) return err(this.codec.errorFrom(payload(sent)));
    this.recipient = undefined;
    take(unsent);
    return sent;
  }

  close(): Steps<Data> {
    return this.flush();
  }

  override drop(): void {
    release(this.owned);
  }
}

function sendTo({ socket }: Udp, data: Value, to: Value, { run }: Call): Value {
  function send(): Value {
    const bytes = byteArray(data);
    socket.send(addressOf(to, run), bytes);
    return BigInt(bytes.length);
  }
  return deferred(() => attempt(send));
}

/** What does not fit is lost. */
function receiveFrom({ datagrams }: Udp, slice: Place<Sequence>): Value {
  return resumable(function* (run) {
    const [bytes, sender] = ((yield* datagrams.next(run)) as Compound).args;
    const kept = byteArray(bytes).subarray(0, slice.get().items.size);
    overwrite(slice, kept);
    return ok(tuple(BigInt(kept.length), sender));
  });
}

const socket = "tokio::net::UdpSocket";

export const udpLibrary: Library = [
  opaque(socket, resource),
  methods(socket, {
    "async bind<A>(A) -> std::io::Result<Self>": (address: Value) =>
      deferred((run) => bindUdp(address, run)),
    "local_addr(&self) -> std::io::Result<SocketAddr>": ({ address }: Udp) => ok(address),
    "async send_to<A>(&self, &[u8], A) -> std::io::Result<usize>": sendTo,
    "async recv_from(&self, &mut [u8]) -> std::io::Result<(usize, SocketAddr)>": receiveFrom,
  }),
  opaque("tokio_util::udp::UdpFramed<C>", resource),
  methods("UdpFramed<C>", {
    "new(T, C) -> Self": (udp: Value, codec: Value, call: Call) =>
      new UdpFramed(pointee(udp) as Udp, codecOf(codec), hold(udp, "T", call)),
    [`get_ref(&self) -> &${socket}`]: ({ udp }: UdpFramed) => udp,
  }),
  implement("Stream for UdpFramed<C> where C: Decoder", {
    [`type Item = ${decoded(`(${frame}, SocketAddr)`)}`]: null,
  }),
  ...splitting("UdpFramed<C>", "(I, SocketAddr)"),
];
