import type { Calls, Problem, Reply, Request } from "../messages.js";
import { byId } from "./dom.js";

export type Answer<Value> =
  | { readonly kind: "value"; readonly value: Value }
  | { readonly kind: "problem"; readonly problem: Problem }
  | { readonly kind: "stopped" };

/** A page from `file://` may start a worker only from a blob. */
const workerUrl = URL.createObjectURL(
  new Blob([JSON.parse(byId("worker-script").textContent) as string], { type: "text/javascript" }),
);

/** burn-ref on a thread of its own. It is synchronous, so only ending the thread can stop it. */
export class Evaluator {
  onPrinted?: (text: string) => void;
  onBusy?: (isBusy: boolean) => void;
  private worker: Worker | undefined;
  private lastId = 0;
  private readonly waiting = new Map<number, (answer: Answer<unknown>) => void>();

  ask<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>) {
    const request: Request = { id: ++this.lastId, name, args };
    (this.worker ??= this.start()).postMessage(request);
    const answer = new Promise((resolve) => this.waiting.set(request.id, resolve));
    this.onBusy?.(true);
    return answer as Promise<Answer<ReturnType<Calls[Name]>>>;
  }

  /** An idle worker is kept, since it is warm. */
  stop(): void {
    if (this.waiting.size > 0) this.end({ kind: "stopped" });
  }

  private start(): Worker {
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    };
    worker.onerror = (event) => {
      const message = `the worker failed: ${event.message ?? "this browser did not start it"}`;
      const problem = { exit: 70, message, notes: [], report: `error: ${message}\n` };
      if (worker === this.worker) this.end({ kind: "problem", problem });
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if ("printed" in reply) this.onPrinted?.(reply.printed);
    else if ("problem" in reply) this.settle(reply.id, { kind: "problem", problem: reply.problem });
    else this.settle(reply.id, { kind: "value", value: reply.value });
  }

  private end(answer: Answer<never>): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const id of [...this.waiting.keys()]) this.settle(id, answer);
  }

  private settle(id: number, answer: Answer<unknown>): void {
    this.waiting.get(id)?.(answer);
    this.waiting.delete(id);
    this.onBusy?.(this.waiting.size > 0);
  }
}
