/** Where items wait for the schedule to release them. The first option of each choice is eager. */
import { Unsupported } from "../../base/errors.js";
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import { unit, type Data, type Value } from "../../rust/runtime/value.js";
import { option } from "../../rust-lib/std/option.js";
import type { Choices } from "../../world/choices.js";
import type { Channel } from "../plan/plan.js";
import type { Scheduler } from "../plan/scheduler.js";
import type { Mailbox } from "./mailbox.js";

/** What waits under one key, or in all of a channel that has no keys. */
export interface Queue {
  readonly key: readonly Value[];
  waiting: Value[];
  /** What was released last. */
  seen?: Value;
}

export function pick(count: number, choices: Choices): number {
  return count > 1 ? choices.pick(count, "a step of a Hydro schedule") : 0;
}

export class Gate {
  readonly queues: Queue[] = [];
  private readonly byKey = new TupleMap<Queue>();

  constructor(
    readonly channel: Channel,
    private readonly mailbox: Mailbox,
    private readonly scheduler: Scheduler,
  ) {
    if (channel.way.startsAbsent) this.queueOf([]).seen = option(undefined);
    if (channel.way.isStart) this.put(unit);
  }

  put(item: Value): void {
    const { byKey, startsAbsent } = this.channel.way;
    if (startsAbsent && (item as Data).args.length === 0) return;
    this.queueOf(byKey ? [(item as Compound).args[0]] : []).waiting.push(item);
  }

  save(): Queue[] {
    return this.queues.map(({ key, waiting, seen }) => ({ key, waiting: waiting.slice(), seen }));
  }

  restore(saved: readonly Queue[]): void {
    const { queues, byKey } = this;
    if (queues.length !== saved.length || queues.some(({ key }, i) => key !== saved[i].key)) {
      queues.length = 0;
      byKey.clear();
      for (const { key } of saved) this.queueOf(key);
    }
    saved.forEach(({ waiting, seen }, i) => {
      queues[i].waiting = waiting.slice();
      queues[i].seen = seen;
    });
  }

  /** All that waits, one key after another. */
  get waiting(): Value[] {
    return this.queues.flatMap(({ waiting }) => waiting);
  }

  get hasPassedAny(): boolean {
    return this.queues.some(({ seen }) => seen !== undefined);
  }

  /** Whether `release` has more than one option. */
  get hasChoice(): boolean {
    const { release } = this.channel.way;
    if (release === "Latest") return false;
    if (release === "NextOne") return this.busy.length > 1;
    const isForced = release === "AnyOne" || release === "AnySome" || this.lacksFirstValue;
    return this.waiting.length > (isForced ? 1 : 0);
  }

  /** No version of a singleton has passed yet, so the next release must pass one. */
  get lacksFirstValue(): boolean {
    return this.isSingleton && !this.hasPassedAny;
  }

  get isSnapshot(): boolean {
    return this.channel.way.release === "Version" || this.channel.way.release === "Latest";
  }

  get hasNews(): boolean {
    return this.queues.some(({ waiting }) => waiting.length > 0);
  }

  /** A singleton has a value in every tick, so its tick waits for its first version. */
  get lacksValue(): boolean {
    return this.isSingleton && this.queues.length === 0;
  }

  /** Gives the new items that passed. If `must`, there are some. */
  release(must: boolean, choices: Choices): Value[] {
    const { busy } = this;
    if (busy.length === 0) return this.pass([]);
    const passing = choices.within(this, () =>
      this.scheduler.passing(
        this.channel.way.release,
        busy.map(({ waiting }) => waiting.length),
        must || this.lacksFirstValue,
        (count) => pick(count, choices),
      ),
    );
    return this.pass(busy.flatMap((queue, i) => this.take(queue, passing[i])));
  }

  /** Releases the items at these positions of `waiting`. */
  releaseChosen(positions: readonly number[]): Value[] {
    const news = positions.map((at) => this.waiting[at]);
    let start = 0;
    for (const queue of this.queues) {
      const end = start + queue.waiting.length;
      const own = positions.filter((at) => start <= at && at < end).map((at) => at - start);
      this.take(
        queue,
        own.toSorted((a, b) => a - b),
      );
      start = end;
    }
    return this.pass(news);
  }

  /** A snapshot also drops the versions before the one that it takes. */
  private take(queue: Queue, positions: readonly number[]): Value[] {
    const last = positions.at(-1);
    if (last === undefined) return [];
    const { waiting } = queue;
    const taken = positions.map((at) => waiting[at]);
    queue.seen = waiting[last];
    if (this.isSnapshot) queue.waiting = waiting.slice(last + 1);
    else if (taken.length === waiting.length) queue.waiting = [];
    else {
      const gone = new Set(positions);
      queue.waiting = waiting.filter((_, at) => !gone.has(at));
    }
    return taken;
  }

  private get busy(): Queue[] {
    return this.queues.filter(({ waiting }) => waiting.length > 0);
  }

  private queueOf(key: readonly Value[]): Queue {
    return this.byKey.ensure(key, () => this.queues[this.queues.push({ key, waiting: [] }) - 1]);
  }

  private pass(news: Value[]): Value[] {
    const passed = this.isSnapshot ? this.queues.flatMap(({ seen }) => seen ?? []) : news;
    for (const item of passed) this.mailbox.put(item);
    return news;
  }

  private get isSingleton(): boolean {
    return this.isSnapshot && !this.channel.way.byKey;
  }
}

/** Once nothing can move, a tick that has input and still lacks a singleton would wait for ever. */
export function checkNotStuck(gates: readonly Gate[]): void {
  const empty = gates.find((gate) => gate.lacksValue);
  if (!empty || !gates.some((gate) => gate.hasNews)) return;
  throw new Unsupported(
    "a snapshot of a singleton that never gets a first version is not supported",
    empty.channel.span,
    ["help: for a tick to read its own result, use `cycle_with_initial` or `use::state`"],
  );
}

/** Pairs by their keys, in the order in which the keys first come. */
export function groupedByKey(
  pairs: readonly Value[],
  keyOf = (pair: Value) => (pair as Compound).args[0],
): Value[][] {
  const groups: Value[][] = [];
  const byKey = new TupleMap<Value[]>();
  for (const pair of pairs) {
    const add = () => groups[groups.push([]) - 1];
    byKey.ensure([keyOf(pair)], add).push(pair);
  }
  return groups;
}
