import type nearley from "nearley";

type GrammarSymbol = string | { readonly type: string };
type RulesByName = Record<string, nearley.Rule[]>;

/**
 * Knows which rules can start with a terminal, and which can end before it. An Earley parser that
 * predicts and completes only those finds the same parses several times faster.
 */
export class Lookahead {
  /** The rules that can match nothing, and so apply before any terminal. */
  private readonly empty = new Set<nearley.Rule>();
  /** For each symbol, the rules in which it can come first. */
  private readonly led = new Map<string, nearley.Rule[]>();
  /** For each name, the names that its rules can end with. */
  private readonly endings = new Map<string, string[]>();
  /** For each symbol, those that can stand straight before it in a rule. */
  private readonly preceding = new Map<string, string[]>();
  private readonly nullable: ReadonlySet<GrammarSymbol>;
  private readonly tables = new Map<string, RulesByName>();
  private readonly followed = new Map<string, ReadonlySet<string>>();

  constructor(private readonly rules: readonly nearley.Rule[]) {
    this.nullable = this.findNullable();
    for (const rule of rules) {
      const symbols = rule.symbols as GrammarSymbol[];
      for (const key of this.leading(symbols)) append(this.led, key, rule);
      for (const key of this.leading(symbols.toReversed())) append(this.endings, rule.name, key);
      symbols.forEach((symbol, i) => {
        const before = this.leading(symbols.slice(0, i).reverse());
        for (const key of before) append(this.preceding, keyOf(symbol), key);
      });
    }
  }

  /** The rules worth predicting when the next terminal is of this type. */
  rulesBefore(type: string): RulesByName {
    let table = this.tables.get(type);
    if (table) return table;
    table = Object.create(null) as RulesByName;
    for (const rule of new Set([...this.empty, ...this.startingWith(type)])) {
      (table[rule.name] ??= []).push(rule);
    }
    this.tables.set(type, table);
    return table;
  }

  /** The names of the rules that a terminal of this type can come straight after. */
  followedBy(type: string): ReadonlySet<string> {
    const known = this.followed.get(type);
    if (known) return known;
    const starters = new Set([...this.startingWith(type)].map(({ name }) => name));
    starters.add(keyOf({ type }));
    const names = new Set([...starters].flatMap((key) => this.preceding.get(key) ?? []));
    for (const name of names) this.endings.get(name)?.forEach((ending) => names.add(ending));
    this.followed.set(type, names);
    return names;
  }

  /** The types of the terminals that one of these symbols can start with. */
  typesStarting(symbols: readonly unknown[]): Set<string> {
    const wanted = new Set((symbols as GrammarSymbol[]).map(keyOf));
    const types = this.rules
      .flatMap((rule) => rule.symbols as GrammarSymbol[])
      .flatMap((symbol) => (typeof symbol === "string" ? [] : [symbol.type]));
    const starts = (type: string) =>
      wanted.has(keyOf({ type })) ||
      [...this.startingWith(type)].some((rule) => wanted.has(rule.name));
    return new Set([...new Set(types)].filter(starts));
  }

  /** The symbols up to the first that must match something. */
  private leading(symbols: readonly GrammarSymbol[]): string[] {
    const solid = symbols.findIndex((symbol) => !this.nullable.has(symbol));
    return (solid < 0 ? symbols : symbols.slice(0, solid + 1)).map(keyOf);
  }

  private startingWith(type: string): Set<nearley.Rule> {
    const found = new Set<nearley.Rule>();
    const reached = new Set([keyOf({ type })]);
    for (const key of reached) {
      for (const rule of this.led.get(key) ?? []) {
        found.add(rule);
        reached.add(rule.name);
      }
    }
    return found;
  }

  private findNullable(): Set<GrammarSymbol> {
    const nullable = new Set<GrammarSymbol>();
    for (let known = -1; known < this.empty.size;) {
      known = this.empty.size;
      for (const rule of this.rules) {
        if (!rule.symbols.every((symbol: GrammarSymbol) => nullable.has(symbol))) continue;
        this.empty.add(rule);
        nullable.add(rule.name);
      }
    }
    return nullable;
  }
}

function keyOf(symbol: GrammarSymbol): string {
  return typeof symbol === "string" ? symbol : `%${symbol.type}`;
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}
