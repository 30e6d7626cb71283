/** Where items wait for the schedule to release them. The first option of each choice is eager. */
import type { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import type { Channel, Release } from "../plan/plan.js";
import type { Mailbox } from "./mailbox.js";

/** What waits under one key, or in all of a channel that has no keys. */
interface Queue {
  waiting: Value[];
  /** The version that was released last. */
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
  ) {}

  put(item: Value): void {
    const key = this.channel.way.byKey ? [(item as Compound).args[0]] : [];
    const add = () => this.queues[this.queues.push({ waiting: [] }) - 1];
    this.byKey.ensure(key, add).waiting.push(item);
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
    const busy = this.queues.filter(({ waiting }) => waiting.length > 0);
    const takesOne = release === "AnyOne" || release === "NextOne";
    const news: Value[] = [];
    for (const queue of takesOne ? [busy[pick(busy.length, choices)]] : busy) {
      const isLastChance = must && news.length === 0 && queue === busy.at(-1);
      const isFirstValue = this.isSingleton && queue.seen === undefined;
      for (const item of rule(queue.waiting, isLastChance || isFirstValue, choices)) {
        news.push(item);
        if (release === "Version") queue.seen = item;
      }
    }
    const passed = release === "Version" ? this.queues.flatMap(({ seen }) => seen ?? []) : news;
    for (const item of passed) this.mailbox.put(item);
    return news;
  }

  private get isSingleton(): boolean {
    return this.channel.way.release === "Version" && !this.channel.way.byKey;
  }
}

/** Pairs by their keys, in the order in which the keys first come. */
export function groupedByKey(pairs: readonly Value[]): Value[][] {
  const groups: Value[][] = [];
  const byKey = new TupleMap<Value[]>();
  for (const pair of pairs) {
    const add = () => groups[groups.push([]) - 1];
    byKey.ensure([(pair as Compound).args[0]], add).push(pair);
  }
  return groups;
}
