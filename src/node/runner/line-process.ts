/** A process that stays, and answers each line that it is sent with one line. */
import type { Stop } from "../../suite/implementation.js";
import { reasonOf } from "../io/files.js";
import { lingerMilliseconds, timerFor, Unavailable } from "./child.js";
import { hold } from "./leftovers.js";
import { closingOf, spawnWithPipes, type Piped } from "./pipes.js";

/** Why no line came. The process is gone after this. */
export interface Silence {
  readonly cause: Stop;
  readonly reason: string;
  readonly exit?: number;
}

/** Each has what the process wrote to stderr since the reply before it. */
export type Reply = { readonly stderr: string } & (
  { readonly line: string } | (Silence & { readonly unfinished: string })
);

const newline = 0x0a;

export class LineProcess {
  private readonly piped: Piped;
  private readonly endGroup: () => void;
  private readonly stdout = new Unread();
  private readonly stderr = new Unread();
  private readonly closed: Promise<unknown>;
  private silence: Silence | undefined;
  private isClosed = false;
  private wake = () => {};

  /** `maxBytes` bounds what is held of each of stdout and stderr. */
  constructor(
    command: string,
    private readonly maxBytes: number,
  ) {
    this.piped = spawnWithPipes(["sh", "-c", command], { detached: true });
    const { child, stdin, stdout, stderr } = this.piped;
    this.endGroup = child.pid === undefined ? () => {} : hold(child.pid);
    child.on("error", (error) => this.stop("crash", `the shell failed: ${reasonOf(error)}`));
    if (child.pid === undefined) throw new Unavailable("cannot run sh, which starts the adapter");
    // A process that stops reading is reported when it ends, or when its time is up.
    stdin.on("error", () => undefined);
    stdout.on("data", (chunk: Buffer) => this.keep(chunk, this.stdout, "stdout"));
    stderr.on("data", (chunk: Buffer) => this.keep(chunk, this.stderr, "stderr"));
    child.on("exit", (exit, signal) => this.onExit(exit, signal));
    this.closed = closingOf(this.piped).then(() => {
      this.isClosed = true;
      this.wake();
    });
  }

  send(line: string): void {
    this.piped.stdin.write(`${line}\n`);
  }

  async nextLine(seconds: number): Promise<Reply> {
    const timer = timerFor(seconds, () => this.stop("time", `it gave no answer in ${seconds} s`));
    this.keepAlive("ref");
    while (!this.stdout.hasLine && !this.isClosed) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    clearTimeout(timer);
    const stderr = this.stderr.takeAll();
    if (this.silence && (this.silence.exit === undefined || !this.stdout.hasLine)) {
      await this.closed;
      return { ...this.silence, unfinished: this.stdout.takeAll(), stderr };
    }
    this.keepAlive("unref");
    return { line: this.stdout.takeLine(), stderr };
  }

  /** Ends its input, and gives it this long to end by itself. */
  async close(seconds: number): Promise<void> {
    this.keepAlive("ref");
    this.piped.stdin.end();
    const timer = timerFor(seconds, () => this.stop("time", "it did not end"));
    await this.closed;
    clearTimeout(timer);
  }

  /** A process that nobody waits for must not keep a command from ending, as after an error. */
  private keepAlive(change: "ref" | "unref"): void {
    const { child, stdin, stdout, stderr } = this.piped;
    for (const handle of [child, stdin, stdout, stderr]) handle[change]();
  }

  private keep(chunk: Buffer, unread: Unread, name: string): void {
    if (unread.length <= this.maxBytes) unread.add(chunk);
    if (unread.length > this.maxBytes) {
      this.stop("output", `it wrote more than ${this.maxBytes} bytes to ${name}`);
    }
    this.wake();
  }

  private stop(cause: Stop, reason: string): void {
    this.silence ??= { cause, reason };
    this.piped.child.kill("SIGKILL");
  }

  private onExit(exit: number | null, signal: string | null): void {
    this.silence ??=
      exit === null
        ? { cause: "signal", reason: `it was ended by ${signal}` }
        : { cause: "crash", reason: `it exited with status ${exit}`, exit };
    this.endGroup();
    const drop = () => [this.piped.stdout, this.piped.stderr].forEach((pipe) => pipe.destroy());
    const timer = setTimeout(drop, lingerMilliseconds);
    void this.closed.then(() => clearTimeout(timer));
  }
}

/** Bytes that wait to be read. They are joined only once, so a long line takes linear time. */
class Unread {
  private chunks: Buffer[] = [];
  length = 0;
  hasLine = false;

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.length += chunk.length;
    this.hasLine ||= chunk.includes(newline);
  }

  takeAll(): string {
    return this.drain().toString();
  }

  takeLine(): string {
    const bytes = this.drain();
    const end = bytes.indexOf(newline);
    this.add(bytes.subarray(end + 1));
    return bytes.toString("utf8", 0, end);
  }

  private drain(): Buffer {
    const bytes = Buffer.concat(this.chunks);
    [this.chunks, this.length, this.hasLine] = [[], 0, false];
    return bytes;
  }
}
