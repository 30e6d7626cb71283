/** tokio's `TcpListener` and `TcpStream`. */
import { tuple } from "../../datalog/term.js";
import { resumable } from "../../rust/runtime/future.js";
import type { Run } from "../../world/run.js";
import type { Connection, Listener } from "../../world/world.js";
import { implement, methods, opaque, type Library, type Table } from "../../rust/library.js";
import { pointee, type Data, type Value } from "../../rust/runtime/value.js";
import { identity } from "../std/mem.js";
import { payload } from "../std/option.js";
import { ok, success } from "../std/result.js";
import { Arrivals } from "../tasks/arrivals.js";
import { currentExecutor } from "../tasks/spawn.js";
import { deferred } from "../tasks/future.js";
import { OnDrop, Shared } from "../tasks/owning.js";
import { schedulerOf } from "../tasks/scheduler.js";
import { pending, streamFrom, type Poll } from "../tasks/stream.js";
import { SocketAddr } from "./address.js";
import { byteStreamType } from "./async-io.js";
import { Layer, type ByteStream } from "./byte-stream.js";
import { streamOf } from "./connection.js";
import { resource } from "./framed.js";
import { addressOf, attempt } from "./system.js";

/** It is also the stream of its connections, each in an `Ok`. */
export class TcpListener extends Arrivals {
  constructor(
    readonly listener: Listener,
    run: Run,
  ) {
    function poll(): Poll {
      const connection = listener.poll();
      return connection ? ok(streamOf(connection, run)) : pending;
    }
    super(
      streamFrom([], poll, () => schedulerOf(run).clock.hasMail(listener)),
      run,
    );
  }

  get address(): SocketAddr {
    return SocketAddr.of(this.listener.local);
  }

  override drop(): void {
    this.listener.close();
  }
}

export function listen(address: Value, run: Run): Data {
  currentExecutor("runtime", run);
  return attempt(() => new TcpListener(run.world.listen(addressOf(address, run)), run));
}

export function connect(address: Value, run: Run): Data {
  currentExecutor("runtime", run);
  return attempt(() => streamOf(run.world.connect(addressOf(address, run)), run));
}

/** The system answers later, so the other tasks have a turn first. How many is not fixed. */
function connectLater(address: Value): Value {
  return resumable(function* (run) {
    const [result, scheduler] = [connect(address, run), schedulerOf(run)];
    if (scheduler.isAlone) return result;
    run.choices.forgo?.("how soon a connection is made");
    yield* scheduler.yieldNow();
    return result;
  });
}

/** To drop the writing half ends what is sent, and to drop both closes the connection. */
export function ownedHalves(stream: ByteStream): [ByteStream, ByteStream] {
  const shared = new Shared(stream, 2);
  function dropWriter(): void {
    stream.ends.shutdown?.();
    shared.drop();
  }
  return [new Layer(stream, shared), new Layer(stream, new OnDrop(dropWriter))];
}

const connectionOf = (stream: Value) =>
  (pointee(stream) as ByteStream).ends.connection as Connection;
const peerOf = (stream: Value) => SocketAddr.of(connectionOf(stream).remote);

function accept(listener: TcpListener): Value {
  return resumable(function* (run) {
    const stream = payload((yield* listener.next(run)) as Data);
    return ok(tuple(stream, peerOf(stream)));
  });
}

const [listener, stream] = ["tokio::net::TcpListener", "tokio::net::TcpStream"];
const address = "std::io::Result<SocketAddr>";
const addresses: Table = {
  [`local_addr(&self) -> ${address}`]: (self: Value) => ok(SocketAddr.of(connectionOf(self).local)),
  [`peer_addr(&self) -> ${address}`]: (self: Value) => ok(peerOf(self)),
};

export const tcpLibrary: Library = [
  opaque(listener, resource),
  methods(listener, {
    "async bind<A>(A) -> std::io::Result<Self>": (at: Value) => deferred((run) => listen(at, run)),
    [`local_addr(&self) -> ${address}`]: (self: TcpListener) => ok(self.address),
    [`async accept(&self) -> std::io::Result<(${stream}, SocketAddr)>`]: accept,
  }),
  opaque("tokio_stream::wrappers::TcpListenerStream", resource),
  methods("TcpListenerStream", { [`new(${listener}) -> Self`]: identity }),
  implement("Stream for TcpListenerStream", { [`type Item = std::io::Result<${stream}>`]: null }),

  ...byteStreamType(stream, "Read", "Write"),
  ...byteStreamType("tokio::net::tcp::OwnedReadHalf", "Read"),
  ...byteStreamType("tokio::net::tcp::OwnedWriteHalf", "Write"),
  ...byteStreamType("tokio::net::tcp::ReadHalf", "Read"),
  ...byteStreamType("tokio::net::tcp::WriteHalf", "Write"),
  ...[stream, "OwnedReadHalf", "OwnedWriteHalf"].map((type) => methods(type, addresses)),
  methods(stream, {
    "async connect<A>(A) -> std::io::Result<Self>": (to: Value) => connectLater(to),
    "set_nodelay(&self, bool) -> std::io::Result<()>": () => success,
    "into_split(self) -> (OwnedReadHalf, OwnedWriteHalf)": (self: ByteStream) =>
      tuple(...ownedHalves(self)),
    "split(&mut self) -> (tokio::net::tcp::ReadHalf, tokio::net::tcp::WriteHalf)": (self: Value) =>
      tuple(...[0, 1].map(() => new Layer(pointee(self) as ByteStream, self))),
  }),
];
