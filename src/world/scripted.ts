import type { OutputStream, World } from "./world.js";

export interface Script {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  readonly stdin?: string | Uint8Array;
}

const bytesOf = (data: string | Uint8Array) =>
  typeof data === "string" ? new TextEncoder().encode(data) : data;

/** A world whose inputs are fixed beforehand, and whose outputs are only collected. */
export class ScriptedWorld implements World {
  readonly args: readonly string[];
  private unread: Uint8Array | undefined;
  private readonly written: Record<OutputStream, (string | Uint8Array)[]> = {
    stdout: [],
    stderr: [],
  };

  constructor({ args, stdin }: Script) {
    this.args = args;
    this.unread = stdin?.length ? bytesOf(stdin) : undefined;
  }

  write(stream: OutputStream, data: string | Uint8Array): void {
    this.written[stream].push(data);
  }

  readStdin(): Uint8Array | undefined {
    const { unread } = this;
    this.unread = undefined;
    return unread;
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
