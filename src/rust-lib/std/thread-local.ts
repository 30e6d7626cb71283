/** There is one thread, so a thread local is a lazy static that is dropped after `main`. */
import { methods, opaque, type Call, type Library, type Table } from "../../rust/library.js";
import { thenDrop } from "../../rust/runtime/drop.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import { Cell, read, RefCell } from "./cell.js";
import { errorType } from "./error.js";
import { Guard, type Access } from "./guard.js";
import { replace } from "./mem.js";
import { getOrInit, Lazy } from "./once.js";
import { isSome, payload } from "./option.js";
import { ok } from "./result.js";

class LocalKey extends Lazy {
  constructor(
    make: Callable,
    private readonly call: Call,
  ) {
    super("LocalKey", make);
  }

  get isSet(): boolean {
    return isSome(read(this));
  }

  /** `first` stands in for the declared value, if there is none yet. */
  open(first?: Value): Value {
    if (this.isSet) return payload(read(this));
    const { call } = this;
    const value = first ? getOrInit(this, () => first) : this.force();
    call.machine.threadLocals.push(() => call.dropper(call.type("T"))?.(value));
    return value;
  }
}

const exchange = (key: LocalKey, value: Value) =>
  replace((key.open() as Cell).access("write"), value);

function exchanges(Kind: typeof Cell): Table {
  return {
    "replace(&self, T) -> T": exchange,
    "take(&self) -> T": (key: LocalKey, call: Call) =>
      exchange(key, call.defaultOf(call.type("T"))),
    "set(&self, T)": (key: LocalKey, value: Value, call: Call) => {
      if (!key.isSet) return void key.open(new Kind(value));
      const old = exchange(key, value);
      call.dropper(call.type("T"))?.(old);
    },
  };
}

const borrowing = (access: Access) => (key: LocalKey, action: Callable) => {
  const cell = key.open() as Cell;
  const guard = new Guard(cell, access, cell.access(access));
  return thenDrop(
    () => action(access === "read" ? guard.get() : guard.target),
    () => guard.drop(),
  );
};

export const threadLocalLibrary: Library = [
  opaque("std::thread::LocalKey<T>", { stateful: true, lacks: ["Clone", "Copy", "Debug"] }),
  ...errorType("std::thread::AccessError"),
  methods("LocalKey<T>", {
    "new(impl Fn() -> T) -> Self": (make: Callable, call: Call) => new LocalKey(make, call),
    "with(&self, impl FnOnce(&T) -> R) -> R": (key: LocalKey, action: Callable) =>
      action(key.open()),
    "try_with(&self, impl FnOnce(&T) -> R) -> Result<R, AccessError>": (
      key: LocalKey,
      action: Callable,
    ) => ok(action(key.open())),
  }),
  methods("LocalKey<Cell<T>>", {
    ...exchanges(Cell),
    "get(&self) -> T": (key: LocalKey) => read(key.open() as Cell),
  }),
  methods("LocalKey<RefCell<T>>", {
    ...exchanges(RefCell),
    "with_borrow(&self, impl FnOnce(&T) -> R) -> R": borrowing("read"),
    "with_borrow_mut(&self, impl FnOnce(&mut T) -> R) -> R": borrowing("write"),
  }),
];
