/** The one kind of value behind every `AsyncRead` and `AsyncWrite`. */
import { tuple } from "../../datalog/term.js";
import type { Run } from "../../world/run.js";
import type { ByteInbox, Connection } from "../../world/world.js";
import { appendTo, emptyBuffer } from "../crates/codec.js";
import { Native, pointee, unsupported, type Value } from "../../rust/runtime/value.js";
import { currentExecutor } from "../tasks/executors.js";
import { schedulerOf, type Scheduler } from "../tasks/scheduler.js";

export interface Ends {
  readonly input?: ByteInbox;
  /** tokio reads it on another thread, as it does files and standard input. */
  readonly isThreaded?: boolean;
  write?(bytes: Uint8Array): void;
  shutdown?(): void;
  close?(): void;
}

export class ByteStream extends Native {
  /** What has been read from the world, and not yet by the program. */
  readonly buffer = emptyBuffer();
  isAtEnd = false;
  private owners = 1;
  private user: Scheduler["task"];
  private isPresumedDropped = false;

  constructor(
    private readonly ends: Ends,
    readonly run: Run,
    readonly connection?: Connection,
  ) {
    super();
  }

  static over(connection: Connection, run: Run): ByteStream {
    const ends: Ends = {
      input: connection,
      write: (bytes) => connection.write(bytes),
      shutdown: () => connection.shutdown(),
      close: () => connection.close(),
    };
    return new ByteStream(ends, run, connection);
  }

  get isThreaded(): boolean {
    return this.ends.isThreaded ?? false;
  }

  canFill(): boolean {
    const { input } = this.ends;
    return input !== undefined && schedulerOf(this.run).clock.hasMail(input);
  }

  /** Reads more into the buffer, or finds the end. Gives false if it would have to wait. */
  fill(): boolean {
    if (this.isThreaded) currentExecutor("runtime", this.run);
    this.noteUse();
    const bytes = this.ends.input?.poll();
    if (!bytes) return false;
    appendTo(this.buffer, bytes);
    this.isAtEnd = bytes.length === 0;
    return true;
  }

  write(bytes: Uint8Array): void {
    this.noteUse();
    this.ends.write?.(bytes);
  }

  shutdown(): void {
    this.ends.shutdown?.();
  }

  /** For a stream and a sink that share it. */
  share(): void {
    this.owners++;
  }

  /** The reading half and the writing half. To drop the second ends what is sent. */
  split(): Value {
    const { ends, run, connection } = this;
    const { input, write, shutdown } = ends;
    this.owners = Infinity;
    const reading = new ByteStream({ input }, run, connection);
    return tuple(reading, new ByteStream({ write, shutdown, close: shutdown }, run, connection));
  }

  override drop(): void {
    if (--this.owners === 0) this.ends.close?.();
  }

  /** We do not see values go out of scope, so a connection ends with the task that last used it. */
  private noteUse(): void {
    if (this.isPresumedDropped) unsupported("using a connection after its last user's task ended");
    const { task } = schedulerOf(this.run);
    if (task === this.user || !this.connection || !this.ends.close) return;
    this.user = task;
    task?.onEnd.push(() => {
      if (this.user !== task || this.owners !== 1) return;
      this.isPresumedDropped = true;
      this.drop();
    });
  }
}

export function asByteStream(value: Value): ByteStream {
  const stream = pointee(value);
  return stream instanceof ByteStream ? stream : unsupported("a hand-written reader or writer");
}
