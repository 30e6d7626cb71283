import type nearley from "nearley";

type GrammarSymbol = string | { readonly type: string };
type RulesByName = Record<string, nearley.Rule[]>;

/**
 * Knows which rules can start with which terminal. An Earley parser that predicts only those
 * finds the same parses several times faster.
 */
export class Lookahead {
  /** The rules that can match nothing, and so apply before any terminal. */
  private readonly empty = new Set<nearley.Rule>();
  /** For each symbol, the rules in which it can come first. */
  private readonly led = new Map<string, nearley.Rule[]>();
  private readonly tables = new Map<string, RulesByName>();

  constructor(private readonly rules: readonly nearley.Rule[]) {
    const nullable = this.findNullable();
    for (const rule of rules) {
      for (const symbol of rule.symbols as GrammarSymbol[]) {
        const key = keyOf(symbol);
        this.led.set(key, [...(this.led.get(key) ?? []), rule]);
        if (!nullable.has(symbol)) break;
      }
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
