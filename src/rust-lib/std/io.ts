/** Writing to the standard streams and to byte vectors, and `io::Error`. */
import { checkLimit } from "../../base/limits.js";
import type { OutputStream } from "../../world/world.js";
import {
  alias,
  constructorOf,
  enumeration,
  functions,
  implement,
  methods,
  opaque,
  reexport,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { FormatArguments } from "../../rust/runtime/format-arguments.js";
import { Printer } from "../../rust/runtime/printer.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import {
  Native,
  Sequence,
  unsupported,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { identity } from "./mem.js";
import { isOk, ok, success } from "./result.js";
import { payload } from "./option.js";
import { bytesOf, decodeLossy } from "./utf8.js";

const kindNames = [
  "NotFound",
  "PermissionDenied",
  "ConnectionRefused",
  "ConnectionReset",
  "ConnectionAborted",
  "NotConnected",
  "AddrInUse",
  "BrokenPipe",
  "AlreadyExists",
  "WouldBlock",
  "IsADirectory",
  "InvalidInput",
  "InvalidData",
  "TimedOut",
  "WriteZero",
  "Interrupted",
  "Unsupported",
  "UnexpectedEof",
  "Other",
];

const errorKind = enumeration(
  "std::io::ErrorKind",
  Object.fromEntries(kindNames.map((name) => [name, []])),
  { lacks: ["Display", "Default"] },
);

class IoError extends Native {
  constructor(
    readonly kind: Data,
    private readonly error?: Value,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    if (this.error === undefined) return formatter.debugTuple("Kind", [this.kind]);
    formatter.debugStruct("Custom", Object.entries({ kind: this.kind, error: this.error }));
  }

  override display(formatter: Formatter): void {
    if (this.error !== undefined) formatter.value(this.error);
    else if (this.kind.name === "UnexpectedEof") formatter.write("unexpected end of file");
    else unsupported("showing this `io::Error`");
  }
}

/** An `io::Error`. Without a cause it is as `ErrorKind::into` makes it. */
export function ioError(kind: string, cause?: Value): Value {
  return new IoError(constructorOf(errorKind, kind)(), cause);
}

export function errorKindNamed(name: string): Data {
  return constructorOf(errorKind, name)();
}

const sizeOf = (bytes: Sequence) => BigInt(bytes.items.size);

function writeAll(self: Place, bytes: Sequence, call: Call): Value {
  const write = call.resolve("<Self as std::io::Write>::write");
  for (let rest = bytes.items; rest.size > 0;) {
    const result = write(self, new Sequence(rest));
    if (!isOk(result) || payload(result) === 0n) unsupported("a `write` that fails");
    rest = rest.skip(Number(payload(result)));
  }
  return success;
}

/** A handle has no state, and locking it changes nothing with one thread. */
function standardStream(name: string, stream: OutputStream): Library {
  const print = (text: string, call: Call) => call.run.trace.print(stream, text);
  const writing = {
    write: (_: Place, bytes: Sequence, call: Call) => {
      const text = decodeLossy(bytes);
      if (!bytesOf(text).equals(bytes)) unsupported("printing bytes that are not UTF-8");
      print(text, call);
      return ok(sizeOf(bytes));
    },
    write_fmt: (_: Place, args: FormatArguments, call: Call) => {
      args.writeAll(new Printer(call.run, stream));
      return success;
    },
    flush: () => success,
  };
  return [
    functions("std::io", { [`${stream}() -> ${name}`]: () => stream }),
    methods(name, { [`lock(&self) -> ${name}Lock`]: identity }),
    ...[name, `${name}Lock`].flatMap((type) => [
      opaque(`std::io::${type}`, { lacks: ["Debug", "Display"] }),
      implement(`std::io::Write for ${type}`, writing),
    ]),
  ];
}

export const ioLibrary: Library = [
  errorKind,
  opaque("std::io::Error", { lacks: ["Clone", "Copy", "PartialEq", "Default"] }),
  implement("Error for std::io::Error"),
  alias("std::io::Result<T>", "Result<T, std::io::Error>"),
  methods("std::io::Error", {
    "new(ErrorKind, E) -> Self": (kind: Data, error: Value) => new IoError(kind, error),
    "other(E) -> Self": (error: Value) => new IoError(constructorOf(errorKind, "Other")(), error),
    "kind(&self) -> ErrorKind": ({ kind }: IoError) => kind,
  }),
  trait("std::io::Write", {
    "write(&mut self, &[u8]) -> std::io::Result<usize>": null,
    "flush(&mut self) -> std::io::Result<()>": null,
    "write_all(&mut self, &[u8]) -> std::io::Result<()>": writeAll,
    "write_fmt(&mut self, Arguments) -> std::io::Result<()>": (
      self: Place,
      args: FormatArguments,
      call: Call,
    ) => writeAll(self, bytesOf(args.text(call.run.limits)), call),
  }),
  reexport("std::io::prelude::Write", "std::io::Write"),
  ...standardStream("Stdout", "stdout"),
  ...standardStream("Stderr", "stderr"),
  implement("std::io::Write for Vec<u8>", {
    write: (self: Place<Sequence>, bytes: Sequence, call: Call) => {
      checkLimit(call.run.limits, "size", self.get().items.size + bytes.items.size);
      self.update(({ items }) => new Sequence(items.concat(bytes.items)));
      return ok(sizeOf(bytes));
    },
    flush: () => success,
  }),
  implement("std::io::Write for &mut W where W: std::io::Write", {
    write: (self: Place, bytes: Sequence, call: Call) =>
      call.resolve("<W as std::io::Write>::write")(self.get(), bytes),
    flush: (self: Place, call: Call) => call.resolve("<W as std::io::Write>::flush")(self.get()),
  }),
];
