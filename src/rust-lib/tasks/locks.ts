/** tokio's `Mutex`, `RwLock`, `Semaphore` and `Notify`. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { DropArgument } from "../../rust/runtime/drop.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { resumable, type Future } from "../../rust/runtime/future.js";
import { Native, Slot, unit, type Place, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { errorType, LibraryError, privateData } from "../std/error.js";
import { err, ok } from "../std/result.js";
import { errorCases } from "./channel-errors.js";
import { until } from "./future.js";
import { OnDrop, owning } from "./owning.js";
import { schedulerOf } from "./scheduler.js";
import { Semaphore } from "./semaphore.js";

const sync = "tokio::sync";

/** A reader takes one of these permits, and a writer takes them all. */
const allPermits = 2 ** 29 - 1;

class Lock extends Native {
  readonly contents: Slot;
  readonly permits: Semaphore;

  constructor(value: Value, run: Run) {
    super();
    this.contents = new Slot(value);
    this.permits = new Semaphore(allPermits, run);
  }

  override drop(dropArgument: DropArgument): void {
    dropArgument(0)?.(this.contents.get());
  }
}

class Guard extends Native {
  constructor(
    readonly lock: Lock,
    private readonly count: number,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    formatter.value(this.lock.contents.get());
  }

  override display(formatter: Formatter): void {
    this.debug(formatter);
  }

  override drop(): void {
    this.lock.permits.release(this.count);
  }
}

const busy = new LibraryError("operation would block", privateData("TryLockError", [unit]));

function locking(name: string, type: string, guardName: string, count: number): Library {
  const guard = `${sync}::${guardName}<T>`;
  const changing = implement(`DerefMut for ${guard}`, {
    deref_mut: (self: Place<Guard>) => self.get().lock.contents,
  });
  return [
    opaque(guard, { drops: true, lacks: ["Clone", "Copy"] }),
    implement(`Deref for ${guard}`, {
      "type Target = T": null,
      deref: ({ lock }: Guard) => lock.contents.get(),
    }),
    ...(count === allPermits ? [changing] : []),
    methods(type, {
      [`async ${name}(&self) -> ${guard}`]: (lock: Lock) =>
        resumable(function* () {
          yield* lock.permits.acquire(count);
          return new Guard(lock, count);
        }),
      [`try_${name}(&self) -> Result<${guard}, ${sync}::TryLockError>`]: (lock: Lock) =>
        lock.permits.tryAcquire(count) ? ok(new Guard(lock, count)) : err(busy),
    }),
  ];
}

function lockType(type: string): Library {
  return [
    opaque(type, { lacks: ["Clone", "Copy", "Debug", "Display"] }),
    methods(type, {
      "new(T) -> Self": (value: Value, { run }: Call) => new Lock(value, run),
      "into_inner(self) -> T": ({ contents }: Lock) => contents.get(),
      "get_mut(&mut self) -> &mut T": (self: Place<Lock>) => self.get().contents,
    }),
    implement(`Default for ${type} where T: Default`, {
      default: (call: Call) => new Lock(call.defaultOf(call.type("T")), call.run),
    }),
  ];
}

const closed = new LibraryError("semaphore closed", privateData("AcquireError", [unit]));
const tryAcquireError = errorCases(`${sync}::TryAcquireError`, {
  Closed: { message: "semaphore closed" },
  NoPermits: { message: "no permits available" },
});

function permitOf(semaphore: Semaphore, count: number): Value {
  return ok(new OnDrop(() => semaphore.release(count)));
}

function acquire(semaphore: Semaphore, count: number): Future {
  return resumable(function* () {
    return (yield* semaphore.acquire(count)) ? permitOf(semaphore, count) : err(closed);
  });
}

function tryAcquire(semaphore: Semaphore): Value {
  if (semaphore.tryAcquire()) return permitOf(semaphore, 1);
  return err(tryAcquireError.of(semaphore.isClosed ? "Closed" : "NoPermits"));
}

class Notify extends Native {
  private hasPermit = false;
  /** How often `notify_waiters` has been called. */
  private broadcasts = 0;
  private readonly waiters = new Set<{ isWoken: boolean }>();

  constructor(private readonly run: Run) {
    super();
  }

  notifyOne(): void {
    const [first] = this.waiters;
    if (first) this.wake(first);
    else this.hasPermit = true;
  }

  notifyWaiters(): void {
    this.broadcasts++;
    for (const waiter of this.waiters) this.wake(waiter);
  }

  /** It hears a `notify_waiters` from when it is made. If it is dropped, it hands on its permit. */
  notified(): Future {
    const { broadcasts } = this;
    const waiter = { isWoken: false };
    const leave = new OnDrop(() => {
      this.waiters.delete(waiter);
      if (waiter.isWoken && this.broadcasts === broadcasts) this.notifyOne();
    });
    const wait = function* (this: Notify) {
      if (this.broadcasts !== broadcasts) return unit;
      if (this.hasPermit) this.hasPermit = false;
      else {
        this.waiters.add(waiter);
        yield* until(() => waiter.isWoken);
        waiter.isWoken = false;
      }
      return unit;
    };
    return owning([leave], wait.bind(this));
  }

  private wake(waiter: { isWoken: boolean }): void {
    this.waiters.delete(waiter);
    waiter.isWoken = true;
    schedulerOf(this.run).noticeWaking();
  }
}

const [mutex, rwLock] = [`${sync}::Mutex<T>`, `${sync}::RwLock<T>`];
const permit = `${sync}::SemaphorePermit`;
const unique = { lacks: ["Clone", "Copy"] };

export const locksLibrary: Library = [
  ...errorType(`${sync}::TryLockError`),
  ...lockType(mutex),
  ...locking("lock", mutex, "MutexGuard", allPermits),
  ...lockType(rwLock),
  ...locking("read", rwLock, "RwLockReadGuard", 1),
  ...locking("write", rwLock, "RwLockWriteGuard", allPermits),

  opaque(`${sync}::Semaphore`, unique),
  ...errorType(`${sync}::AcquireError`),
  ...tryAcquireError.library,
  opaque(permit, { ...unique, drops: true }),
  methods(permit, { "forget(self)": () => {} }),
  methods(`${sync}::Semaphore`, {
    "new(usize) -> Self": (permits: bigint, { run }: Call) => new Semaphore(Number(permits), run),
    "available_permits(&self) -> usize": ({ permits }: Semaphore) => BigInt(permits),
    "add_permits(&self, usize)": (self: Semaphore, count: bigint) => self.release(Number(count)),
    "close(&self)": (self: Semaphore) => self.close(),
    [`async acquire(&self) -> Result<${permit}, AcquireError>`]: (self: Semaphore) =>
      acquire(self, 1),
    [`async acquire_many(&self, u32) -> Result<${permit}, AcquireError>`]: (
      self: Semaphore,
      count: bigint,
    ) => acquire(self, Number(count)),
    [`try_acquire(&self) -> Result<${permit}, TryAcquireError>`]: tryAcquire,
  }),

  opaque(`${sync}::Notify`, unique),
  methods(`${sync}::Notify`, {
    "new() -> Self": ({ run }: Call) => new Notify(run),
    "notify_one(&self)": (self: Notify) => self.notifyOne(),
    "notify_waiters(&self)": (self: Notify) => self.notifyWaiters(),
    "async notified(&self)": (self: Notify) => self.notified(),
  }),
];
