import type { Steps } from "../runtime/future.js";
import { stopRehearsal } from "../runtime/rehearsal.js";
import type { Place } from "../runtime/value.js";

interface Guard {
  release(): void;
  /** The variables that hold it, if a `let` has taken it. */
  owners?: readonly Place[];
}

/**
 * The live guards, such as a `RefCell`'s borrows. They are all of `Drop` that is modelled, because
 * a second borrow must panic.
 */
export class Guards {
  private live: Guard[] = [];

  add(release: () => void): void {
    this.live.push({ release });
  }

  /** Drops the guards that `body` makes when it ends, however it ends. */
  within<T>(body: () => T): T {
    const mark = this.live.length;
    try {
      return body();
    } finally {
      this.dropFrom(mark);
    }
  }

  /** As `within`, for a body that may wait. */
  *across(body: Steps): Steps {
    const mark = this.live.length;
    try {
      return yield* body;
    } finally {
      this.dropFrom(mark);
    }
  }

  /** Keeps a future's guards apart from those of what runs while it waits. */
  *apart(body: Steps): Steps {
    const own: Guard[] = [];
    const withOwn = <T>(step: () => T): T => {
      const outer = this.live;
      this.live = own;
      try {
        return step();
      } finally {
        this.live = outer;
      }
    };
    try {
      for (;;) {
        const step = withOwn(() => body.next());
        if (step.done) return step.value;
        yield step.value;
      }
    } finally {
      withOwn(() => body.return(false));
      this.live.push(...own);
    }
  }

  private dropFrom(mark: number): void {
    while (this.live.length > mark) this.live.pop()?.release();
  }

  /** Hands the guards that `body` makes to the variables that it binds. */
  bind<T>(body: () => T, owners: () => readonly Place[]): T {
    const mark = this.live.length;
    const result = body();
    for (const guard of this.live.slice(mark)) guard.owners = owners();
    return result;
  }

  /** Drops early what a variable holds, since it is being moved into a function. */
  dropHeldBy(owner: Place): void {
    const held = this.live.filter((guard) => guard.owners?.includes(owner));
    // A guard that a pattern bound has no owner on record, and is the latest such.
    for (const guard of held.length > 0 ? held : this.live.filter((it) => !it.owners).slice(-1)) {
      stopRehearsal();
      guard.release();
      guard.release = () => {};
      guard.owners = [];
    }
  }
}
