/** `burn-ref/worker`: the API on a thread with the command line's stack. See docs/api.md. */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { limitTable } from "../../base/limits.js";
import * as api from "../../index.js";
import { unpack, withFailures, type Name, type Reply, type Request } from "./crossing.js";

/** For a `Worker` of your own, on which a program may hold so many megabytes. */
export function resourceLimits(memory: number = limitTable.memory.default) {
  // A program is given little more than half of its heap.
  return { stackSizeMb: 512, maxOldGenerationSizeMb: Math.min(2 * memory + 256, 2 ** 20) };
}

/** Functions cannot pass to another thread. */
type Plain<Options> = Options extends object
  ? Omit<Options, "loader" | "choices" | `on${Capitalize<string>}`>
  : Options;
type Remote<F> = F extends (source: api.Source, ...options: infer Options) => infer Result
  ? (source: api.Source, ...options: { [I in keyof Options]: Plain<Options[I]> }) => Promise<Result>
  : never;

export const evaluate: Remote<typeof api.evaluate> = remote("evaluate");
export const check: Remote<typeof api.check> = remote("check");
export const runTests: Remote<typeof api.runTests> = remote("runTests");
export const explain: Remote<typeof api.explain> = remote("explain");
export const timeline: Remote<typeof api.timeline> = remote("timeline");
export const graph: Remote<typeof api.graph> = remote("graph");

let thread: { readonly worker: Worker; readonly memory: number } | undefined;
let lastCall: Promise<unknown> = Promise.resolve();

/** Ends the thread, and with it the call in progress. A later call starts another. */
export async function close(): Promise<void> {
  const worker = thread?.worker;
  thread = undefined;
  await worker?.terminate();
}

function remote<Result>(name: Name) {
  return async (
    source: api.Source,
    options?: { limits?: Partial<api.Limits> },
  ): Promise<Result> => {
    // The call may have to wait for others, and the caller may change its objects meanwhile.
    const request = { name, args: copyOf([source, options]) };
    const memory = Math.max(options?.limits?.memory ?? 0, limitTable.memory.default);
    const call = lastCall.then(() => ask(request, memory));
    lastCall = call.catch(() => undefined);
    const reply = await call;
    if ("bug" in reply) throw reply.bug;
    if ("failure" in reply) throw unpack(reply.failure);
    return withFailures(reply.result, unpack) as Result;
  };
}

function copyOf(args: readonly unknown[]): readonly unknown[] {
  try {
    return structuredClone(args);
  } catch (cause) {
    const message = "burn-ref/worker takes only plain data, so no `loader` and no callback";
    throw new TypeError(message, { cause });
  }
}

async function ask(request: Request, memory: number): Promise<Reply> {
  if (thread && thread.memory < memory) await close();
  const { worker } = (thread ??= { worker: start(memory), memory });
  const over = new AbortController();
  const next = (event: string) => once(worker, event, { signal: over.signal });
  const closed = () => Promise.reject(new Error("burn-ref's worker was closed during this call"));
  try {
    worker.ref();
    worker.postMessage(request);
    const [reply] = await Promise.race([next("message"), next("exit").then(closed)]);
    return reply as Reply;
  } catch (error) {
    if (thread?.worker === worker) await close();
    if ((error as { code?: string }).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    throw new api.LimitReached("out of memory", undefined, ["help: raise `limits.memory`"]);
  } finally {
    over.abort();
    // An idle thread must not keep the process from ending.
    if (thread?.worker === worker) worker.unref();
  }
}

function start(memory: number): Worker {
  const options = { resourceLimits: resourceLimits(memory), execArgv: [] };
  return new Worker(new URL("worker-thread.js", import.meta.url), options);
}
