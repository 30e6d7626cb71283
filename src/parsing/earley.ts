/** Earley's algorithm, for rules that build their values as they are matched. */

/** The name of some rules, or a terminal of some type. */
export type GrammarSymbol = string | { readonly type: string };

export interface Rule {
  readonly name: string;
  readonly symbols: readonly GrammarSymbol[];
  /** `from` is the position of the first terminal that it matched. It may give `reject`. */
  readonly build: (children: unknown[], from: number) => unknown;
}

/** A rule builds this to say that it does not apply here. */
export const reject: unknown = Symbol("reject");

/** What is worth trying before the next terminal. */
export interface Prospects {
  readonly rules: ReadonlyMap<string, readonly Rule[]>;
  /** The names of the rules that may end here. Without this, all may. */
  readonly mayEnd: ReadonlySet<string> | undefined;
}

/** A rule, of which the first `dot` symbols have been matched. */
interface Item {
  readonly rule: Rule;
  readonly dot: number;
  readonly goal: Goal;
  /** The item of one symbol fewer, and the value of that symbol. */
  readonly before: Item | undefined;
  readonly value: unknown;
}

/** A name that is looked for at one position. */
interface Goal {
  readonly from: number;
  readonly waiting: Item[];
  /** Its values that match nothing. An item that comes to wait later needs these too. */
  empty: unknown[] | undefined;
}

/** Holds only the items of the latest position, and those that they refer to. */
export class Chart {
  /** The values of the start symbol that match all the terminals so far. */
  results: unknown[] = [];
  private position = 0;
  private items: Item[] = [];
  private scanning: Item[] = [];
  private readonly root: Goal = { from: 0, waiting: [], empty: undefined };

  constructor(start: string, prospects: Prospects) {
    this.predict(start, this.root, prospects);
    this.close(new Map([[start, this.root]]), prospects);
  }

  /** The symbols that could come next. */
  get wanted(): GrammarSymbol[] {
    return this.items.flatMap(({ rule, dot }) => rule.symbols.slice(dot, dot + 1));
  }

  /** Takes the next terminal. If no rule can, it changes nothing and gives false. */
  scan(terminal: { readonly type: string }, prospects: Prospects): boolean {
    const items: Item[] = [];
    for (let i = this.scanning.length - 1; i >= 0; i--) {
      const item = this.scanning[i];
      const { type } = item.rule.symbols[item.dot] as { type: string };
      if (type === terminal.type) items.push(advanced(item, terminal));
    }
    if (items.length === 0) return false;
    this.position++;
    this.items = items;
    this.scanning = [];
    this.results = [];
    this.close(new Map(), prospects);
    return true;
  }

  /** The items grow as they are walked. */
  private close(goals: Map<string, Goal>, prospects: Prospects): void {
    const { items } = this;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const { symbols, name } = item.rule;
      if (item.dot === symbols.length) {
        if (prospects.mayEnd?.has(name) !== false) this.complete(item);
        continue;
      }
      const next = symbols[item.dot];
      if (typeof next !== "string") {
        this.scanning.push(item);
        continue;
      }
      const known = goals.get(next);
      if (known) {
        known.waiting.push(item);
        if (known.empty) for (const value of known.empty) items.push(advanced(item, value));
      } else if (prospects.rules.has(next)) {
        const goal = { from: this.position, waiting: [item], empty: undefined };
        goals.set(next, goal);
        this.predict(next, goal, prospects);
      }
    }
  }

  private predict(name: string, goal: Goal, prospects: Prospects): void {
    const rules = prospects.rules.get(name) ?? [];
    for (let i = 0; i < rules.length; i++)
      this.items.push({ rule: rules[i], dot: 0, goal, before: undefined, value: undefined });
  }

  private complete(item: Item): void {
    const { rule, goal } = item;
    const children = new Array<unknown>(item.dot);
    for (let it = item; it.before; it = it.before) children[it.dot - 1] = it.value;
    const value = rule.build(children, goal.from);
    if (value === reject) return;
    for (let i = goal.waiting.length - 1; i >= 0; i--)
      this.items.push(advanced(goal.waiting[i], value));
    if (goal.from === this.position) (goal.empty ??= []).push(value);
    if (goal === this.root) this.results.push(value);
  }
}

function advanced(before: Item, value: unknown): Item {
  return { rule: before.rule, dot: before.dot + 1, goal: before.goal, before, value };
}
