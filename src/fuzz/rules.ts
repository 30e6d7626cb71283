/** Random rule programs that are safe, stratified and finite by construction. */
import type { Random } from "./random.js";

export interface RuleOptions {
  /** Also uses bags, lattices and ordered aggregation, which gringo does not have. */
  readonly extended?: boolean;
}

interface Relation {
  readonly name: string;
  readonly arity: number;
}

const oddTerms = ["a", "b", '"a"', '"q\\"\\n"', "f(1)", "g(a,2)", "(1,2)", "(0,)", "()", "#sup"];
const comparators = ["=", "!=", "<", "<=", ">", ">="];

export function randomRules(random: Random, { extended = false }: RuleOptions = {}): string {
  const relations = (prefix: string) =>
    random.several(1, 2, (i) => ({ name: `${prefix}${i}`, arity: random.between(1, 2) }));
  const complete = [...relations("e"), { name: "edge", arity: 2 }];
  const lines = complete.flatMap((relation) => facts(random, relation));
  for (const prefix of ["p", "q", "r"]) {
    const layer = relations(prefix);
    const kind = random.pick(extended ? [sets, bags, lattices, aggregations] : [sets]);
    lines.push(...layer.flatMap((relation) => kind(random, relation, complete, layer)));
    complete.push(...layer);
  }
  return `${random.shuffled(lines).join("\n")}\n`;
}

/** Writes the rules for one relation of a layer. `complete` holds those of earlier layers. */
type Kind = (random: Random, head: Relation, complete: Relation[], layer: Relation[]) => string[];

const sets: Kind = (random, head, complete, layer) =>
  random.several(1, 3, (i) => {
    const recursive = i > 0 && random.chance(60);
    const body = new Body(random, complete, recursive ? layer : []);
    const args = argumentsOf(head, () => (recursive ? body.variable() : body.term()));
    return `${head.name}(${args}) :- ${body.text()}.`;
  });

const bags: Kind = (random, head, complete) => [
  `#bag ${head.name}.`,
  ...random.several(1, 2, () => {
    // Repeats multiply through every join, so a bag starts small.
    const body = new Body(random, complete, [], complete.length > 3 ? 0 : 1);
    return `${head.name}(${argumentsOf(head, () => body.term())}) :- ${body.text()}.`;
  }),
];

const lattices: Kind = (random, head, complete) => {
  const { name, arity } = head;
  const lattice = random.pick(["min", "max", "union"]);
  const spread = arity === 2 ? [`${name}(B,V) :- ${name}(A,V), edge(A,B).`] : [];
  return [`#lattice ${name} ${lattice}.`, ...sets(random, head, complete, []), ...spread];
};

const aggregations: Kind = (random, { name, arity }, complete) => {
  const body = new Body(random, complete, []);
  const key = arity === 2 ? `${body.variable()},` : "";
  const aggregator = random.pick(["count", "sum", "min", "max"]);
  return [`${name}(${key}${aggregator}<${body.variable()}>) :- ${body.text()}.`];
};

function facts(random: Random, relation: Relation): string[] {
  const term = () => (random.chance(15) ? random.pick(oddTerms) : integer(random));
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

  constructor(
    private readonly random: Random,
    private readonly complete: readonly Relation[],
    recursive: readonly Relation[],
    maxJoins = 2,
  ) {
    const mayInvent = recursive.length === 0;
    this.add(this.atom(mayInvent ? complete : recursive, () => this.fresh()));
    const others = [...complete, ...recursive];
    this.add(
      ...random.several(0, maxJoins, () => this.atom(others, () => this.pattern(mayInvent))),
    );
    this.add(...random.several(0, 2, () => (mayInvent ? this.condition() : this.test())));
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
    return this.random.pick([this.arithmetic(), this.arithmetic(), `f(${a})`, `(${a},${b})`]);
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
    const plain = [() => this.variable(), () => this.fresh(), () => this.fresh(), () => "_"];
    const inventive = [
      () => `${this.random.pick(["", "2*", "-2*"])}${this.fresh()}+${integer(this.random)}`,
      () => `f(${this.fresh()})`,
      () => `(${this.variable()},_)`,
    ];
    return this.random.pick(mayInvent && this.random.chance(25) ? inventive : plain)();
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

  private test(): string {
    const { random } = this;
    if (random.chance(50)) return `${this.term()} ${random.pick(comparators)} ${this.term()}`;
    return `not ${this.atom(this.complete, () => (random.chance(25) ? "_" : this.term()))}`;
  }

  private condition(): string {
    const binding = (value: string) => this.random.shuffled([value, this.fresh()]).join(" = ");
    return this.random.pick([
      () => this.test(),
      () => binding(this.term()),
      () => binding(`${integer(this.random)}..${this.variable()}\\3`),
      () => binding(this.aggregate()),
      () => `${this.aggregate()} ${this.random.pick(comparators)} ${integer(this.random)}`,
    ])();
  }

  private aggregate(): string {
    const { random } = this;
    const elements = random.several(1, 2, () => {
      const { name, arity } = random.pick(this.complete);
      const other = random.pick(["B", this.variable()]);
      if (arity === 1) return `A : ${name}(A)${random.pick(["", ", not edge(A,_)"])}`;
      return `${random.pick(["A", `A,${other}`])} : ${name}(A,${other})`;
    });
    return `${random.pick(["#count", "#sum", "#min", "#max"])} { ${elements.join("; ")} }`;
  }
}
