/** `io::Error` and `io::Result`. */
import {
  alias,
  constructorOf,
  enumeration,
  implement,
  methods,
  opaque,
  type Library,
} from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "./option.js";
import { err, isOk, ok } from "./result.js";

const descriptions: Readonly<Record<string, string>> = {
  NotFound: "entity not found",
  PermissionDenied: "permission denied",
  ConnectionRefused: "connection refused",
  ConnectionReset: "connection reset",
  ConnectionAborted: "connection aborted",
  NotConnected: "not connected",
  AddrInUse: "address in use",
  BrokenPipe: "broken pipe",
  AlreadyExists: "entity already exists",
  WouldBlock: "operation would block",
  IsADirectory: "is a directory",
  InvalidInput: "invalid input parameter",
  InvalidData: "invalid data",
  TimedOut: "timed out",
  WriteZero: "write zero",
  Interrupted: "operation interrupted",
  Unsupported: "unsupported",
  UnexpectedEof: "unexpected end of file",
  Other: "other error",
};

const kinds = enumeration(
  "std::io::ErrorKind",
  Object.fromEntries(Object.keys(descriptions).map((name) => [name, []])),
  { lacks: ["Default"] },
);

const errorKind = {
  ...kinds,
  variants: kinds.variants.map((kind) => ({ ...kind, display: () => descriptions[kind.name] })),
};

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
    else formatter.value(this.kind);
  }
}

/** An `io::Error`. Without a cause it is as `ErrorKind::into` makes it. */
export function ioError(kind: string, cause?: Value): Value {
  return new IoError(constructorOf(errorKind, kind)(), cause);
}

export function errorKindNamed(name: string): Data {
  return constructorOf(errorKind, name)();
}

/** An `io::Error` on its way through library code, up to `ioResult`. */
export class IoFailure extends Error {
  constructor(readonly error: Value) {
    super("an `io::Error` was not caught");
  }
}

export function ioResult(body: () => Value): Value {
  try {
    return ok(body());
  } catch (thrown) {
    if (thrown instanceof IoFailure) return err(thrown.error);
    throw thrown;
  }
}

/** `result?`. */
export function orFail(result: Value): Value {
  if (isOk(result)) return payload(result);
  throw new IoFailure(payload(result));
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
  implement("From<ErrorKind> for std::io::Error", { from: (kind: Data) => new IoError(kind) }),
];
