/** Blocking reads and writes of file descriptors. */
import { fstatSync, readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { Exit, Failure, Unreadable } from "../../base/errors.js";
import type { OutputStream } from "../../world/world.js";
import { reasonOf } from "./files.js";

export class Unwritable extends Failure {
  readonly exit = 74;
}

export class ReaderGone extends Exit {
  constructor() {
    super(0);
  }
}

export const chunkSize = 1 << 16;

/** Only a device can be one, and asking that first saves loading Node's sockets. */
export function isTerminal(descriptor: 1 | 2): boolean {
  return (
    (process.platform === "win32" || fstatSync(descriptor).isCharacterDevice()) &&
    isatty(descriptor)
  );
}

export function readChunk(
  descriptor: number,
  name: string,
  position?: number,
): Uint8Array | undefined {
  const chunk = Buffer.allocUnsafe(chunkSize);
  try {
    const length = whenReady(() => readSync(descriptor, chunk, { position }));
    return length > 0 ? chunk.subarray(0, length) : undefined;
  } catch (error) {
    if (codeOf(error) === "EOF") return undefined;
    throw new Unreadable(`cannot read ${name}: ${reasonOf(error)}`);
  }
}

export function writeAll(stream: OutputStream, data: string | Uint8Array): void {
  writeChunk(stream === "stdout" ? 1 : 2, stream, data);
}

/** When the reader has gone, as `head` does, the run ends quietly. */
export function writeChunk(descriptor: number, name: string, data: string | Uint8Array): void {
  try {
    // Text is quicker to write as it is, and is made into bytes only if some of it is left.
    let done =
      typeof data === "string" && data !== "" ? whenReady(() => writeSync(descriptor, data)) : 0;
    if (done === Buffer.byteLength(data)) return;
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    while (done < bytes.length) {
      done += whenReady(() => writeSync(descriptor, bytes, done));
    }
  } catch (error) {
    if (codeOf(error) === "EPIPE") throw new ReaderGone();
    throw new Unwritable(`cannot write to ${name}: ${reasonOf(error)}`);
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
