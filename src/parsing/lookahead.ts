import type { GrammarSymbol, Rule } from "./earley.js";

type RulesByName = Map<string, Rule[]>;

/**
 * Knows which rules can start with a terminal, and which can end before it. An Earley parser that
 * predicts and completes only those finds the same parses several times faster.
 */
export class Lookahead {
  /** The rules that can match nothing, and so apply before any terminal. */
  private readonly empty = new Set<Rule>();
  /** For each symbol, the rules in which it can come first. */
  private readonly led = new Map<string, Rule[]>();
  /** For each name, the names that its rules can end with. */
  private readonly endings = new Map<string, string[]>();
  /** For each symbol, those that can stand straight before it in a rule. */
  private readonly preceding = new Map<string, string[]>();
  private readonly nullable: ReadonlySet<GrammarSymbol>;
  private readonly tables = new Map<string, RulesByName>();
  private readonly followed = new Map<string, ReadonlySet<string>>();

  constructor(private readonly rules: readonly Rule[]) {
    this.nullable = this.findNullable();
    for (const rule of rules) {
      const symbols = rule.symbols;
      for (const key of this.leading(symbols)) append(this.led, key, rule);
      for (const key of this.leading(symbols.toReversed())) append(this.endings, rule.name, key);
      for (let i = 1; i < symbols.length; i++) {
        for (let j = i - 1; j >= 0; j--) {
          append(this.preceding, keyOf(symbols[i]), keyOf(symbols[j]));
          if (!this.nullable.has(symbols[j])) break;
        }
      }
    }
  }

  /** The rules worth predicting when the next terminal is of this type. */
  rulesBefore(type: string): RulesByName {
    let table = this.tables.get(type);
    if (table) return table;
    table = new Map();
    for (const rule of new Set([...this.empty, ...this.startingWith(type)])) {
      append(table, rule.name, rule);
    }
    this.tables.set(type, table);
    return table;
  }

  /** The names of the rules that a terminal of this type can come straight after. */
  followedBy(type: string): ReadonlySet<string> {
    const known = this.followed.get(type);
    if (known) return known;
    const starters = new Set([keyOf({ type })]);
    this.startingWith(type).forEach(({ name }) => starters.add(name));
    const names = new Set<string>();
    const add = (name: string) => names.add(name);
    starters.forEach((key) => this.preceding.get(key)?.forEach(add));
    names.forEach((name) => this.endings.get(name)?.forEach(add));
    this.followed.set(type, names);
    return names;
  }

  /** The types of the terminals that one of these symbols can start with. */
  typesStarting(symbols: readonly GrammarSymbol[]): Set<string> {
    const wanted = new Set(symbols.map(keyOf));
    const types = this.rules
      .flatMap((rule) => rule.symbols)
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

  private startingWith(type: string): Set<Rule> {
    const found = new Set<Rule>();
    const reached = new Set([keyOf({ type })]);
    const add = (rule: Rule) => found.add(rule) && reached.add(rule.name);
    reached.forEach((key) => this.led.get(key)?.forEach(add));
    return found;
  }

  private findNullable(): Set<GrammarSymbol> {
    const nullable = new Set<GrammarSymbol>();
    for (let known = -1; known < this.empty.size;) {
      known = this.empty.size;
      for (const rule of this.rules) {
        if (!rule.symbols.every((symbol) => nullable.has(symbol))) continue;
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
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
