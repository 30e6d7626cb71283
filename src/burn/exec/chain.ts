import type { Run } from "../../world/run.js";
import type { Producer, Stream } from "./stream.js";

/**
 * `a.chain(b)`. An item that would pass through a line of empty chains goes straight to the first
 * of them, which keeps `s = s.chain(t)` in a loop linear. The others are _bypassed_.
 */
export class Chain implements Producer {
  readonly height = 0;
  readonly pace = "follows";
  isGreedy = false;
  private isAdvancing = false;
  /** If this chain is bypassed, the one before it in the line. */
  private reader: Chain | undefined;
  /** If it is not, the last in its line, whose source has the next item. */
  private last: Chain = this;

  constructor(
    private readonly run: Run,
    private readonly out: Stream,
    private source: Stream,
    private later: Stream | undefined,
  ) {}

  /** By the rules, a whole line waits when its first chain does. */
  get isRunning(): boolean {
    return Chain.firstOf(this).isAdvancing;
  }

  set isRunning(isRunning: boolean) {
    if (isRunning) this.leaveLine();
    this.isAdvancing = isRunning;
  }

  advance(_out: Stream, _depth: number, isGreedy: boolean): Stream | undefined {
    this.run.step();
    this.isGreedy = isGreedy;
    const { last, out } = this;
    const { source } = last;
    const inner = source.producer;
    if (source.hasItem) {
      if (isGreedy) out.giveAllOf(source);
      else out.giveNextOf(source);
    } else if (inner instanceof Chain && !inner.isRunning) {
      inner.leaveLine();
      inner.reader = last;
      this.last = inner.last;
      inner.last = inner;
    } else if (inner) {
      return source.awaited(source.position);
    } else if (last.later) {
      last.source = last.later;
      last.later = undefined;
    } else {
      last.out.close();
      this.last = last.reader ?? this;
    }
    return undefined;
  }

  /** Cuts its line in two, and becomes the first of the second part. */
  private leaveLine(): void {
    if (!this.reader) return;
    const first = Chain.firstOf(this);
    this.last = first.last;
    first.last = this.reader;
    this.reader = undefined;
  }

  private static firstOf(chain: Chain): Chain {
    while (chain.reader) chain = chain.reader;
    return chain;
  }
}
