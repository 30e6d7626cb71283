/** `io::Cursor`, which reads or writes bytes in memory at a position. */
import { checkLimit } from "../../base/limits.js";
import { methods, opaque, type Call, type Library } from "../../rust/library.js";
import { Sequence, Slot, type Place, type Value } from "../../rust/runtime/value.js";
import { bufferedReadable, readable, Source } from "./readers.js";
import { writable } from "./writers.js";

class ByteCursor extends Source {
  readonly inner: Slot;
  position = 0;

  constructor(
    inner: Value,
    private readonly call: Call,
  ) {
    super(() => undefined);
    this.inner = new Slot(inner);
  }

  override fill(wanted = 256): Uint8Array {
    const { items } = this.call.resolve("<T as AsRef<[u8]>>::as_ref")(this.inner.get()) as Sequence;
    return Uint8Array.from(items.slice(this.position, this.position + wanted), Number);
  }

  override consume(count: number): void {
    this.position += count;
  }

  override drop(): void {
    this.call.dropper(this.call.type("T"))?.(this.inner.get());
  }
}

/** Writes over what is there, and fills a gap with zeros. */
function put(self: Place<ByteCursor>, bytes: Sequence, { run }: Call): void {
  const cursor = self.get();
  checkLimit(run.limits, "size", cursor.position + bytes.size);
  let { items } = cursor.inner.get() as Sequence;
  while (items.size < cursor.position) items = items.push(0n);
  items = items.spliced(cursor.position, (cursor.position += bytes.size), bytes.items);
  cursor.inner.set(new Sequence(items));
}

const head = "std::io::Cursor<T>";

export const ioCursorLibrary: Library = [
  opaque(head, { lacks: ["Debug", "Display", "Clone", "PartialEq", "Default"], stateful: true }),
  methods(head, {
    "new(T) -> Self": (inner: Value, call: Call) => new ByteCursor(inner, call),
    "into_inner(self) -> T": ({ inner }: ByteCursor) => inner.get(),
    "get_ref(&self) -> &T": ({ inner }: ByteCursor) => inner.get(),
    "position(&self) -> u64": ({ position }: ByteCursor) => BigInt(position),
    "set_position(&mut self, u64)": (self: Place<ByteCursor>, position: bigint) => {
      self.get().position = Number(position);
    },
  }),
  readable(head),
  bufferedReadable(head),
  writable("std::io::Cursor<Vec<u8>>", put),
];
