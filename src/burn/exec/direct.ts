/**
 * The methods of spec/burn-streams.md, written out for speed. A step here is a tick of the rules
 * there, and direct.test.ts holds the two equal.
 */
import { Panic } from "../../base/errors.js";
import type { Run } from "../../world/run.js";
import { Chain } from "./chain.js";
import type { Methods, StreamMethod } from "./methods.js";
import { Stream, type Item, type Producer } from "./stream.js";

export class Direct implements Methods {
  constructor(private readonly run: Run) {}

  call(method: StreamMethod, stream: Stream, argument?: Stream | bigint): Stream {
    const out = new Stream();
    out.producer = this.producerOf(method, out, stream, argument);
    return out;
  }

  private producerOf(method: StreamMethod, out: Stream, stream: Stream, argument: unknown) {
    const { run } = this;
    switch (method) {
      case "get":
        return new Get(run, stream, Number(argument));
      case "len":
        return new Len(run, stream);
      case "consume":
        return new Consume(run, stream, Number(argument));
      case "skip":
        return new Skip(run, stream, Number(argument));
      case "chain":
        return new Chain(run, out, stream, argument as Stream);
      case "cycle":
        return new Cycle(run, stream);
      case "starts_with":
        return new StartsWith(run, stream, argument as Stream);
      case "equals":
        return new Equals(run, stream, argument as Stream);
      case "delimiter":
        return new Delimiter(run, stream);
      case "split":
        return new Split(run, stream, argument as Stream);
    }
  }
}

/** The stream to wait for, if any. */
type Wait = Stream | undefined;

abstract class Method implements Producer {
  isRunning = false;

  constructor(
    protected readonly run: Run,
    protected readonly source: Stream,
  ) {}

  get height(): number {
    return 0;
  }

  get pace(): Producer["pace"] {
    return "follows";
  }

  advance(out: Stream, _depth: number, _isGreedy: boolean): Wait {
    this.run.step();
    return this.step(out);
  }

  protected abstract step(out: Stream): Wait;
}

/** Moves one item, or closes `out` at the end of `source`. */
function rest(out: Stream, source: Stream): Wait {
  if (source.hasItem) out.giveNextOf(source);
  else if (!source.producer) out.close();
  else return source.awaited(source.position);
  return undefined;
}

class Len extends Method {
  protected step(out: Stream): Wait {
    const { source } = this;
    if (source.producer) return source.awaited(Infinity);
    return void out.give(BigInt(source.size - source.position));
  }
}

abstract class Counting extends Method {
  constructor(
    run: Run,
    source: Stream,
    protected count: number,
  ) {
    super(run, source);
  }

  override get pace(): Producer["pace"] {
    return "counts";
  }
}

class Get extends Counting {
  protected step(out: Stream): Wait {
    const { source, count } = this;
    const item = source.itemAt(source.position + count);
    if (item !== undefined) out.give(item);
    else if (!source.producer) out.close();
    return source.awaited(source.position + count);
  }
}

class Consume extends Counting {
  protected step(out: Stream): Wait {
    return out.size < this.count ? rest(out, this.source) : void out.close();
  }
}

class Skip extends Counting {
  protected step(out: Stream): Wait {
    const { source } = this;
    if (this.count === 0 || source.hasEnded) return void out.close();
    if (!source.hasItem) return source.awaited(source.position);
    source.take();
    this.count--;
    return undefined;
  }
}

class Cycle extends Method {
  private readonly seen: Item[] = [];
  private isReplaying = false;

  override get pace(): Producer["pace"] {
    return this.isReplaying ? "repeats" : "follows";
  }

  protected step(out: Stream): Wait {
    const { source, seen } = this;
    if (this.isReplaying) {
      if (seen.length > 0) out.give(seen[out.size % seen.length]);
      else out.close();
    } else if (source.hasItem) {
      const item = source.take() as Item;
      seen.push(item);
      out.give(item);
    } else if (source.producer) {
      return source.awaited(source.position);
    } else {
      this.isReplaying = true;
    }
    return undefined;
  }
}

/** Finds out whether `source` starts with `other`. */
abstract class Comparing extends Method {
  /** How many items agree. */
  protected agreed = 0;
  /** Gets the answer for two items that are themselves streams. */
  protected inner: Stream | undefined;

  constructor(
    run: Run,
    source: Stream,
    protected readonly other: Stream,
  ) {
    super(run, source);
  }

  protected abstract differ(out: Stream): Wait;
  /** The match ends just before this index of `source`. */
  protected abstract found(out: Stream, end: number): Wait;

  protected step(out: Stream): Wait {
    const { source, other, agreed, inner } = this;
    if (inner) {
      if (!inner.hasItem) return inner.awaited(0);
      this.inner = undefined;
      return inner.take() ? void this.agreed++ : this.differ(out);
    }
    const index = source.position + agreed;
    const expected = other.itemAt(other.position + agreed);
    if (expected === undefined)
      return other.awaited(other.position + agreed) ?? this.found(out, index);
    const item = source.itemAt(index);
    if (item === undefined) return source.awaited(index) ?? this.differ(out);
    if (item === expected) return void this.agreed++;
    if (!(item instanceof Stream)) return this.differ(out);
    this.inner = new Stream();
    this.inner.producer = new Equals(this.run, item, expected as Stream);
    return undefined;
  }
}

class StartsWith extends Comparing {
  /** A comparison with a closed stream counts to that stream's end. */
  override get pace(): Producer["pace"] {
    const hasEnd = !this.source.producer || !this.other.producer;
    return hasEnd && this.agreed > 0 && !this.inner ? "counts" : "follows";
  }

  protected differ(out: Stream): Wait {
    return void out.give(false);
  }

  protected found(out: Stream, _end: number): Wait {
    return void out.give(true);
  }
}

class Equals extends StartsWith {
  protected override step(out: Stream): Wait {
    const { source, agreed, inner } = this;
    return (inner ? undefined : source.awaited(source.position + agreed)) ?? super.step(out);
  }

  protected override found(out: Stream, end: number): Wait {
    return void out.give(end >= this.source.size);
  }
}

class Delimiter extends Method {
  protected step(out: Stream): Wait {
    const { source } = this;
    if (source.hasEnded) throw new Panic("the delimiter of `split` is empty");
    const item = source.itemAt(source.position + out.size);
    if (item !== undefined) out.give(item);
    else if (!source.producer) out.close();
    return source.awaited(Infinity);
  }
}

class Split extends Method {
  private chunk: Stream | undefined;

  constructor(
    run: Run,
    source: Stream,
    private readonly delimiter: Stream,
  ) {
    super(run, source);
  }

  protected step(out: Stream): Wait {
    const { source, chunk } = this;
    if (chunk?.producer) return chunk.awaited(Infinity);
    if (source.hasEnded) return void out.close();
    if (!source.hasItem) return source.awaited(source.position);
    this.chunk = new Stream();
    this.chunk.producer = new Chunk(this.run, source, this.delimiter);
    return void out.give(this.chunk);
  }
}

class Chunk extends Comparing {
  override advance(out: Stream, depth: number, isGreedy: boolean): Wait {
    if (isGreedy && this.takesRun(out)) return void this.run.step();
    return super.advance(out, depth, isGreedy);
  }

  /** Takes all the items at hand that cannot start the delimiter, and says whether there were any. */
  private takesRun(out: Stream): boolean {
    const { source, other, agreed } = this;
    if (agreed > 0 || source.size - source.position < 2) return false;
    const first = other.itemAt(0) as Item;
    return !(first instanceof Stream) && out.giveUpTo(first, source) > 0;
  }

  protected override step(out: Stream): Wait {
    const { source, agreed, inner } = this;
    return agreed > 0 || inner || source.hasItem ? super.step(out) : rest(out, source);
  }

  protected differ(out: Stream): Wait {
    const { source } = this;
    this.agreed = 0;
    return source.hasItem ? void out.giveNextOf(source) : source.awaited(source.position);
  }

  protected found(out: Stream, end: number): Wait {
    this.source.moveTo(end);
    return void out.close();
  }
}
