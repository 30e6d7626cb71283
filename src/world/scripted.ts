import { Unsupported } from "../core/errors.js";
import type { Connection, OutputStream, Reader, World, Writer } from "./world.js";

export interface Script {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  /** A function is called when the program first reads, so that one that never does never waits. */
  readonly stdin?: string | Uint8Array | (() => Uint8Array);
  /** The files that exist at the start, by their paths. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Is asked for any other file that the program opens. */
  readonly otherFile?: (path: string) => Uint8Array | undefined;
}

const bytesOf = (data: string | Uint8Array) =>
  typeof data === "string" ? new TextEncoder().encode(data) : data;

/** A world whose inputs are fixed beforehand, and whose outputs are only collected. */
export class ScriptedWorld implements World {
  readonly args: readonly string[];
  /** How much has been written to each stream, in UTF-16 units of text or in bytes. */
  readonly lengths: Record<OutputStream, number> = { stdout: 0, stderr: 0 };
  private stdin: Reader | undefined;
  private readonly files: Map<string, Uint8Array[]>;
  private readonly written: Record<OutputStream, (string | Uint8Array)[]> = {
    stdout: [],
    stderr: [],
  };

  constructor(private readonly script: Script) {
    const { args, files = {} } = script;
    this.args = args;
    this.files = new Map(
      Object.entries(files).map(([path, data]) => [keyOf(path), [bytesOf(data)]]),
    );
  }

  write(stream: OutputStream, data: string | Uint8Array): void {
    this.written[stream].push(data);
    this.lengths[stream] += data.length;
  }

  readStdin(): Uint8Array | undefined {
    const { stdin = "" } = this.script;
    this.stdin ??= readerOf([typeof stdin === "function" ? stdin() : bytesOf(stdin)]);
    return this.stdin.read();
  }

  openFile(path: string): Reader | undefined {
    const chunks = this.files.get(keyOf(path));
    if (chunks) return readerOf(chunks);
    const other = this.script.otherFile?.(path);
    return other && readerOf([other]);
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
    return this.textsOf(stream).join("");
  }

  /** The same, write by write. */
  textsOf(stream: OutputStream): string[] {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    const parts = this.written[stream].map((data) =>
      typeof data === "string" ? decoder.decode() + data : decoder.decode(data, { stream: true }),
    );
    return [...parts, decoder.decode()].filter((text) => text !== "");
  }

  bytesOf(stream: OutputStream): Uint8Array {
    return Uint8Array.from(this.written[stream].flatMap((data) => [...bytesOf(data)]));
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
