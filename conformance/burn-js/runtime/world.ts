// The sources and the sinks.
import { appendFileSync, readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import type { BuiltinName } from "../../../src/burn/check/tree.js";
import { Stop } from "./errors.js";
import { bytesOf, lazy, Stream, streamOf } from "./stream.js";

type Destination = (bytes: Buffer) => void;

const words: readonly string[] = workerData;
const blockSize = 1 << 16;

/** All sinks share one buffer, so what they write keeps its order. */
const buffer = Buffer.alloc(blockSize);
let buffered = 0;
let destination: Destination | undefined;

export function flush(): void {
  const bytes = buffer.subarray(0, buffered);
  buffered = 0;
  if (bytes.length > 0) destination?.(bytes);
}

function sinkTo(own: Destination): Stream {
  const result = new Stream();
  result.sink = (byte) => {
    if (destination !== own || buffered === blockSize) flush();
    destination = own;
    buffer[buffered++] = byte;
  };
  return result;
}

/** A descriptor that is inherited may be non-blocking, and then it must be asked again. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") throw new Stop("", 141);
      if (code !== "EAGAIN") throw new Stop(message);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function descriptorSink(descriptor: number): Stream {
  return sinkTo((bytes) => {
    let written = 0;
    while (written < bytes.length) written += blocking(() => writeSync(descriptor, bytes, written));
  });
}

const stdout = descriptorSink(1);
const stderr = descriptorSink(2);

const stdin = lazy(function* (out) {
  const block = Buffer.alloc(blockSize);
  for (;;) {
    flush();
    const count = blocking(() => readSync(0, block));
    if (count === 0) return;
    for (let index = 0; index < count; index++) out.write(block[index]);
    yield;
  }
});

function fileSource(name?: Stream): [boolean, Stream] {
  const path = bytesOf(name);
  flush();
  try {
    return [true, streamOf(readFileSync(path))];
  } catch {
    return [false, new Stream()];
  }
}

/** No descriptor is kept, so a program may make any number of files. */
function fileSink(name?: Stream): Stream {
  const path = bytesOf(name);
  flush();
  try {
    writeFileSync(path, "");
  } catch (error) {
    throw new Stop(`cannot create the file: ${(error as NodeJS.ErrnoException).code}`);
  }
  return sinkTo((bytes) => appendFileSync(path, bytes));
}

export const builtins: Record<BuiltinName, (name?: Stream) => unknown> = {
  "SOURCES::stdin": () => stdin,
  "SOURCES::args": () => new Stream(words.map(streamOf)),
  "SOURCES::raw_args": () => streamOf(words.join(" ")),
  "SOURCES::file": fileSource,
  "SOURCES::tcp": () => {
    throw new Stop("burn-js does not support `SOURCES::tcp`", 69);
  },
  "SINKS::file": fileSink,
  "SINKS::stdout": () => stdout,
  "SINKS::stderr": () => stderr,
};
