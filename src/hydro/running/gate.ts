/** Where items wait for the schedule to release them. The first option of each choice is eager. */
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import type { Data, Value } from "../../rust/runtime/value.js";
import { option } from "../../rust-lib/std/option.js";
import type { Choices } from "../../world/choices.js";
import type { Channel, Release } from "../plan/plan.js";
import type { Mailbox } from "./mailbox.js";

/** What waits under one key, or in all of a channel that has no keys. */
interface Queue {
  waiting: Value[];
  /** What was released last. */
  seen?: Value;
}

/** Takes what passes out of `waiting`. If `must`, that is something. */
type Rule = (waiting: Value[], must: boolean, choices: Choices) => Value[];

const rules: Readonly<Record<Exclude<Release, "All">, Rule>> = {
  Prefix: (waiting, must, choices) =>
    waiting.splice(0, waiting.length - pick(waiting.length + (must ? 0 : 1), choices)),
  Subset(waiting, must, choices) {
    const taken: Value[] = [];
    waiting.splice(0).forEach((item, i, all) => {
      const isLastChance = must && taken.length === 0 && i === all.length - 1;
      (isLastChance || pick(2, choices) === 0 ? taken : waiting).push(item);
    });
    return taken;
  },
  Version: (waiting, must, choices) => rules.Prefix(waiting, must, choices).slice(-1),
  Latest: (waiting) => waiting.splice(0).slice(-1),
  AnySome: (waiting, must, choices) => [
    ...choices.permute(rules.Subset(waiting, must, choices), "an order"),
  ],
  AnyOne: (waiting, _must, choices) => waiting.splice(pick(waiting.length, choices), 1),
  NextOne: (waiting) => waiting.splice(0, 1),
};

export function pick(count: number, choices: Choices): number {
  return count > 1 ? choices.pick(count, "a step of a Hydro schedule") : 0;
}

export class Gate {
  private readonly queues: Queue[] = [];
  private readonly byKey = new TupleMap<Queue>();

  constructor(
    readonly channel: Channel,
    private readonly mailbox: Mailbox,
  ) {
    if (channel.way.startsAbsent) this.queueOf([]).seen = option(undefined);
  }

  put(item: Value): void {
    const { byKey, startsAbsent } = this.channel.way;
    if (startsAbsent && (item as Data).args.length === 0) return;
    this.queueOf(byKey ? [(item as Compound).args[0]] : []).waiting.push(item);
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
    const { release } = this.channel.way;
    const rule = rules[release as keyof typeof rules];
    const { busy } = this;
    const takesOne = release === "AnyOne" || release === "NextOne";
    const news: Value[] = [];
    for (const queue of takesOne ? [busy[pick(busy.length, choices)]] : busy) {
      const isLastChance = must && news.length === 0 && queue === busy.at(-1);
      const isFirstValue = this.isSingleton && queue.seen === undefined;
      for (const item of rule(queue.waiting, isLastChance || isFirstValue, choices)) {
        news.push(item);
        queue.seen = item;
      }
    }
    return this.pass(news);
  }

  /** Releases the items at these positions of `waiting`. A snapshot drops the versions before them. */
  releaseChosen(positions: readonly number[]): Value[] {
    const news = positions.map((at) => this.waiting[at]);
    let next = 0;
    for (const queue of this.queues) {
      const isChosen = queue.waiting.map(() => positions.includes(next++));
      const last = isChosen.lastIndexOf(true);
      if (last >= 0) queue.seen = queue.waiting[last];
      queue.waiting = queue.waiting.filter((_, i) => (this.isSnapshot ? i > last : !isChosen[i]));
    }
    return this.pass(news);
  }

  private get busy(): Queue[] {
    return this.queues.filter(({ waiting }) => waiting.length > 0);
  }

  private queueOf(key: Value[]): Queue {
    return this.byKey.ensure(key, () => this.queues[this.queues.push({ waiting: [] }) - 1]);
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
