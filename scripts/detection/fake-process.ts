/** What burn-js's runtime uses of Node, in memory, with one case's inputs. */
import { basename } from "node:path";
import type { Case } from "../../src/suite/case.js";
import type { Observed } from "../../src/suite/implementation.js";
import { payloadOf } from "../../src/world/script.js";

/** What a pipe holds. */
const pipeSize = 65536;

export class FakeProcess {
  exitCode = 0;
  readonly modules: Readonly<Record<string, unknown>>;
  private stdin: Buffer;
  private readonly printed = new Map<number, Buffer[]>([
    [1, []],
    [2, []],
  ]);
  private readonly files: Map<string, Buffer>;

  constructor({ source, expected: { stdin = "", args = [], files = {} } }: Case) {
    this.stdin = Buffer.from(stdin);
    this.files = new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));
    const workerData = [`/scratch/${basename(source.name)}`, ...args];
    this.modules = {
      "node:worker_threads": { workerData, parentPort: { postMessage() {} } },
      "node:fs": {
        readSync: (_: number, into: Buffer) => this.read(into),
        writeSync: (descriptor: number, data: Buffer | string, from = 0) =>
          this.write(descriptor, Buffer.from(data), from),
        readFileSync: (path: Buffer) => this.files.get(String(path)) ?? refuse("ENOENT"),
        writeFileSync: (path: Buffer, text: string) => this.save(String(path), Buffer.from(text)),
        appendFileSync: (path: Buffer, data: Buffer) =>
          this.save(
            String(path),
            Buffer.concat([this.files.get(String(path)) ?? Buffer.of(), data]),
          ),
      },
    };
  }

  observed(): Observed {
    const [stdout, stderr] = [...this.printed.values()].map((it) => String(Buffer.concat(it)));
    const written = Object.fromEntries(
      [...this.files].map(([name, data]) => [name, payloadOf(data)]),
    );
    return { kind: "exited", exit: this.exitCode, stdout, stderr, written };
  }

  private read(into: Buffer): number {
    const count = this.stdin.copy(into, 0, 0, pipeSize);
    this.stdin = this.stdin.subarray(count);
    return count;
  }

  private write(descriptor: number, data: Buffer, from: number): number {
    if (from < 0 || from > data.length) refuse("ERR_OUT_OF_RANGE");
    (this.printed.get(descriptor) ?? refuse("EBADF")).push(data.subarray(from));
    return data.length - from;
  }

  /** A case's folder has no folders in it that a program writes to. */
  private save(path: string, data: Buffer): void {
    if (path === "" || path.includes("/")) refuse("ENOENT");
    this.files.set(path, data);
  }
}

function refuse(code: string): never {
  throw Object.assign(new Error(code), { code });
}
