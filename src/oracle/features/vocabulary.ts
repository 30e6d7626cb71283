/** The names by which a user chooses among a language's operators and constructs. */
export interface Vocabulary {
  /** Each is its own explanation, as `join` is. */
  readonly operators: readonly string[];
  /** What each of the other features means. */
  readonly constructs: Readonly<Record<string, string>>;
  /** Names that stand for one or more features. */
  readonly shorthands?: Readonly<Record<string, readonly string[]>>;
  /** Features that only the language's other dialects have. One list can then serve them all. */
  readonly elsewhere?: readonly string[];
}

/** The names whose value is true. */
export function holding(facts: Readonly<Record<string, unknown>>): string[] {
  return Object.keys(facts).filter((name) => facts[name]);
}
