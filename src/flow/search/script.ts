/**
 * Carries a guess from a loose run to an exact one. In the loose run each reader of an open order
 * saw an order of its own. This finds, for each operator that settles such an order, one that fits
 * what they all saw. A wrong guess costs time and nothing else.
 */
import { nameOf, type Item, type Line, type Offer } from "./items.js";
import type { Names } from "./names.js";
import type { Post } from "./post.js";
import type { TickSetting } from "./tick.js";

/** An item's ancestors reach back through every tick that it was delayed in. */
const mostAncestors = 64;

/** What one reader saw, in one tick and by one way, of the items that one operator took. */
interface View {
  readonly signs: (number | string)[];
  /** For each sign, the items that could have given it first. */
  readonly givers: Map<number | string, Set<Item>>;
  seen: number;
}

/** One operator's items in one tick. */
interface Batch {
  readonly items: Item[];
  readonly views: Map<string, View>;
  readonly signs: Map<Item, Map<View, (number | string)[]>>;
}

const batchKey = ({ edge, tick }: Item) => `${tick} ${edge.to.node}`;

export class Sightings {
  private readonly batches = new Map<string, Batch>();

  constructor(private readonly names: Names) {}

  /** An item has come to an operator that would settle its order. */
  arrive(item: Item): void {
    const key = batchKey(item);
    if (!this.batches.has(key))
      this.batches.set(key, { items: [], views: new Map(), signs: new Map() });
    this.batches.get(key)?.items.push(item);
  }

  /** An operator has taken an item. If that shows only as a text, any item with that text would do. */
  note(item: Item, tick: number, text?: string): void {
    let way = `${tick} ${item.edge.id}`;
    let ancestor = item.parent;
    for (let count = 0; ancestor && count < mostAncestors; ancestor = ancestor.parent, count++) {
      const batch = this.batches.get(batchKey(ancestor));
      if (batch) noteIn(batch, way, ancestor, text ?? nameOf(item, this.names));
      way += ` ${ancestor.edge.id}`;
    }
  }

  script(): Script {
    const orders = [...this.batches].map(([key, batch]): [string, number[]] => [
      key,
      orderOf(batch).map((item) => nameOf(item, this.names)),
    ]);
    return new Script(new Map(orders), this.names);
  }
}

function noteIn({ views, signs }: Batch, way: string, item: Item, sign: number | string): void {
  const view: View = views.get(way) ?? { signs: [], givers: new Map(), seen: 0 };
  views.set(way, view);
  view.signs.push(sign);
  const own = signs.get(item) ?? new Map<View, (number | string)[]>();
  signs.set(item, own);
  if (own.get(view)?.push(sign)) return;
  own.set(view, [sign]);
  view.givers.set(sign, (view.givers.get(sign) ?? new Set()).add(item));
}

/** Again and again, takes an item that gives each reader what that reader saw next. */
function orderOf({ items, views, signs }: Batch): Item[] {
  const lines = new Map<Line | undefined, Item[]>();
  for (const item of items.filter((it) => it.line && signs.has(it)).reverse()) {
    if (!lines.get(item.line)?.push(item)) lines.set(item.line, [item]);
  }
  const fits = (item: Item) =>
    (!item.line || lines.get(item.line)?.at(-1) === item) &&
    [...(signs.get(item) ?? [])].every(([view, own]) => {
      return own.every((sign, i) => view.signs[view.seen + i] === sign);
    });
  const next = (): Item | undefined => {
    for (const view of views.values()) {
      for (const item of view.givers.get(view.signs[view.seen]) ?? []) if (fits(item)) return item;
    }
    return undefined;
  };
  const order: Item[] = [];
  for (let item = next(); item; item = next()) {
    order.push(item);
    lines.get(item.line)?.pop();
    for (const [view, own] of signs.get(item) ?? []) {
      view.seen += own.length;
      view.givers.get(own[0])?.delete(item);
    }
  }
  // Where the readers disagree, the rest is left to the search.
  return order.length === signs.size
    ? order
    : [...order, ...items.filter((it) => !order.includes(it))];
}

interface Progress {
  /** The names of the values still to be taken, the next one last. */
  readonly rest: number[];
  readonly counts: Map<number, number>;
}

export class Script {
  private progress = new Map<string, Progress>();

  constructor(
    private readonly orders: ReadonlyMap<string, readonly number[]>,
    private readonly names: Names,
  ) {}

  /** Makes it ready for another run. */
  rewind(): void {
    this.progress = new Map();
  }

  /** The item to take now: the next of the script, or else one that no reader will see. */
  next({ id, plan }: Post, offer: Offer, { serial }: TickSetting): Item | undefined {
    const progress = plan.settles ? this.progressOf(`${serial} ${id}`) : undefined;
    if (!progress) return undefined;
    const due = offer.headNamed(progress.rest.at(-1) ?? 0);
    if (due) {
      this.strike(due, serial);
      return due;
    }
    for (const head of offer.heads())
      if (!progress.counts.get(nameOf(head, this.names))) return head;
    return undefined;
  }

  strike(item: Item, serial: number): void {
    const progress = this.progressOf(`${serial} ${item.edge.to.node}`);
    const name = nameOf(item, this.names);
    const count = progress?.counts.get(name);
    if (!progress || !count) return;
    progress.counts.set(name, count - 1);
    progress.rest.splice(progress.rest.lastIndexOf(name), 1);
  }

  private progressOf(key: string): Progress | undefined {
    const order = this.orders.get(key);
    if (order && !this.progress.has(key)) {
      const counts = new Map<number, number>();
      for (const name of order) counts.set(name, (counts.get(name) ?? 0) + 1);
      this.progress.set(key, { rest: order.toReversed(), counts });
    }
    return this.progress.get(key);
  }
}
