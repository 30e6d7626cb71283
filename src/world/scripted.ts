import { Unsupported } from "../base/errors.js";
import { heapCapacity } from "../base/host-heap.js";
import { MemoryFull } from "../base/limits.js";
import { once } from "../base/once.js";
import { nextOf, Pipe } from "./inbox.js";
import { MemoryNetwork } from "./memory-network.js";
import { bytesOf, joined, loopback, payloadOf } from "./script.js";
import type { Conversation, Payload, Step } from "./script.js";
import { Timeline } from "./timeline.js";
import { Refusal } from "./world.js";
import type { Address, ByteInbox, Connection, Entry, Inbox, Listener } from "./world.js";
import type { OutputStream, Reader, UdpSocket, World, Writer } from "./world.js";

export interface Script extends Conversation {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  /** A function is called when the program first reads, so that one that never does never waits. */
  readonly stdin?: string | Uint8Array | (() => Uint8Array);
  /** The files that exist at the start, by their paths. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Is asked for any other file that the program opens. */
  readonly otherFile?: (path: string) => Uint8Array | undefined;
  readonly otherEntry?: (path: string) => Entry | undefined;
  /** Is told of each write as it happens. It may throw a `Failure` to end the run. */
  readonly onOutput?: (stream: OutputStream, data: string | Uint8Array) => void;
}

/** What a run did besides printing. Each part is missing if there is nothing to say. */
export interface Effects {
  /** The script, with what the peers received in its place. */
  readonly script?: readonly Step[];
  /** What each file that it wrote to holds at the end. */
  readonly written?: Readonly<Record<string, Payload>>;
}

/** The virtual clock starts as the year 2000 does. */
const epoch = 946_684_800n * 10n ** 9n;
const firstFreePort = 50001;
/** Writes may share their text, and so take little memory until they are joined into one string. */
const longestOutput = once(() => Math.floor(Math.min(heapCapacity() / 8, 500_000_000)));

/** A world whose inputs are fixed beforehand, and whose outputs are only collected. */
export class ScriptedWorld implements World {
  readonly args: readonly string[];
  /** How much has been written to each stream, in UTF-16 units of text or in bytes. */
  readonly lengths: Record<OutputStream, number> = { stdout: 0, stderr: 0 };
  readonly defaultHost = loopback;
  readonly timeline: Timeline;
  private readonly network: MemoryNetwork;
  private readonly input = new Pipe();
  private hasOpenedInput = false;
  private readonly changed = new Set<string>();
  private readonly files: Map<string, Uint8Array[]>;
  private readonly written: Record<OutputStream, (string | Uint8Array)[]> = {
    stdout: [],
    stderr: [],
  };

  /** A rehearsal is as unlike the usual run as a real one may be: in its pace, ports and date. */
  constructor(
    private readonly script: Script,
    private readonly isRehearsal = false,
  ) {
    this.network = new MemoryNetwork(firstFreePort + (isRehearsal ? 1234 : 0));
    this.timeline = new Timeline(script, this.network, this.input, isRehearsal);
    const { args, files = {} } = script;
    this.args = args;
    this.files = new Map(
      Object.entries(files).map(([path, data]) => [keyOf(path), [bytesOf(data)]]),
    );
  }

  write(stream: OutputStream, data: string | Uint8Array): void {
    if (this.lengths[stream] + data.length > longestOutput()) {
      throw new MemoryFull(`more than ${longestOutput()} characters of output to keep`, undefined, [
        "help: raise `--max-memory`, or for the API Node's `--max-old-space-size`",
      ]);
    }
    this.script.onOutput?.(stream, data);
    this.written[stream].push(data);
    this.lengths[stream] += data.length;
  }

  readStdin(): Uint8Array | undefined {
    const chunk = nextOf(this, this.stdin());
    return chunk?.length ? chunk : undefined;
  }

  stdin(): ByteInbox {
    if (this.hasOpenedInput) return this.input;
    this.hasOpenedInput = true;
    const { stdin = "" } = this.script;
    this.input.unshift(typeof stdin === "function" ? stdin() : bytesOf(stdin));
    if (!this.timeline.hasStdinToCome) this.input.end();
    return this.input;
  }

  entryAt(path: string): Entry | undefined {
    const key = keyOf(path);
    if (this.files.has(key)) return "file";
    const folder = key.replace(/\/*$/, "/");
    const holdsFiles = [...this.files.keys()].some((file) => file.startsWith(folder));
    if (holdsFiles || /^\.\/*$/.test(path)) return "folder";
    if (this.script.otherEntry) return this.script.otherEntry(path);
    if (!/^\/|(^|\/)\.\.(\/|$)/.test(path)) return undefined;
    throw new Unsupported(`a scripted run knows only its own folder, so not \`${path}\``);
  }

  openFile(path: string): Reader | undefined {
    const chunks = this.files.get(keyOf(path));
    if (chunks) return readerOf(chunks);
    const other = this.script.otherFile?.(path);
    return other && readerOf([other]);
  }

  createFile(path: string): Writer {
    return this.fileWriter(path, []);
  }

  appendFile(path: string): Writer {
    const chunks = this.files.get(keyOf(path));
    return this.fileWriter(path, chunks ?? [this.script.otherFile?.(path) ?? new Uint8Array()]);
  }

  resolve(name: string): readonly string[] {
    if (name.toLowerCase() === "localhost") return [loopback, "::1"];
    if (/^\d+(\.\d+){3}$|:/.test(name)) return [name];
    throw new Unsupported(`a scripted run knows no host but localhost, so not \`${name}\``);
  }

  bindUdp(address: Address): UdpSocket {
    return this.network.bindUdp(address);
  }

  listen(address: Address): Listener {
    return this.network.listen(address);
  }

  connect(address: Address): Connection {
    return this.network.connect(address);
  }

  now(): bigint {
    return this.timeline.now;
  }

  wallClock(): bigint {
    return epoch + this.now() + (this.isRehearsal ? 617_283_945_617_283_945n : 0n);
  }

  wait(inboxes: readonly Inbox<unknown>[], deadline?: bigint): boolean {
    return this.timeline.wait(inboxes, deadline);
  }

  effects(): Effects {
    const script = this.timeline.transcript();
    const written = [...this.changed].sort().map((path) => {
      return [path, payloadOf(joined(this.files.get(path) ?? []))] as const;
    });
    return {
      ...(script.length > 0 && { script }),
      ...(written.length > 0 && { written: Object.fromEntries(written) }),
    };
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
    return joined(this.written[stream].map(bytesOf));
  }

  private fileWriter(path: string, chunks: Uint8Array[]): Writer {
    if (path === "") throw new Refusal("no such file or directory", "ENOENT");
    this.files.set(keyOf(path), chunks);
    this.changed.add(keyOf(path));
    return { write: (bytes) => void chunks.push(bytes.slice()), close: () => undefined };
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
