/** What holds in a program so far, and what further rules would add. The oracle's engine says. */
import { Failure } from "../../base/errors.js";
import { checkLimit, defaultLimits } from "../../base/limits.js";
import { Engine } from "../../datalog/engine.js";
import type { Observer } from "../../datalog/observer.js";
import { parseRules } from "../../datalog/parse.js";
import { atomsOf, signatureOf, type Program, type Rule } from "../../datalog/syntax.js";
import { Compound, type Term } from "../../datalog/term.js";
import { featuresOfRules } from "../../oracle/features/rules.js";
import { allows, type Selection } from "../../oracle/features/selection.js";

export type Row = readonly Term[];

export interface Table {
  readonly name: string;
  readonly arity: number;
  readonly rows: readonly Row[];
}

export interface Derived {
  /** One for each head. */
  readonly tables: readonly Table[];
  readonly facts: number;
  /** How often the rules must be applied, all at once, before nothing new follows. */
  readonly rounds: number;
}

/** The most steps that nested loops may take over some rules. A slow engine must not seem to hang. */
const mostWork = 2_500_000;

export class Model {
  /** These are complete: no later rule adds to them. */
  readonly tables: Table[] = [];
  /** No integer in the tables is further from zero. */
  magnitude = 0;
  private readonly parsed = new Map<string, Program>();

  /** `room` is the most facts that one trial may derive. */
  constructor(
    private readonly features: Selection,
    private readonly room: number,
  ) {}

  add(tables: readonly Table[]): void {
    this.tables.push(...tables);
    this.magnitude = Math.max(this.magnitude, magnitudeOf(tables));
  }

  /** Gives nothing if the lines are invalid, leave the features, overflow or derive too much. */
  derive(lines: readonly string[], others: readonly Table[] = []): Derived | undefined {
    try {
      const parts = lines.map((line) => this.parse(line));
      const rules = parts.flatMap((it) => it.rules);
      const program = { rules, declarations: parts.flatMap((it) => it.declarations) };
      if (!allows(this.features, ...featuresOfRules(program))) return undefined;
      const known = [...this.tables, ...others];
      const derived = run(program, known, this.room);
      const work = derived.rounds * workOf(rules, [...known, ...derived.tables]);
      return work <= mostWork ? derived : undefined;
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  private parse(text: string): Program {
    const program = this.parsed.get(text) ?? parseRules({ name: "generated.dl", text });
    this.parsed.set(text, program);
    return program;
  }
}

const keyOf = ({ name, arity }: Table) => `${name}/${arity}`;

function run(program: Program, known: readonly Table[], room: number): Derived {
  const read = new Set(program.rules.flatMap(({ body }) => atomsOf(body).map(signatureOf)));
  const inputs = known.filter((table) => read.has(keyOf(table)));
  const heads = new Map(program.rules.map(({ head }) => [signatureOf(head), head]));
  // With every head queued the engine goes breadth first, so a fact arrives in its earliest round.
  const queued = new Set([...heads.values()].map(({ relation }) => relation));
  const limits = { ...defaultLimits, facts: factsIn(inputs) + room, steps: 8 * room };
  const roundOf: number[] = [];
  let [round, rounds, steps] = [0, 1, 0];
  const observer: Observer = {
    derived(_args, _clause, { horizon }) {
      checkLimit(limits, "steps", ++steps);
      round = (roundOf[horizon] ?? 0) + 1;
    },
    arrived(_args, { arrival }) {
      roundOf[arrival] = round;
      rounds = Math.max(rounds, round);
    },
  };
  const engine = new Engine(program, { limits, queued, observer, storeBags: true });
  for (const { name, rows } of inputs) for (const row of rows) engine.insert(name, row);
  engine.runTick();
  const tables = [...heads.values()].map(({ relation: name, args: { length: arity } }) => {
    const rows = engine.facts(name).map(({ args }) => args);
    return { name, arity, rows: rows.filter((row) => row.length === arity) };
  });
  return { tables, facts: factsIn(tables), rounds };
}

function factsIn(tables: readonly Table[]): number {
  return tables.reduce((sum, { rows }) => sum + rows.length, 0);
}

function workOf(rules: readonly Rule[], tables: readonly Table[]): number {
  const sizes = new Map(tables.map((table) => [keyOf(table), table.rows.length]));
  const loops = ({ body }: Rule) =>
    atomsOf(body.filter((it) => it.kind !== "atom" || !it.negated)).reduce(
      (product, atom) => product * (sizes.get(signatureOf(atom)) || 1),
      1,
    );
  return rules.reduce((sum, rule) => sum + loops(rule), 0);
}

export function magnitudeOf(tables: readonly Table[]): number {
  const ofTerm = (most: number, term: Term): number => {
    if (term instanceof Compound) return term.args.reduce(ofTerm, most);
    return typeof term === "bigint" ? Math.max(most, Math.abs(Number(term))) : most;
  };
  return tables.flatMap(({ rows }) => rows.flat()).reduce(ofTerm, 0);
}
