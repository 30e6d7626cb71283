import { Unsupported } from "../core/errors.js";
import type { Connection, OutputStream, Reader, World, Writer } from "./world.js";

export interface Script {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  readonly stdin?: string | Uint8Array;
  /** The files that exist at the start, by their paths. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

const bytesOf = (data: string | Uint8Array) =>
  typeof data === "string" ? new TextEncoder().encode(data) : data;

/** A world whose inputs are fixed beforehand, and whose outputs are only collected. */
export class ScriptedWorld implements World {
  readonly args: readonly string[];
  private readonly stdin: Reader;
  private readonly files: Map<string, Uint8Array[]>;
  private readonly written: Record<OutputStream, (string | Uint8Array)[]> = {
    stdout: [],
    stderr: [],
  };

  constructor({ args, stdin = "", files = {} }: Script) {
    this.args = args;
    this.stdin = readerOf([bytesOf(stdin)]);
    this.files = new Map(
      Object.entries(files).map(([path, data]) => [keyOf(path), [bytesOf(data)]]),
    );
  }

  write(stream: OutputStream, data: string | Uint8Array): void {
    this.written[stream].push(data);
  }

  readStdin(): Uint8Array | undefined {
    return this.stdin.read();
  }

  openFile(path: string): Reader | undefined {
    const chunks = this.files.get(keyOf(path));
    return chunks && readerOf(chunks);
  }

  createFile(path: string): Writer {
    const chunks: Uint8Array[] = [];
    this.files.set(keyOf(path), chunks);
    return { write: (bytes) => void chunks.push(bytes.slice()), close: () => undefined };
  }

  accept(): Connection {
    throw new Unsupported("a scripted run has no network");
  }

  /** All that was written to a stream, read as UTF-8. */
  textOf(stream: OutputStream): string {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const parts = this.written[stream].map((data) =>
      typeof data === "string" ? decoder.decode() + data : decoder.decode(data, { stream: true }),
    );
    return parts.join("") + decoder.decode();
  }
}

function readerOf(chunks: readonly Uint8Array[]): Reader {
  let next = 0;
  return {
    read() {
      while (chunks[next]?.length === 0) next++;
      return next < chunks.length ? chunks[next++] : undefined;
    },
  };
}

function keyOf(path: string): string {
  return path.replace(/^(\.\/)+/, "");
}
