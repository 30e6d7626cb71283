// A stream is a queue. A read that finds it empty resumes the generator that fills it.
import { Stop } from "./errors.js";

export type Item = number | bigint | boolean | Stream;

/** Yields after each item that it gives. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** How many consumed items a queue may keep before it is shifted. */
const slack = 4096;

let running: Producer | undefined;

class Producer {
  private isActive = false;

  constructor(
    private readonly steps: Steps,
    private readonly outputs: readonly Stream[],
    private readonly kind: "call" | "method",
  ) {}

  /** What is written to a lazy call's output while the call waits counts as its own. */
  get isWriting(): boolean {
    return this.kind === "call" ? this.isActive : this === running;
  }

  advance(): void {
    if (this.isActive) throw new Stop("a stream waits on itself");
    this.isActive = true;
    const { done } = resume(this, this.steps);
    this.isActive = false;
    if (done) for (const output of this.outputs) output.close();
  }
}

function resume(producer: Producer, steps: Steps): IteratorResult<void> {
  const reader = running;
  running = producer;
  const result = steps.next();
  running = reader;
  return result;
}

export class Stream {
  producer?: Producer;
  /** Where the items of a sink go instead. */
  sink?: (byte: number) => void;
  /** Written by others than the producer, so they wait for its end. */
  private appended?: Item[];
  private start = 0;
  private end: number;

  constructor(private readonly items: Item[] = []) {
    this.end = items.length;
  }

  /** Whether the code that is running is this stream's producer. */
  get isOwnOutput(): boolean {
    return this.producer !== undefined && this.producer === running;
  }

  /** Produces no more than it must. */
  peek(index: number): Item | undefined {
    while (this.end - this.start <= index) {
      if (!this.producer) return undefined;
      this.producer.advance();
    }
    return this.items[this.start + index];
  }

  next(): Item | undefined {
    const item = this.peek(0);
    if (item !== undefined) this.drop(1);
    return item;
  }

  /** The items must have been produced. */
  drop(count: number): void {
    this.start += count;
    if (this.start === this.end) {
      this.start = this.end = 0;
    } else if (this.start > slack && 2 * this.start > this.end) {
      this.items.splice(0, this.start);
      this.end -= this.start;
      this.start = 0;
    }
  }

  /** Waits for the end, and consumes nothing. */
  length(): number {
    this.peek(Infinity);
    return this.end - this.start;
  }

  take(count = Infinity): Item[] {
    const taken: Item[] = [];
    for (let item; taken.length < count && (item = this.next()) !== undefined;) taken.push(item);
    return taken;
  }

  write(item: Item): void {
    if (this.sink) this.sink(item as number);
    else if (this.producer && !this.producer.isWriting) (this.appended ??= []).push(item);
    else this.items[this.end++] = item;
  }

  close(): void {
    this.producer = undefined;
    for (const item of this.appended ?? []) this.write(item);
    this.appended = undefined;
  }
}

/** The outputs of a lazy call, which `body` fills on demand and closes by ending. */
export function produce(count: number, body: (...outputs: Stream[]) => Steps): Stream[] {
  const outputs = Array.from({ length: count }, () => new Stream());
  const producer = new Producer(body(...outputs), outputs, "call");
  for (const output of outputs) output.producer = producer;
  return outputs;
}

/** The same for a stream that the runtime fills. */
export function lazy(body: (out: Stream) => Steps): Stream {
  const out = new Stream();
  out.producer = new Producer(body(out), [out], "method");
  return out;
}

/** Where a stream is expected, `none` is an empty one. */
export function stream(value: Stream | undefined): Stream {
  return value ?? new Stream();
}

export function bytesOf(source: Stream | undefined): Buffer {
  return Buffer.from(stream(source).take() as number[]);
}

export function streamOf(text: string | Buffer): Stream {
  return new Stream([...Buffer.from(text)]);
}
