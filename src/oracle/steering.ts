/**
 * Guesses from an observed output which orders gave it, where there are too many to try. A guess
 * is only a schedule like any other, so a wrong one costs time and nothing else.
 */
import { Choices } from "../world/choices.js";
import type { ScriptedWorld } from "../world/scripted.js";
import type { Evaluation } from "./evaluate.js";
import { Mentions } from "./mentions.js";
import type { Rerunnable } from "./rerun.js";
import { TextBag } from "./stages.js";

/** One call of `interleave`. Its items are numbered as they were given. */
interface Shuffle {
  readonly order: readonly number[];
  /** How much had been printed by then. */
  readonly printed: number;
}

/** For some shuffles, by their number in the run, a rank for each item. */
type Plan = ReadonlyMap<number, readonly number[]>;

interface Attempt {
  readonly plan: Plan;
  readonly shuffles: readonly Shuffle[];
  readonly writes: readonly string[];
  /** How far into the observed output the run fits. */
  readonly reach: number;
}

const mostAttempts = 64;
const shufflesSuspected = 4;
const mostWritesPerItem = 3;
const mostItemsAlreadyInPlace = 4;

/** `reachOf` is shown each run, and gives `Infinity` for one that fits. */
export function steer(
  program: Rerunnable,
  observed: string,
  reachOf: (evaluation: Evaluation) => number,
): void {
  const mentions = new Mentions(observed);
  let attempts = 0;
  const attempt = (plan: Plan): Attempt => {
    attempts++;
    const world = program.newWorld();
    const choices = new Steered(plan, mentions, world);
    const reach = reachOf(program.run(choices, world));
    return { plan, shuffles: choices.shuffles, writes: world.textsOf("stdout"), reach };
  };
  const improved = (best: Attempt): Attempt | undefined => {
    for (const plan of repairsOf(best, observed)) {
      if (attempts >= mostAttempts) return undefined;
      const next = attempt(plan);
      if (next.reach > best.reach) return next;
    }
    return undefined;
  };
  let best: Attempt | undefined = attempt(new Map());
  while (best && best.reach < Infinity) best = improved(best);
}

/** Orders items by the plan, or else by where the output goes on to mention them. */
class Steered extends Choices {
  readonly shuffles: Shuffle[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly mentions: Mentions,
    private readonly world: ScriptedWorld,
  ) {
    super();
  }

  pick(): number {
    return 0;
  }

  override interleave<T>(sequences: readonly (readonly T[])[]): readonly T[] {
    const items = sequences.flat() as T[];
    if (items.length < 2) return items;
    const printed = this.world.lengths.stdout;
    const ranks = this.plan.get(this.shuffles.length) ?? this.mentions.ranksOf(items, printed);
    const order = mergedBy(ranks, sequences);
    this.shuffles.push({ order, printed });
    return order.map((number) => items[number]);
  }
}

/** Whatever the ranks are, each sequence keeps its order: an item ranks no later than its next. */
function mergedBy(ranks: readonly number[], sequences: readonly (readonly unknown[])[]): number[] {
  const bounded: number[] = [];
  for (const { length } of sequences) {
    const start = bounded.length;
    for (let i = 0; i < length; i++) bounded.push(ranks[start + i] ?? Number.MAX_SAFE_INTEGER);
    for (let i = bounded.length - 2; i >= start; i--) {
      bounded[i] = Math.min(bounded[i], bounded[i + 1]);
    }
  }
  return [...bounded.keys()].sort((a, b) => bounded[a] - bounded[b]);
}

/** Supposes that the writes around the first difference are a shuffle's items, one by one. */
function* repairsOf({ plan, shuffles, writes, reach }: Attempt, observed: string): Generator<Plan> {
  const starts = [0];
  for (const { length } of writes) starts.push(starts[starts.length - 1] + length);
  let differing = starts.findLastIndex((start) => start <= reach);
  while (differing < writes.length && observed.startsWith(writes[differing], starts[differing])) {
    differing++;
  }
  const suspects = [...shuffles.entries()].filter(
    ([, { printed }]) => printed <= starts[differing],
  );
  for (const [number, { order }] of suspects.slice(-shufflesSuspected).reverse()) {
    for (let width = 1; width <= mostWritesPerItem; width++) {
      const earliest = Math.max(0, differing - width * mostItemsAlreadyInPlace);
      for (let first = differing; first >= earliest; first--) {
        if (first + order.length * width > writes.length) continue;
        const texts = order.map((_, i) => writes.slice(first + i * width, first + (i + 1) * width));
        const ranks = ranksIn(observed, starts[first], order, texts);
        if (ranks) yield new Map([...plan, [number, ranks]]);
      }
    }
  }
}

/** Where each item's writes stand, if from `start` on the output is just those in some order. */
function ranksIn(
  observed: string,
  start: number,
  order: readonly number[],
  writes: readonly (readonly string[])[],
): number[] | undefined {
  const texts = writes.map((parts) => parts.join(""));
  const unseen = new TextBag(texts);
  const offsets = new Map(texts.map((text): [string, number[]] => [text, []]));
  for (let offset = start; unseen.size > 0;) {
    const text = unseen.at(observed, offset).at(0);
    if (text === undefined) return undefined;
    unseen.take(text);
    offsets.get(text)?.push(offset);
    offset += text.length;
  }
  const ranks = order.map(() => 0);
  for (let i = order.length - 1; i >= 0; i--) ranks[order[i]] = offsets.get(texts[i])?.pop() ?? 0;
  return ranks;
}
