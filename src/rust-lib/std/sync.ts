/** Locks and atomics. There is one thread, and a panic that may have poisoned a lock ends the run. */
import {
  alias,
  enumeration,
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { integerRange, wrap } from "../../rust/runtime/numbers.js";
import { panic, unsupported, type Data, type Place, type Value } from "../../rust/runtime/value.js";
import { integerNames } from "../../rust/types/scalars.js";
import {
  borrow,
  Cell,
  cellOptions,
  cellType,
  read,
  readGuard,
  writeGuard,
  type Access,
} from "./cell.js";
import { replace } from "./mem.js";
import { err, ok } from "./result.js";

function lockType(name: string): Library {
  class Lock extends Cell {
    override debug(formatter: Formatter): void {
      if (!this.allows("read")) unsupported("printing a lock that is held");
      formatter.debugStruct(name, Object.entries({ data: read(this), poisoned: false }), false);
    }
  }
  return [
    ...cellType("std::sync", name, Lock),
    methods(`${name}<T>`, {
      "into_inner(self) -> LockResult<T>": (lock: Cell) => ok(read(lock)),
      "get_mut(&mut self) -> LockResult<&mut T>": (self: Place<Cell>) => ok(self.get().slot),
      "is_poisoned(&self) -> bool": () => false,
    }),
  ];
}

declare module "../../world/run.js" {
  interface Run {
    /** How many times the program has taken a lock. */
    locksTaken?: number;
  }
}

const acquire = (access: Access) => (lock: Cell, call: Call) => {
  if (!lock.allows(access)) unsupported("taking a lock that this thread already holds");
  call.run.locksTaken = (call.run.locksTaken ?? 0) + 1;
  return ok(borrow(lock, access, call));
};

class Atomic extends Cell {
  override debug(formatter: Formatter): void {
    formatter.value(read(this));
  }
}

function load(atomic: Cell, order: Data): Value {
  if (order.name === "Release") panic("there is no such thing as a release load");
  if (order.name === "AcqRel") panic("there is no such thing as an acquire-release load");
  return read(atomic);
}

function store({ slot }: Cell, value: Value, order: Data): void {
  if (order.name === "Acquire") panic("there is no such thing as an acquire store");
  if (order.name === "AcqRel") panic("there is no such thing as an acquire-release store");
  slot.set(value);
}

function compareExchange({ slot }: Cell, expected: Value, value: Value): Data {
  return slot.get() === expected ? ok(replace(slot, value)) : err(slot.get());
}

const memoryOrder = "std::sync::atomic::Ordering";

function atomicType<T extends Value>(
  name: string,
  type: string,
  zero: T,
  updates: Record<string, (a: T, b: T) => T>,
): Library {
  const fetches: Table = Object.fromEntries(
    Object.entries(updates).map(([method, update]) => [
      `${method}(&self, ${type}, ${memoryOrder}) -> ${type}`,
      ({ slot }: Cell, operand: T) => replace(slot, update(slot.get() as T, operand)),
    ]),
  );
  return [
    opaque(`std::sync::atomic::${name}`, cellOptions),
    implement(`Default for ${name}`, { default: () => new Atomic(zero) }),
    methods(name, {
      ...fetches,
      [`new(${type}) -> Self`]: (value: T) => new Atomic(value),
      [`into_inner(self) -> ${type}`]: read,
      [`load(&self, ${memoryOrder}) -> ${type}`]: load,
      [`store(&self, ${type}, ${memoryOrder})`]: store,
      [`swap(&self, ${type}, ${memoryOrder}) -> ${type}`]: ({ slot }: Cell, value: T) =>
        replace(slot, value),
      [`compare_exchange(&self, ${type}, ${type}, ${memoryOrder}, ${memoryOrder}) -> Result<${type}, ${type}>`]:
        compareExchange,
    }),
  ];
}

function atomicInteger(type: string): Library {
  const range = integerRange(type);
  return atomicType<bigint>(`Atomic${type[0].toUpperCase()}${type.slice(1)}`, type, 0n, {
    fetch_add: (a, b) => wrap(a + b, range),
    fetch_sub: (a, b) => wrap(a - b, range),
    fetch_and: (a, b) => a & b,
    fetch_or: (a, b) => a | b,
    fetch_xor: (a, b) => a ^ b,
    fetch_max: (a, b) => (a > b ? a : b),
    fetch_min: (a, b) => (a < b ? a : b),
  });
}

export const syncLibrary: Library = [
  opaque("std::sync::PoisonError<T>"),
  implement("Error for PoisonError<T>"),
  methods("PoisonError<T>", { "into_inner(self) -> T": () => unsupported("a poisoned lock") }),
  alias("std::sync::LockResult<T>", "Result<T, PoisonError<T>>"),
  ...lockType("Mutex"),
  ...writeGuard("std::sync", "MutexGuard"),
  methods("Mutex<T>", { "lock(&self) -> LockResult<MutexGuard<T>>": acquire("write") }),
  ...lockType("RwLock"),
  ...readGuard("std::sync", "RwLockReadGuard"),
  ...writeGuard("std::sync", "RwLockWriteGuard"),
  methods("RwLock<T>", {
    "read(&self) -> LockResult<RwLockReadGuard<T>>": acquire("read"),
    "write(&self) -> LockResult<RwLockWriteGuard<T>>": acquire("write"),
  }),
  enumeration(memoryOrder, { Relaxed: [], Release: [], Acquire: [], AcqRel: [], SeqCst: [] }),
  ...integerNames.filter((name) => !name.endsWith("128")).flatMap(atomicInteger),
  ...atomicType<boolean>("AtomicBool", "bool", false, {
    fetch_and: (a, b) => a && b,
    fetch_or: (a, b) => a || b,
    fetch_xor: (a, b) => a !== b,
  }),
];
