import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from "node:worker_threads";
import { checkTime, millisecondsLeft } from "../../base/limits.js";
import { Queue } from "../../world/inbox.js";
import { Refusal, type ByteInbox, type Inbox } from "../../world/world.js";
import type { Arrival, Operations, Reply, Request } from "./network-thread.js";

/** Past this many unread arrivals a datagram is dropped, as the system itself would do. */
const longestQueue = 1 << 16;

/** Sockets for a synchronous evaluator: another thread does the waiting. */
export class Network {
  /** Counts the thread's messages, so that we can sleep until there is another. */
  private readonly posted = new Int32Array(new SharedArrayBuffer(4));
  private port: MessagePort | undefined;
  private readonly arrivals = new Map<number, Queue<Arrival["item"]>>();
  private readonly replies = new Queue<Reply>();

  get isStarted(): boolean {
    return this.port !== undefined;
  }

  ask<K extends keyof Operations>(
    name: K,
    ...args: Parameters<Operations[K]>
  ): Awaited<ReturnType<Operations[K]>> {
    this.port ??= this.start();
    this.port.postMessage({ name, args } satisfies Request);
    this.sleepUntil(() => this.replies.ready());
    const reply = this.replies.poll() as Reply;
    if ("refusal" in reply) throw new Refusal(reply.refusal, reply.code);
    return reply.result as Awaited<ReturnType<Operations[K]>>;
  }

  /** `remaining` gives the milliseconds that are left. */
  sleepUntil(isOver: () => boolean, remaining = () => Infinity): void {
    for (;;) {
      const seen = Atomics.load(this.posted, 0);
      this.receive();
      if (isOver() || remaining() <= 0) return;
      checkTime();
      Atomics.wait(this.posted, 0, seen, Math.min(remaining(), millisecondsLeft()));
    }
  }

  inbox<T extends Arrival["item"]>(id: number): Inbox<T> {
    const queue = this.queueOf(id);
    const ready = () => {
      if (!queue.ready()) this.receive();
      return queue.ready();
    };
    return { ready, poll: () => (ready() ? (queue.poll() as T) : undefined) };
  }

  /** `end` makes it give the end from then on. */
  stream(id: number): ByteInbox & { end(): void } {
    const chunks = this.inbox<Uint8Array>(id);
    let hasEnded = false;
    this.ask("demand", id);
    return {
      ready: () => hasEnded || chunks.ready(),
      poll: () => {
        const chunk = hasEnded ? new Uint8Array() : chunks.poll();
        if (chunk?.length) this.ask("demand", id);
        else if (chunk) hasEnded = true;
        return chunk;
      },
      end: () => void (hasEnded = true),
    };
  }

  close(id: number): void {
    this.ask("close", id);
    this.arrivals.delete(id);
  }

  private queueOf(id: number): Queue<Arrival["item"]> {
    const queue = this.arrivals.get(id) ?? new Queue();
    this.arrivals.set(id, queue);
    return queue;
  }

  private receive(): void {
    for (let received; (received = this.port && receiveMessageOnPort(this.port));) {
      const message = received.message as Reply | Arrival;
      if (!("item" in message)) this.replies.push(message);
      else if (!("from" in message.item) || this.queueOf(message.id).length < longestQueue) {
        this.queueOf(message.id).push(message.item);
      }
    }
  }

  private start(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const thread = new Worker(new URL("network-thread.js", import.meta.url), {
      workerData: { port: port2, posted: this.posted },
      transferList: [port2],
    });
    thread.unref();
    return port1;
  }
}
