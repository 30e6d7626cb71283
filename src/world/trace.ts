import type { OutputStream, World } from "./world.js";

export interface Write {
  readonly stream: OutputStream;
  readonly text: string;
}

/** Where an operator's writes may fall among those of the others in a tick. */
export interface LanePlan {
  /** The operator's number in its flow. */
  readonly id: number;
  readonly operator: string;
  readonly place: string;
  /** If not, the calls are a bag, and may be seen in any order. */
  readonly ordered: boolean;
  /** The lanes upstream of a barrier. All of their calls come before any call of this one. */
  readonly after: readonly number[];
  /** An operator downstream may stop asking for items, so any prefix may have been seen. */
  readonly partial?: boolean;
}

export interface Lane extends LanePlan {
  /** What each call of the operator's closure wrote. One call's writes stay together. */
  readonly calls: readonly (readonly Write[])[];
  /** For an operator inside `loop` blocks, the iteration of each block in each call. */
  readonly iterations?: readonly (readonly number[])[];
}

export type Segment =
  | { readonly kind: "host"; readonly writes: readonly Write[] }
  | {
      readonly kind: "tick";
      readonly tick: number;
      /** Only the lanes that wrote something. They interleave freely, apart from `after`. */
      readonly lanes: readonly Lane[];
      /** A panic or an exit ended the tick, so any prefix of each lane may have been seen. */
      readonly interrupted: boolean;
    };

/** All that a run wrote. Its segments are seen in this order. */
export type Trace = readonly Segment[];

type Printer = (stream: OutputStream, text: string) => void;

/** Passes what a program prints on to the world, and with `keep` sorts it into a trace. */
export class Recorder {
  readonly keep: boolean;
  private readonly segments: Segment[] = [];
  private hostWrites: Write[] = [];
  private lanes: Map<LanePlan, Write[][]> | undefined;
  private callWrites: Write[] | undefined;
  private readonly iterations = new WeakMap<readonly Write[], readonly number[]>();
  private isSilent = false;
  private diversion: Printer | undefined;
  private readonly decoders = {
    stdout: new TextDecoder("utf-8", { ignoreBOM: true }),
    stderr: new TextDecoder("utf-8", { ignoreBOM: true }),
  };

  constructor(
    private readonly world: World,
    { keep = false }: { readonly keep?: boolean } = {},
  ) {
    this.keep = keep;
  }

  get trace(): Trace {
    if (this.hostWrites.length === 0) return [...this.segments];
    return [...this.segments, { kind: "host", writes: [...this.hostWrites] }];
  }

  /** How many writes it has kept since the last tick. */
  get writeCount(): number {
    return this.hostWrites.length;
  }

  /** Whether what is printed now goes straight to the world. */
  get isDirect(): boolean {
    return !this.diversion && !this.isSilent;
  }

  /** Runs something again whose output has been seen already. */
  silently(body: () => void): void {
    const before = this.isSilent;
    this.isSilent = true;
    try {
      body();
    } finally {
      this.isSilent = before;
    }
  }

  /** Runs what stands for a child process, whose output goes to `printer`. */
  diverted(printer: Printer | undefined, body: () => void): void {
    const before = this.diversion;
    this.diversion = printer;
    try {
      body();
    } finally {
      this.diversion = before;
    }
  }

  print(stream: OutputStream, text: string): void {
    const { diversion } = this;
    if (diversion) return this.diverted(undefined, () => diversion(stream, text));
    if (this.isSilent) return;
    this.world.write(stream, text);
    if (this.keep) (this.callWrites ?? this.hostWrites).push({ stream, text });
  }

  /** The world gets the bytes unchanged, and the trace gets them as UTF-8 text. */
  printBytes(stream: OutputStream, bytes: Uint8Array): void {
    if (this.diversion) return this.print(stream, new TextDecoder().decode(bytes));
    if (this.isSilent) return;
    this.world.write(stream, bytes);
    if (this.keep) this.extendText(stream, this.decoders[stream].decode(bytes, { stream: true }));
  }

  /** A character that the bytes left unfinished becomes U+FFFD. */
  endBytes(): void {
    for (const stream of ["stdout", "stderr"] as const) {
      this.extendText(stream, this.decoders[stream].decode());
    }
  }

  /** Runs one tick. A flow that runs inside another's closure is part of that closure's call. */
  tick(tick: number, body: () => void): void {
    if (!this.keep || this.lanes) return body();
    const lanes = (this.lanes = new Map<LanePlan, Write[][]>());
    let interrupted = true;
    try {
      body();
      interrupted = false;
    } finally {
      this.lanes = undefined;
      if (lanes.size > 0) this.addTick(tick, lanes, interrupted);
    }
  }

  /** Runs one call of an operator's closure within a tick. */
  call<T>(lane: LanePlan, body: () => T, iteration?: readonly number[]): T {
    const { lanes } = this;
    if (!lanes || this.callWrites) return body();
    const writes: Write[] = (this.callWrites = []);
    if (iteration) this.iterations.set(writes, iteration);
    try {
      return body();
    } finally {
      this.callWrites = undefined;
      if (writes.length > 0 && !lanes.get(lane)?.push(writes)) lanes.set(lane, [writes]);
    }
  }

  private extendText(stream: OutputStream, text: string): void {
    if (text === "") return;
    const last = this.hostWrites.at(-1)?.stream === stream ? this.hostWrites.pop() : undefined;
    this.hostWrites.push({ stream, text: (last?.text ?? "") + text });
  }

  private addTick(tick: number, written: Map<LanePlan, Write[][]>, interrupted: boolean): void {
    if (this.hostWrites.length > 0) this.segments.push({ kind: "host", writes: this.hostWrites });
    this.hostWrites = [];
    const ids = new Set([...written.keys()].map((lane) => lane.id));
    const lanes = [...written].map(([lane, calls]) => {
      const after = lane.after.filter((id) => ids.has(id));
      const iterations = calls.map((call) => this.iterations.get(call) ?? []);
      return { ...lane, after, calls, ...(this.iterations.has(calls[0]) && { iterations }) };
    });
    this.segments.push({ kind: "tick", tick, lanes, interrupted });
  }
}
