import type { Steps } from "../../rust/runtime/future.js";
import { Native } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { until } from "./future.js";
import { schedulerOf } from "./scheduler.js";

/**
 * What tokio's bounded channels and locks wait on. It is fair: a permit that is given back goes at
 * once to whoever has waited longest, so nobody who asks later can take it.
 */
export class Semaphore extends Native {
  isClosed = false;
  private readonly waiters = new Set<{ lacking: number }>();

  constructor(
    public permits: number,
    private readonly run: Run,
  ) {
    super();
  }

  tryAcquire(count = 1): boolean {
    if (this.isClosed || this.permits < count) return false;
    this.permits -= count;
    return true;
  }

  /** Gives false if it is closed. */
  *acquire(count = 1): Steps<boolean> {
    yield* schedulerOf(this.run).cooperate();
    if (this.tryAcquire(count)) return true;
    if (this.isClosed) return false;
    const waiter = { lacking: count - this.permits };
    this.permits = 0;
    this.waiters.add(waiter);
    let isAcquired = false;
    try {
      yield* until(() => waiter.lacking === 0 || this.isClosed);
      yield* schedulerOf(this.run).cooperate();
      isAcquired = !this.isClosed;
      return isAcquired;
    } finally {
      this.waiters.delete(waiter);
      if (!isAcquired) this.release(count - waiter.lacking);
    }
  }

  release(count = 1): void {
    this.permits += count;
    for (const waiter of this.waiters) {
      const given = Math.min(this.permits, waiter.lacking);
      this.permits -= given;
      waiter.lacking -= given;
      if (waiter.lacking > 0) return;
      this.waiters.delete(waiter);
      schedulerOf(this.run).noticeWaking();
    }
  }

  close(): void {
    this.isClosed = true;
    this.waiters.clear();
    schedulerOf(this.run).noticeWaking();
  }
}
