import { readSync, writeSync } from "node:fs";
import { Exit, Failure } from "../core/errors.js";
import type { OutputStream, World } from "../world/world.js";
import { reasonOf, Unreadable } from "./files.js";

export class Unwritable extends Failure {
  readonly exit = 74;
}

const descriptors = { stdin: 0, stdout: 1, stderr: 2 };
const chunkSize = 1 << 16;

/** The process's own streams. Standard output goes out a line at a time, as Rust's does. */
export class RealWorld implements World {
  private unflushed: Uint8Array[] = [];
  private unflushedSize = 0;

  constructor(readonly args: readonly string[]) {}

  write(stream: OutputStream, data: string | Uint8Array): void {
    const bytes = Buffer.from(data);
    if (stream === "stderr") {
      this.flush();
      return writeAll("stderr", bytes);
    }
    this.unflushed.push(bytes);
    this.unflushedSize += bytes.length;
    if (this.unflushedSize >= chunkSize || bytes.includes("\n")) this.flush();
  }

  readStdin(): Uint8Array | undefined {
    this.flush();
    const chunk = Buffer.allocUnsafe(chunkSize);
    try {
      const length = whenReady(() => readSync(descriptors.stdin, chunk));
      return length > 0 ? chunk.subarray(0, length) : undefined;
    } catch (error) {
      if (codeOf(error) === "EOF") return undefined;
      throw new Unreadable(`cannot read stdin: ${reasonOf(error)}`);
    }
  }

  flush(): void {
    const bytes = Buffer.concat(this.unflushed);
    this.unflushed = [];
    this.unflushedSize = 0;
    writeAll("stdout", bytes);
  }
}

/** When the reader has gone, as `head` does, the run ends quietly. */
export function writeAll(stream: OutputStream, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) {
      done += whenReady(() => writeSync(descriptors[stream], bytes, done));
    }
  } catch (error) {
    if (codeOf(error) === "EPIPE") throw new Exit(0);
    throw new Unwritable(`cannot write to ${stream}: ${reasonOf(error)}`);
  }
}

/** A stream that another process made non-blocking has to be polled. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
