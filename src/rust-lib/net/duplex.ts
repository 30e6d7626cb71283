/** `tokio::io::duplex`: two pipes in memory, one each way. */
import { tuple } from "../../datalog/term.js";
import type { Call } from "../../rust/library.js";
import { panic, type Value } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { appendTo, emptyBuffer, take } from "../crates/codec.js";
import { ioError } from "../std/io.js";
import { schedulerOf } from "../tasks/scheduler.js";
import { ByteStream } from "./byte-stream.js";

class Pipe {
  isClosed = false;
  private readonly buffer = emptyBuffer();

  constructor(
    private readonly capacity: number,
    private readonly run: Run,
  ) {}

  /** A closed pipe holds up no writer, since the write fails. */
  get room(): number {
    return this.isClosed ? Infinity : this.capacity - this.buffer.get().data.length;
  }

  ready(): boolean {
    return this.isClosed || this.buffer.get().data.length > 0;
  }

  poll(wanted: number): Uint8Array | undefined {
    if (!this.ready()) return undefined;
    const bytes = take(this.buffer, wanted);
    schedulerOf(this.run).noticeWaking();
    return bytes;
  }

  write(bytes: Uint8Array): void {
    appendTo(this.buffer, bytes);
    schedulerOf(this.run).noticeWaking();
  }

  close(): void {
    this.isClosed = true;
    schedulerOf(this.run).noticeWaking();
  }
}

function endOf(input: Pipe, output: Pipe, run: Run): ByteStream {
  const ends = {
    input,
    isInMemory: true,
    room: () => output.room,
    refusal: () => (output.isClosed ? ioError("BrokenPipe") : undefined),
    write: (bytes: Uint8Array) => output.write(bytes),
    shutdown: () => output.close(),
    close() {
      output.close();
      input.close();
    },
  };
  return new ByteStream(ends, run);
}

export function duplex(capacity: bigint, { run }: Call): Value {
  if (capacity === 0n) panic("`max_buf_size` must be greater than 0");
  const [there, back] = [new Pipe(Number(capacity), run), new Pipe(Number(capacity), run)];
  return tuple(endOf(back, there, run), endOf(there, back, run));
}
