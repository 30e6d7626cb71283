/** Locks and atomics. There is one thread. */
import {
  alias,
  constructorOf,
  enumeration,
  implement,
  methods,
  opaque,
  type Library,
  type Table,
} from "../../rust/library.js";
import { isPanicking, type DropArgument } from "../../rust/runtime/drop.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { integerRange, wrap } from "../../rust/runtime/numbers.js";
import {
  Native,
  panic,
  unsupported,
  Slot,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { integerNames } from "../../rust/types/scalars.js";
import { Cell, cellOptions, cellType, read } from "./cell.js";
import { privateData } from "./error.js";
import { Guard, guardType, type Access } from "./guard.js";
import { replace } from "./mem.js";
import { err, ok } from "./result.js";

class PoisonError extends Native {
  constructor(readonly inner: Value) {
    super();
  }

  override drop(dropArgument: DropArgument): void {
    dropArgument(0)?.(this.inner);
  }

  override debug(formatter: Formatter): void {
    formatter.debugStruct("PoisonError", [], false);
  }

  override display(formatter: Formatter): void {
    formatter.pad(poisonMessage);
  }
}

const poisonMessage = "poisoned lock: another task failed inside";

const tryLockError = enumeration(
  "std::sync::TryLockError<T>",
  {
    Poisoned: ["PoisonError<T>"],
    WouldBlock: [],
  },
  { lacks: ["Debug", "Display"] },
);

class Lock extends Cell {
  /** In a slot, so that a search which undoes a run undoes this too. */
  private readonly poison = new Slot<boolean>(false);

  get isPoisoned(): boolean {
    return this.poison.peek();
  }

  set isPoisoned(value: boolean) {
    if (value !== this.isPoisoned) this.poison.set(value);
  }

  /** `Ok`, unless a panic has dropped a guard that could write. */
  checked(value: Value): Data {
    return this.isPoisoned ? err(new PoisonError(value)) : ok(value);
  }

  acquire(access: Access): Data {
    if (!this.allows(access)) unsupported("taking a lock that this thread already holds");
    const mayPoison = access === "write" && !isPanicking();
    const release = () => void (this.isPoisoned ||= mayPoison && isPanicking());
    return this.checked(new Guard(this, access, this.slot, release));
  }

  tryAcquire(access: Access): Data {
    if (!this.allows(access)) return err(constructorOf(tryLockError, "WouldBlock")());
    const result = this.acquire(access);
    return this.isPoisoned ? err(constructorOf(tryLockError, "Poisoned")(...result.args)) : result;
  }
}

function lockType(name: string, locked: string): Library {
  class Named extends Lock {
    override debug(formatter: Formatter): void {
      const data = this.allows("read") ? read(this) : privateData(locked);
      formatter.debugStruct(name, Object.entries({ data, poisoned: this.isPoisoned }), false);
    }
  }
  return [
    ...cellType("std::sync", name, Named),
    methods(`${name}<T>`, {
      "into_inner(self) -> LockResult<T>": (lock: Lock) => lock.checked(read(lock)),
      "get_mut(&mut self) -> LockResult<&mut T>": (self: Place<Lock>) =>
        self.get().checked(self.get().slot),
      "is_poisoned(&self) -> bool": (lock: Lock) => lock.isPoisoned,
      "clear_poison(&self)": (lock: Lock) => void (lock.isPoisoned = false),
    }),
  ];
}

/** The guard that a lock gives for one kind of access, with the two ways to ask for it. */
function locking(lock: string, method: string, guard: string, access: Access): Library {
  return [
    ...guardType("std::sync", guard, access),
    methods(`${lock}<T>`, {
      [`${method}(&self) -> LockResult<${guard}<T>>`]: (it: Lock) => it.acquire(access),
      [`try_${method}(&self) -> TryLockResult<${guard}<T>>`]: (it: Lock) => it.tryAcquire(access),
    }),
  ];
}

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
    implement(`From<${type}> for ${name}`, { from: (value: T) => new Atomic(value) }),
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
  methods("PoisonError<T>", {
    "new(T) -> Self": (inner: Value) => new PoisonError(inner),
    "into_inner(self) -> T": ({ inner }: PoisonError) => inner,
    "get_ref(&self) -> &T": ({ inner }: PoisonError) => inner,
  }),
  tryLockError,
  alias("std::sync::LockResult<T>", "Result<T, PoisonError<T>>"),
  alias("std::sync::TryLockResult<T>", "Result<T, TryLockError<T>>"),
  ...lockType("Mutex", '"<locked>"'),
  ...locking("Mutex", "lock", "MutexGuard", "write"),
  ...lockType("RwLock", "<locked>"),
  ...locking("RwLock", "read", "RwLockReadGuard", "read"),
  ...locking("RwLock", "write", "RwLockWriteGuard", "write"),
  enumeration(memoryOrder, { Relaxed: [], Release: [], Acquire: [], AcqRel: [], SeqCst: [] }),
  ...integerNames.filter((name) => !name.endsWith("128")).flatMap(atomicInteger),
  ...atomicType<boolean>("AtomicBool", "bool", false, {
    fetch_and: (a, b) => a && b,
    fetch_or: (a, b) => a || b,
    fetch_xor: (a, b) => a !== b,
  }),
];
