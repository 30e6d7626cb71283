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
import { currentExecutor } from "../tasks/executors.js";
import { deferred } from "../tasks/future.js";
import { schedulerOf } from "../tasks/scheduler.js";
import { pending, streamFrom, type Poll } from "../tasks/stream.js";
import { SocketAddr } from "./address.js";
import { byteStreamType } from "./async-io.js";
import { ByteStream } from "./byte-stream.js";
import { unique } from "./framed.js";
import { addressOf, attempt } from "./system.js";

/** It is also the stream of its connections, each in an `Ok`. */
export class TcpListener extends Arrivals {
  constructor(
    readonly listener: Listener,
    run: Run,
  ) {
    function poll(): Poll {
      const connection = listener.poll();
      return connection ? ok(ByteStream.over(connection, run)) : pending;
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
  return attempt(() => ByteStream.over(run.world.connect(addressOf(address, run)), run));
}

const connectionOf = (stream: Value) => (pointee(stream) as ByteStream).connection as Connection;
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
  opaque(listener, unique),
  methods(listener, {
    "async bind<A>(A) -> std::io::Result<Self>": (at: Value) => deferred((run) => listen(at, run)),
    [`local_addr(&self) -> ${address}`]: (self: TcpListener) => ok(self.address),
    [`async accept(&self) -> std::io::Result<(${stream}, SocketAddr)>`]: accept,
  }),
  opaque("tokio_stream::wrappers::TcpListenerStream", unique),
  methods("TcpListenerStream", { [`new(${listener}) -> Self`]: identity }),
  implement("Stream for TcpListenerStream", { [`type Item = std::io::Result<${stream}>`]: null }),

  ...byteStreamType(stream, "Read", "Write"),
  ...byteStreamType("tokio::net::tcp::OwnedReadHalf", "Read"),
  ...byteStreamType("tokio::net::tcp::OwnedWriteHalf", "Write"),
  ...[stream, "OwnedReadHalf", "OwnedWriteHalf"].map((type) => methods(type, addresses)),
  methods(stream, {
    "async connect<A>(A) -> std::io::Result<Self>": (to: Value) =>
      deferred((run) => connect(to, run)),
    "set_nodelay(&self, bool) -> std::io::Result<()>": () => success,
    "into_split(self) -> (OwnedReadHalf, OwnedWriteHalf)": (self: ByteStream) => self.split(),
    "split(&mut self) -> (OwnedReadHalf, OwnedWriteHalf)": (self: Value) =>
      tuple(pointee(self), pointee(self)),
  }),
];
