import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { Refusal } from "../world/world.js";
import type { Operations, Reply, Request } from "./network-thread.js";

/** Blocking sockets for a synchronous evaluator: another thread does the waiting. */
export class Network {
  private readonly answered = new Int32Array(new SharedArrayBuffer(4));
  private port: MessagePort | undefined;

  ask<K extends keyof Operations>(
    name: K,
    ...args: Parameters<Operations[K]>
  ): Awaited<ReturnType<Operations[K]>> {
    this.port ??= this.start();
    Atomics.store(this.answered, 0, 0);
    this.port.postMessage({ name, args } satisfies Request);
    Atomics.wait(this.answered, 0, 0);
    const reply = receiveMessageOnPort(this.port)?.message as Reply;
    if ("refusal" in reply) throw new Refusal(reply.refusal);
    return reply.result as Awaited<ReturnType<Operations[K]>>;
  }

  private start(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const thread = new Worker(new URL("network-thread.js", import.meta.url), {
      workerData: { port: port2, answered: this.answered },
      transferList: [port2],
    });
    thread.unref();
    return port1;
  }
}
