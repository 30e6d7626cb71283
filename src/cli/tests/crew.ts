/**
 * Runs a suite's tests on several threads. A loaded program cannot be shared, so each thread loads
 * the suite for itself, and then takes the next test that no other has taken. A thread that has no
 * test left helps with the samples of a long simulation.
 */
import { setImmediate as letEventsIn } from "node:timers/promises";
import { parentPort, resourceLimits, Worker } from "node:worker_threads";
import { LimitReached } from "../../base/errors.js";
import { Board } from "../../hydro/sampling/board.js";
import type { Finished } from "../../suite/libtest.js";
import type { Offer } from "../../world/run.js";
import { openSuite, type SuiteName } from "./open.js";
import { companyOf } from "./company.js";
import type { Entry, Settings } from "./suite.js";

interface Job {
  readonly suite: SuiteName;
  readonly settings: Settings;
  /** The tests to run, by their places in the suite, and the names that they must have there. */
  readonly wanted: readonly (readonly [number, string])[];
  /** How many of them have been taken. */
  readonly taken: Int32Array;
}

/** Asks for help with the samples of one of a job's tests. */
interface Call {
  readonly job: Job;
  readonly index: number;
  readonly offer: Offer;
}

/** What another thread says of the test at an `index` of its job. */
type News = { readonly index: number } & (
  { readonly result: Finished } | { readonly progress: string } | Call
);

export interface Observer {
  /** This thread is running a test, or waiting for one. `note` starts with the test's name. */
  onWait(done: number, note: string): void;
  /** Is told in the order of the tests, whichever ends first. */
  onResult(result: Finished): void;
}

/** Most suites are over in this many milliseconds, and then another thread would only slow them. */
const headStart = 400;

export class Crew {
  private readonly threads: Worker[] = [];
  private results = new Map<number, Finished>();
  private fault: Error | undefined;
  private wake = () => {};
  private showProgress: (index: number, progress: string) => void = () => {};

  constructor(
    private readonly size: number,
    private readonly settings: Settings,
  ) {}

  async run(suite: SuiteName, all: readonly Entry[], tests: readonly Entry[], observer: Observer) {
    const results = (this.results = new Map());
    const taken = new Int32Array(new SharedArrayBuffer(4));
    const places = new Map(all.map((test, place) => [test, place]));
    const wanted = tests.map((test) => [places.get(test) as number, test.name] as const);
    const job: Job = { suite, settings: this.settings, wanted, taken };
    for (const thread of this.hired(Math.min(this.size, tests.length) - 1, headStart))
      thread.postMessage(job);
    this.showProgress = (index, progress) =>
      observer.onWait(results.size, `${tests[index].name}: ${progress}`);

    for (let told = 0; told < tests.length;) {
      const next = Atomics.add(taken, 0, 1);
      observer.onWait(results.size, (tests[next] ?? tests[told]).name);
      if (next < tests.length) {
        const company = companyOf(
          (progress) => this.showProgress(next, progress),
          (offer) => this.call({ job, index: next, offer }, this.size - 1),
        );
        results.set(next, tests[next].run(company));
        if (this.threads.length > 0) await letEventsIn();
      } else await new Promise<void>((resolve) => (this.wake = resolve));
      if (this.fault) throw this.fault;
      while (results.has(told)) observer.onResult(results.get(told++));
    }
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  private call(call: Call, threads: number, caller?: Worker): void {
    for (const thread of this.hired(threads, 0)) if (thread !== caller) thread.postMessage(call);
  }

  private hired(count: number, pause: number): Worker[] {
    while (this.threads.length < count) this.hire(pause);
    return this.threads.slice(0, Math.max(0, count));
  }

  private hire(pause: number): void {
    const thread = new Worker(new URL("thread.cjs", import.meta.url), {
      workerData: { helpAfter: pause + 25 * this.threads.length },
      resourceLimits,
      stdout: true,
      stderr: true,
    });
    thread.on("message", (news: News) => {
      if ("progress" in news) this.showProgress(news.index, news.progress);
      // This thread must stay free to report, so one more stands in for it.
      else if ("offer" in news) this.call(news, this.size, thread);
      else {
        this.results.set(news.index, news.result);
        this.wake();
      }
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
  parentPort?.on("message", (order: Job | Call) => ("offer" in order ? help(order) : work(order)));
}

function work(job: Job): void {
  const { wanted, taken } = job;
  const tell = (news: News) => parentPort?.postMessage(news);
  const tests = Atomics.load(taken, 0) < wanted.length ? testsOf(job) : undefined;
  if (!tests) return;
  for (let next; (next = Atomics.add(taken, 0, 1)) < tests.length;) {
    const index = next;
    const company = companyOf(
      (progress) => tell({ index, progress }),
      (offer) => tell({ job, index, offer }),
    );
    tell({ index, result: tests[index].run(company) });
  }
}

function help({ job, index, offer }: Call): void {
  if (new Board(offer).isOpen) testsOf(job)?.[index].help?.(offer);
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
