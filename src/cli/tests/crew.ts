/**
 * Runs a suite's tests on several threads. A loaded program cannot be shared, so each thread loads
 * the suite for itself, and then takes the next test that no other has taken.
 */
import { setImmediate as letEventsIn } from "node:timers/promises";
import { parentPort, resourceLimits, Worker } from "node:worker_threads";
import { LimitReached } from "../../base/errors.js";
import type { Finished } from "../../suite/libtest.js";
import { openSuite, type SuiteName } from "./open.js";
import type { Entry, Settings } from "./suite.js";

interface Job {
  readonly suite: SuiteName;
  readonly settings: Settings;
  /** The tests to run, by their places in the suite, and the names that they must have there. */
  readonly wanted: readonly (readonly [number, string])[];
  /** How many of them have been taken. */
  readonly taken: Int32Array;
}

export interface Observer {
  /** This thread is about to run a test, or to wait for one. */
  onWait(done: number, name: string): void;
  /** Is told in the order of the tests, whichever ends first. */
  onResult(result: Finished): void;
}

/** Most suites are over in this many milliseconds, and then another thread would only slow them. */
const headStart = 150;

export class Crew {
  private readonly threads: Worker[] = [];
  private results = new Map<number, Finished>();
  private fault: Error | undefined;
  private wake = () => {};

  constructor(
    private readonly size: number,
    private readonly settings: Settings,
  ) {}

  async run(suite: SuiteName, all: readonly Entry[], tests: readonly Entry[], observer: Observer) {
    const results = (this.results = new Map());
    const taken = new Int32Array(new SharedArrayBuffer(4));
    const places = new Map(all.map((test, place) => [test, place]));
    const wanted = tests.map((test) => [places.get(test) as number, test.name] as const);
    while (this.threads.length < Math.min(this.size, tests.length) - 1) this.hire();
    const job: Job = { suite, settings: this.settings, wanted, taken };
    for (const thread of this.threads.slice(0, Math.max(0, tests.length - 1)))
      thread.postMessage(job);

    for (let told = 0; told < tests.length;) {
      const next = Atomics.add(taken, 0, 1);
      observer.onWait(results.size, (tests[next] ?? tests[told]).name);
      if (next < tests.length) {
        results.set(next, tests[next].run());
        if (this.threads.length > 0) await letEventsIn();
      } else await new Promise<void>((resolve) => (this.wake = resolve));
      if (this.fault) throw this.fault;
      while (results.has(told)) observer.onResult(results.get(told++));
    }
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  private hire(): void {
    const thread = new Worker(new URL("thread.cjs", import.meta.url), {
      workerData: { helpAfter: headStart + 25 * this.threads.length },
      resourceLimits,
      stdout: true,
      stderr: true,
    });
    thread.on("message", ([index, result]: [number, Finished]) => {
      this.results.set(index, result);
      this.wake();
    });
    thread.on("error", (error: NodeJS.ErrnoException) => {
      const help = ["help: raise the limit with `--max-memory`"];
      const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      this.fault = isFull ? new LimitReached("out of memory", undefined, help) : error;
      this.wake();
    });
    this.threads.push(thread);
  }
}

/** What each thread but the first does. */
export function serveCrew(): void {
  parentPort?.on("message", (job: Job) => {
    const { wanted, taken } = job;
    const tests = Atomics.load(taken, 0) < wanted.length ? testsOf(job) : undefined;
    if (!tests) return;
    for (let next; (next = Atomics.add(taken, 0, 1)) < tests.length;) {
      parentPort?.postMessage([next, tests[next].run()]);
    }
  });
}

/** If the files have changed since the first thread read them, the tests are left to that one. */
function testsOf({ suite, settings, wanted }: Job): Entry[] | undefined {
  try {
    const { tests } = openSuite(suite, settings);
    const isSame = wanted.every(([place, name]) => tests[place]?.name === name);
    return isSame ? wanted.map(([place]) => tests[place]) : undefined;
  } catch {
    return undefined;
  }
}
