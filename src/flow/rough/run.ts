/**
 * A rough run stands for many runs of the queue machine at once, so if no rough run prints a text,
 * no true one does. See "Rough runs" in spec/order.md.
 */
import type { Value } from "../../rust/runtime/value.js";
import { Choices } from "../../world/choices.js";
import { Schedule } from "../../world/schedule.js";
import type { Speaker } from "../search/guide.js";
import { Names } from "../search/names.js";

/** The run has met something for which it has no bound, and so shows nothing. */
export class NoBound extends Error {}

/** The run cannot print the observed text. */
export class Misfit extends Error {}

/** What all the rough runs for one text share. */
export interface Hearing {
  readonly observed: string;
  /** Notes that this text could have come at the offset, where a run can go no further. */
  miss(offset: number, text: string, speaker?: Speaker): void;
  /** Throws if the time is up. */
  checkTime(): void;
}

const mostWaysOfOneCall = 200;

export class RoughRun extends Choices {
  offset = 0;
  /** Says why it gave up. A rehearsal may have swallowed the error. */
  lack: string | undefined;
  /** `main` may hold one map in place of several equal ones, whose hash orders could differ. */
  hasDelivered = false;
  /** Takes the picks of an operator's code. */
  private inCall: Schedule | "none" | undefined;
  private readonly names = new Names();
  private readonly named = new WeakMap<object, number>();
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(
    readonly hearing: Hearing,
    private readonly schedule: Schedule,
  ) {
    super();
  }

  giveUp(lack: string): never {
    throw new NoBound((this.lack ??= lack));
  }

  write(data: string | Uint8Array): void {
    const text = typeof data === "string" ? data : this.decoder.decode(data, { stream: true });
    if (!this.fits(text)) {
      this.hearing.miss(this.offset, text);
      throw new Misfit();
    }
    this.offset += text.length;
  }

  fits(text: string): boolean {
    return this.hearing.observed.startsWith(text, this.offset);
  }

  nameOf(value: Value): number {
    const isObject = typeof value === "object";
    const name = (isObject && this.named.get(value)) || this.names.ofValue(value);
    if (name === undefined) return this.giveUp("a value that holds state");
    if (isObject) this.named.set(value, name);
    return name;
  }

  /** Each of the values once. */
  distinct(values: Iterable<Value>): Value[] {
    this.hearing.checkTime();
    return [...new Map(Array.from(values, (value) => [this.nameOf(value), value])).values()];
  }

  /** Each option gets a run of its own. */
  among<T>(options: readonly T[]): T {
    if (options.length === 0) throw new Misfit();
    return options[options.length > 1 ? this.schedule.pick(options.length) : 0];
  }

  pick(count: number): number {
    const schedule = this.inCall ?? (this.hasDelivered ? "none" : this.schedule);
    if (count < 2) return 0;
    return schedule === "none" ? this.giveUp("a pick") : schedule.pick(count);
  }

  override forgo(about: string): void {
    this.lack ??= about;
  }

  withNoPicks<T>(call: () => T): T {
    return this.picking("none", call);
  }

  /** Makes the call once for each list of its picks. */
  everyWay<T>(call: () => T): T[] {
    const results: T[] = [];
    for (let way: Schedule | undefined = new Schedule(); way; way = way.successor()) {
      if (results.push(this.picking(way, call)) > mostWaysOfOneCall) this.giveUp("many picks");
      if (way.picks.length === 0) break;
      // A map that outlives the call keeps the order that was picked, and is not asked again.
      const { picks } = way;
      const again: Schedule = new Schedule([], (count) => (picks[again.picks.length] ?? 0) % count);
      this.picking(again, call);
      if (`${again.counts}` !== `${way.counts}`) this.giveUp("a hash order that lasts");
    }
    return results;
  }

  private picking<T>(inCall: Schedule | "none", call: () => T): T {
    this.inCall = inCall;
    try {
      return call();
    } finally {
      this.inCall = undefined;
    }
  }
}
