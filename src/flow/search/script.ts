/**
 * Carries a guess from a loose run to an exact one. In the loose run each reader of an open order
 * saw an order of its own. This finds, for each operator that settles such an order, one that fits
 * what they all saw. A wrong guess costs time and nothing else.
 */
import type { Edge } from "../graph/graph.js";
import { nameOf, type Item, type Line, type Offer } from "./items.js";
import type { Names } from "./names.js";
import type { Post } from "./post.js";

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
  /** For what one tick sent on one channel, the items that its senders took, as they were received. */
  private readonly sends = new Map<object, Item[]>();
  /** For each input on which the next item was a choice, the items in the order of their taking. */
  private readonly choices = new Map<string, Item[]>();
  private readonly notes: (() => void)[] = [];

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

  noteChosen(item: Item): void {
    const key = `${item.tick} ${item.edge.id}`;
    if (!this.choices.get(key)?.push(item)) this.choices.set(key, [item]);
  }

  /** Something that an operator sent has been received. */
  noteSent(letter: Item, mail: object): void {
    const item = letter.parent as Item;
    const items = this.sends.get(mail) ?? [];
    this.sends.set(mail, items);
    if (items.at(-1) === item) return;
    items.push(item);
    this.note(item, letter.tick);
  }

  /** For an order that may be picked at any time before the run ends. */
  noteLater(note: () => void): void {
    this.notes.push(note);
  }

  script(): Script {
    for (const note of this.notes.splice(0)) note();
    const takesOf = (items: readonly Item[]) =>
      items.map((item) => ({ taker: batchKey(item), name: nameOf(item, this.names) }));
    const orders = [...Array.from(this.batches.values(), orderOf), ...this.sends.values()];
    const chosen = Array.from(this.choices.values(), (items) =>
      takesOf(items).map((take) => ({ ...take, edge: items[0].edge })),
    );
    return new Script([...orders.map(takesOf), ...chosen], this.names);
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

/** One operator, in one tick, takes an item whose value has this name. */
interface Take {
  readonly taker: string;
  readonly name: number;
  /** Without this, it may come by any edge. */
  readonly edge?: Edge;
}

/** What one operator has yet to take in one tick. */
interface Progress {
  /** The orders that it has a part in. In each, the next take is last. */
  readonly orders: Set<Take[]>;
  readonly counts: Map<number, number>;
}

export class Script {
  private progress = new Map<string, Progress>();

  constructor(
    private readonly orders: readonly (readonly Take[])[],
    private readonly names: Names,
  ) {}

  /** Makes it ready for another run. */
  rewind(): void {
    this.progress = new Map();
    for (const order of this.orders.map((takes) => takes.toReversed())) {
      for (const { taker, name } of order) {
        const own: Progress = this.progress.get(taker) ?? { orders: new Set(), counts: new Map() };
        this.progress.set(taker, own);
        own.orders.add(order);
        own.counts.set(name, (own.counts.get(name) ?? 0) + 1);
      }
    }
  }

  /** The item to take now: the next of the script, or else one that is not in it and is in the way. */
  next({ id }: Post, offer: Offer, tick: number): Item | undefined {
    const taker = `${tick} ${id}`;
    const progress = this.progress.get(taker);
    if (!progress) return undefined;
    for (const order of progress.orders) {
      const take = order.at(-1);
      const due = take?.taker === taker ? offer.headNamed(take.name) : undefined;
      if (!due || (take?.edge ?? due.edge) !== due.edge) continue;
      this.strike(due);
      return due;
    }
    const isDone = [...progress.orders].every((order) => order.length === 0);
    const isUnseen = (head: Item) => !progress.counts.get(nameOf(head, this.names));
    return isDone ? offer.heads().next().value : offer.lineHeads().find(isUnseen);
  }

  /** Says that an item has been taken. */
  strike(item: Item): void {
    const [taker, name] = [batchKey(item), nameOf(item, this.names)];
    const progress = this.progress.get(taker);
    for (const order of progress?.orders ?? []) {
      const index = order.findLastIndex(
        (take) =>
          take.taker === taker && take.name === name && (take.edge ?? item.edge) === item.edge,
      );
      if (index < 0) continue;
      order.splice(index, 1);
      progress?.counts.set(name, (progress.counts.get(name) ?? 1) - 1);
    }
  }
}
