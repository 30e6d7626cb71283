/** `io::Write`: the standard streams, byte vectors and `BufWriter`. */
import { checkLimit } from "../../base/limits.js";
import {
  functions,
  implement,
  methods,
  opaque,
  reexport,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import { strayError, type FormatArguments } from "../../rust/runtime/format-arguments.js";
import { Printer } from "../../rust/runtime/printer.js";
import { succeeds, TextBuffer, writeFailed } from "../../rust/runtime/sink.js";
import {
  Data,
  Native,
  panic,
  pointee,
  Sequence,
  Slot,
  unit,
  unsupported,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import type { OutputStream } from "../../world/world.js";
import { forgoPieces } from "./fmt.js";
import { IoFailure, ioResult, orFail } from "./io.js";
import { identity } from "./mem.js";
import { payload } from "./option.js";
import { defaultCapacity } from "./readers.js";
import { isOk, ok, success } from "./result.js";
import { simpleError } from "./system-error.js";
import { bytesOf, decodeLossy } from "./utf8.js";

const methodOf = (type: string, name: string, call: Call) =>
  call.resolve(`<${type} as std::io::Write>::${name}`);

const isInterruption = (error: Value) => (error as { kind?: Data }).kind?.name === "Interrupted";

/** Calls `write` until it has taken all the bytes. */
function writeAll(self: Place, bytes: Sequence, type: string, call: Call): Value {
  return ioResult(() => {
    for (let rest = bytes.items; rest.size > 0;) {
      call.run.step();
      const result = methodOf(type, "write", call)(self, new Sequence(rest));
      if (!isOk(result) && isInterruption(payload(result))) continue;
      const count = Number(orFail(result));
      if (count === 0)
        throw new IoFailure(simpleError("WriteZero", "failed to write whole buffer"));
      rest = rest.slice(count);
    }
    return unit;
  });
}

/** Holds nothing back, for a writer that can tell one piece from two. */
class Unbuffered extends TextBuffer {
  override write(text: string): void {
    super.write(text);
    this.flush();
  }
}

function writeFmt(self: Place, args: FormatArguments, call: Call): Value {
  const isOwn = pointee(self) instanceof Data;
  if (isOwn) forgoPieces(args, call);
  let result: Value = success;
  const sink = new (isOwn ? Unbuffered : TextBuffer)(call.run.limits, (text) => {
    const latest = methodOf("Self", "write_all", call)(self, bytesOf(text));
    if (isOk(latest)) return;
    result = latest;
    throw writeFailed;
  });
  const isWritten = succeeds(() => args.writeTo(sink));
  succeeds(() => sink.flush());
  return isWritten || !isOk(result) ? result : panic(strayError);
}

class BufWriter extends Native {
  readonly inner: Slot;
  held = new Sequence();

  constructor(
    inner: Value,
    readonly capacity: number,
    /** The call that made it, which knows the type of the inner writer. */
    private readonly call: Call,
  ) {
    super();
    this.inner = new Slot(inner);
  }

  /** `method` is what the inner writer is asked, if the bytes are too many to hold. */
  write(bytes: Sequence, method: "write" | "write_all"): Value {
    return ioResult(() => {
      if (this.held.size + bytes.size >= this.capacity) {
        this.call.run.choices.forgo?.("where a full buffer cuts what is written");
        if (this.held.size + bytes.size > this.capacity) orFail(this.empty());
        if (bytes.size >= this.capacity)
          return orFail(methodOf("W", method, this.call)(this.inner, bytes));
      }
      this.held = new Sequence(this.held.items.concat(bytes.items));
      return method === "write" ? BigInt(bytes.size) : unit;
    });
  }

  flush(): Value {
    const result = this.empty();
    return isOk(result) ? methodOf("W", "flush", this.call)(this.inner) : result;
  }

  empty(): Value {
    const { held } = this;
    this.held = new Sequence();
    const result = writeAll(this.inner, held, "W", this.call);
    return isOk(result) ? result : unsupported("a `BufWriter` whose inner writer fails");
  }

  override drop(): void {
    this.empty();
    this.call.dropper(this.call.type("W"))?.(this.inner.get());
  }
}

const bufWriter: Library = [
  opaque("std::io::BufWriter<W>", { lacks: ["Debug", "Display", "Clone"], drops: true }),
  opaque("std::io::IntoInnerError<W>"),
  methods("std::io::BufWriter<W>", {
    "new(W) -> Self": (inner: Value, call: Call) => new BufWriter(inner, defaultCapacity, call),
    "with_capacity(usize, W) -> Self": (capacity: bigint, inner: Value, call: Call) =>
      new BufWriter(inner, Number(capacity), call),
    "buffer(&self) -> &[u8]": ({ held }: BufWriter) => held,
    "get_ref(&self) -> &W": ({ inner }: BufWriter) => inner.get(),
    "get_mut(&mut self) -> &mut W": (self: Place<BufWriter>) => self.get().inner,
    "into_inner(self) -> Result<W, IntoInnerError<Self>>": (self: BufWriter) => {
      self.empty();
      return ok(self.inner.get());
    },
  }),
  implement("std::io::Write for std::io::BufWriter<W>", {
    write: (self: Place<BufWriter>, bytes: Sequence) => self.get().write(bytes, "write"),
    write_all: (self: Place<BufWriter>, bytes: Sequence) => self.get().write(bytes, "write_all"),
    flush: (self: Place<BufWriter>) => self.get().flush(),
  }),
];

/** The impl of `Write` for a type that takes all that it is given, and holds nothing back. */
export function writable<T extends Value>(
  head: string,
  put: (self: Place<T>, bytes: Sequence, call: Call) => void,
  more = {},
) {
  return implement(`std::io::Write for ${head}`, {
    write: (self: Place<T>, bytes: Sequence, call: Call) => {
      put(self, bytes, call);
      return ok(BigInt(bytes.size));
    },
    flush: () => success,
    ...more,
  });
}

/** A handle has no state, and locking it changes nothing with one thread. */
function standardStream(name: string, stream: OutputStream): Library {
  const put = (_: Place, bytes: Sequence, { run }: Call) => {
    const text = decodeLossy(bytes);
    if (text.includes("\ufffd") && !bytesOf(text).equals(bytes))
      unsupported("printing bytes that are not UTF-8");
    run.trace.print(stream, text);
  };
  const write_fmt = (_: Place, args: FormatArguments, call: Call) => {
    args.writeAll(new Printer(call.run, stream));
    return success;
  };
  const [handle, lock] = [`std::io::${name}`, `std::io::${name}Lock`];
  return [
    ...[handle, lock].map((type) => opaque(type, { lacks: ["Debug", "Display"] })),
    functions("std::io", { [`${stream}() -> ${handle}`]: () => stream }),
    methods(handle, { [`lock(&self) -> ${lock}`]: identity }),
    ...[handle, `&${handle}`, lock].map((type) => writable(type, put, { write_fmt })),
  ];
}

/** `target` gives the place of the writer that a pointer points to. */
function forwarding(head: string, target: (self: Place) => Value) {
  const forwarded =
    (name: string) =>
    (self: Place, ...rest: Value[]) =>
      methodOf("W", name, rest.at(-1) as Call)(target(self), ...rest.slice(0, -1));
  const names = ["write", "write_all", "write_fmt", "flush"];
  return implement(
    `std::io::Write for ${head} where W: std::io::Write`,
    Object.fromEntries(names.map((name) => [name, forwarded(name)])),
  );
}

export const writersLibrary: Library = [
  trait("std::io::Write", {
    "write(&mut self, &[u8]) -> std::io::Result<usize>": null,
    "flush(&mut self) -> std::io::Result<()>": null,
    "write_all(&mut self, &[u8]) -> std::io::Result<()>": (
      self: Place,
      bytes: Sequence,
      call: Call,
    ) => writeAll(self, bytes, "Self", call),
    "write_fmt(&mut self, Arguments) -> std::io::Result<()>": writeFmt,
  }),
  reexport("std::io::prelude::Write", "std::io::Write"),
  ...standardStream("Stdout", "stdout"),
  ...standardStream("Stderr", "stderr"),
  ...bufWriter,
  writable("Vec<u8>", (self: Place<Sequence>, bytes, call) => {
    checkLimit(call.run.limits, "size", self.get().size + bytes.size);
    self.update(({ items }) => new Sequence(items.concat(bytes.items)));
  }),
  forwarding("&mut W", (self) => self.get()),
  forwarding("Box<W>", identity),
];
