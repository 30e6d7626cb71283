/** Random rule programs that are safe, stratified and finite by construction. */
import { allows, type Selection } from "../oracle/features/selection.js";
import { defaultSize, type GeneratorOptions } from "./generator.js";
import type { Random } from "./random.js";

export interface RuleOptions extends Pick<GeneratorOptions, "size" | "selection"> {
  /** Also uses bags, lattices and ordered aggregation, which gringo does not have. */
  readonly extended?: boolean;
}

interface Relation {
  readonly name: string;
  readonly arity: number;
}

/** An option, after the features that it needs. */
type Needing<T> = readonly [needs: string, option: T];

/** The draws of one program, which keep to its selection. */
class Draws {
  constructor(
    readonly random: Random,
    readonly selection?: Selection,
  ) {}

  has(needs: string): boolean {
    return allows(this.selection, ...(needs.match(/\w+/g) ?? []));
  }

  allowed<T>(options: readonly Needing<T>[]): T[] {
    return options.filter(([needs]) => this.has(needs)).map(([, option]) => option);
  }

  /** Gives nothing if the selection allows none of them. */
  pick<T>(options: readonly Needing<T>[]): T | undefined {
    const allowed = this.allowed(options);
    return allowed.length > 0 ? this.random.pick(allowed) : undefined;
  }
}

const constants: Needing<string>[] = [
  ["symbol", "a"],
  ["symbol", "b"],
  ["string", '"a"'],
  ["string", '"q\\"\\n"'],
];
const oddTerms: Needing<string>[] = [
  ...constants,
  ["compound", "f(1)"],
  ["compound symbol", "g(a,2)"],
  ...["(1,2)", "(0,)", "()", "#sup"].map((term) => ["compound", term] as const),
];
const comparators = ["=", "!=", "<", "<=", ">", ">="];
const aggregators = ["count", "sum", "min", "max"].map((name) => [name, `#${name}`] as const);

export function randomRules(random: Random, options: RuleOptions = {}): string {
  const { extended = false, size = defaultSize, selection } = options;
  const draws = new Draws(random, selection);
  const relations = (prefix: string, most: number) =>
    random.several(1, most, (i) => ({ name: `${prefix}${i}`, arity: random.between(1, 2) }));
  const complete = [...relations("e", 2), { name: "edge", arity: 2 }];
  const lines = complete.flatMap((relation) => facts(draws, relation));
  for (let depth = 0; 2 * depth < size; depth++) {
    const layer = relations("pqr"[depth] ?? `s${depth}_`, Math.min(2, size - 2 * depth));
    const kind = random.pick(extended ? [sets, bags, lattices, aggregations] : [sets]);
    lines.push(...layer.flatMap((relation) => kind(draws, relation, complete, layer)));
    if (selection?.has("recursion")) lines.push(...layer.flatMap((it) => walks(random, it, layer)));
    complete.push(...layer);
  }
  return `${random.shuffled(lines).join("\n")}\n`;
}

/** Writes the rules for one relation of a layer. `complete` holds those of earlier layers. */
type Kind = (draws: Draws, head: Relation, complete: Relation[], layer: Relation[]) => string[];

const sets: Kind = (draws, head, complete, layer) =>
  draws.random.several(1, 3, (i) => {
    const recursive = i > 0 && draws.has("recursion") && draws.random.chance(60);
    const body = new Body(draws, complete, recursive ? layer : []);
    const args = argumentsOf(head, () => (recursive ? body.variable() : body.term()));
    return `${head.name}(${args}) :- ${body.text()}.`;
  });

/** A random recursive rule seldom takes several rounds, and a small selection has little else. */
function walks(random: Random, { name, arity }: Relation, layer: readonly Relation[]): string[] {
  if (random.chance(50)) return [];
  const from = random.pick(layer.filter((it) => it.arity === arity)).name;
  const link = random.pick(["edge", "edge", ...(arity === 2 ? [name] : [])]);
  const step = `${link}(${random.pick(["X1,X2", "X1,X2", "X2,X1"])})`;
  const rest = arity === 2 ? "X0," : "";
  return [`${name}(${rest}X2) :- ${random.shuffled([`${from}(${rest}X1)`, step]).join(", ")}.`];
}

const bags: Kind = (draws, head, complete) => [
  `#bag ${head.name}.`,
  ...draws.random.several(1, 2, () => {
    // Repeats multiply through every join, so a bag starts small.
    const body = new Body(draws, complete, [], complete.length > 3 ? 0 : 1);
    return `${head.name}(${argumentsOf(head, () => body.term())}) :- ${body.text()}.`;
  }),
];

const lattices: Kind = (draws, head, complete) => {
  const { name, arity } = head;
  const lattice = draws.random.pick(["min", "max", "union"]);
  const spread = arity === 2 ? [`${name}(B,V) :- ${name}(A,V), edge(A,B).`] : [];
  return [`#lattice ${name} ${lattice}.`, ...sets(draws, head, complete, []), ...spread];
};

const aggregations: Kind = (draws, { name, arity }, complete) => {
  const body = new Body(draws, complete, []);
  const key = arity === 2 ? `${body.variable()},` : "";
  const aggregator = draws.random.pick(["count", "sum", "min", "max"]);
  return [`${name}(${key}${aggregator}<${body.variable()}>) :- ${body.text()}.`];
};

function facts(draws: Draws, relation: Relation): string[] {
  const { random } = draws;
  const term = () => (random.chance(15) ? draws.pick(oddTerms) : undefined) ?? integer(random);
  return random.several(3, 7, () => `${relation.name}(${argumentsOf(relation, term)}).`);
}

function integer(random: Random): string {
  return String(random.between(-1, 3));
}

function argumentsOf({ arity }: Relation, make: () => string): string {
  return Array.from({ length: arity }, make).join(",");
}

/** A recursive body makes no new values, so that its fixpoint is finite. */
class Body {
  private readonly variables: string[] = [];
  private readonly literals: string[] = [];
  private readonly random: Random;

  constructor(
    private readonly draws: Draws,
    private readonly complete: readonly Relation[],
    recursive: readonly Relation[],
    maxJoins = 2,
  ) {
    const { random } = draws;
    this.random = random;
    const mayInvent = recursive.length === 0;
    this.add(this.atom(mayInvent ? complete : recursive, () => this.fresh()));
    const others = [...complete, ...recursive];
    this.add(
      ...random.several(0, maxJoins, () => this.atom(others, () => this.pattern(mayInvent))),
    );
    this.add(
      ...random.several(0, 2, () => (mayInvent ? this.condition() : this.test()) ?? []).flat(),
    );
  }

  text(): string {
    return this.random.shuffled(this.literals).join(", ");
  }

  variable(): string {
    return this.random.pick(this.variables);
  }

  term(): string {
    if (this.random.chance(60)) return this.variable();
    const [a, b] = [this.variable(), this.variable()];
    const made = this.draws.pick([
      ["arithmetic", this.arithmetic()],
      ["arithmetic", this.arithmetic()],
      ["compound", `f(${a})`],
      ["compound", `(${a},${b})`],
    ]);
    return made ?? (this.random.chance(30) ? this.constant() : a);
  }

  private constant(): string {
    const { random, draws } = this;
    return (random.chance(20) ? draws.pick(constants) : undefined) ?? integer(random);
  }

  private add(...literals: string[]): void {
    this.literals.push(...literals);
  }

  private fresh(): string {
    const name = `X${this.variables.length}`;
    this.variables.push(name);
    return name;
  }

  private atom(relations: readonly Relation[], argument: () => string): string {
    const relation = this.random.pick(relations);
    return `${relation.name}(${argumentsOf(relation, argument)})`;
  }

  private pattern(mayInvent: boolean): string {
    const { random, draws } = this;
    const plain = draws.allowed([
      ["", () => this.variable()],
      ["", () => this.fresh()],
      ["", () => this.fresh()],
      ["wildcard", () => "_"],
    ]);
    // Where a selection has taken other ways to narrow a join, these make up for them.
    if (draws.selection) plain.push(() => (random.chance(50) ? this.constant() : this.variable()));
    const inventive = draws.allowed([
      ["arithmetic", () => `${random.pick(["", "2*", "-2*"])}${this.fresh()}+${integer(random)}`],
      ["compound", () => `f(${this.fresh()})`],
      ["compound wildcard", () => `(${this.variable()},_)`],
    ]);
    return random.pick(
      mayInvent && inventive.length > 0 && random.chance(25) ? inventive : plain,
    )();
  }

  /** The remainder keeps values far from 32 bits. */
  private arithmetic(): string {
    const { random } = this;
    const operand = () => (random.chance(60) ? this.variable() : integer(random));
    const operator = () => random.pick(["+", "-", "*", "/", "\\", "&", "?", "^"]);
    const first = random.pick([operand(), `|${operand()}|`, `~${operand()}`]);
    const chain = `${first} ${operator()} ${operand()} ${operator()} ${operand()}`;
    return random.chance(15) ? `(${operand()}\\4)**(${operand()}\\4)` : `(${chain})\\7`;
  }

  private test(): string | undefined {
    const { random, draws } = this;
    if (draws.has("comparison") && (!draws.has("negation") || random.chance(50))) {
      return `${this.term()} ${random.pick(comparators)} ${this.term()}`;
    }
    const argument = () => (draws.has("wildcard") && random.chance(25) ? "_" : this.term());
    return draws.has("negation") ? `not ${this.atom(this.complete, argument)}` : undefined;
  }

  private condition(): string | undefined {
    const { random, draws } = this;
    const binding = (value: string) => random.shuffled([value, this.fresh()]).join(" = ");
    const end = () => (draws.has("arithmetic") ? `${this.variable()}\\3` : integer(random));
    const aggregating = [
      () => binding(this.aggregate()),
      () => `${this.aggregate()} ${random.pick(comparators)} ${integer(random)}`,
    ];
    const forms = draws.allowed([
      ["", () => this.test()],
      ["comparison", () => binding(this.term())],
      ["comparison interval", () => binding(`${integer(random)}..${end()}`)],
    ]);
    return random.pick(
      draws.allowed(aggregators).length > 0 ? [...forms, ...aggregating] : forms,
    )();
  }

  private aggregate(): string {
    const { random, draws } = this;
    const elements = random.several(1, 2, () => {
      const { name, arity } = random.pick(this.complete);
      const other = random.pick(["B", this.variable()]);
      const tests: Needing<string>[] = [
        ["", ""],
        ["negation wildcard", ", not edge(A,_)"],
      ];
      if (arity === 1) return `A : ${name}(A)${draws.pick(tests)}`;
      return `${random.pick(["A", `A,${other}`])} : ${name}(A,${other})`;
    });
    return `${draws.pick(aggregators)} { ${elements.join("; ")} }`;
  }
}
