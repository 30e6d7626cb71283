/** Grows a rule a literal at a time, and keeps only those literals that make a difference. */
import { applied } from "../../datalog/print.js";
import type { Random } from "../random.js";
import { aggregates, Draft } from "./literals.js";
import type { Mix } from "./mix.js";
import { magnitudeOf, type Model, type Row, type Table } from "./model.js";

export interface Setting {
  readonly random: Random;
  readonly mix: Mix;
  readonly model: Model;
}

const triesForLiteral = 4;

export class Body {
  private readonly literals: string[] = [];
  private variables: readonly string[] = [];
  /** The values of the variables, for each way in which the body holds. */
  private rows: readonly Row[] = [[]];
  private magnitude: number;
  /** The variables that `=` gave values. Only the head makes a difference with those. */
  private readonly results: string[] = [];
  /** A recursive rule makes no new values, so that its fixpoint is finite. */
  private readonly mayInvent: boolean;

  /** `growing` are the relations of the rule's own stratum, if it is to be recursive. */
  constructor(
    private readonly setting: Setting,
    private readonly growing: readonly Table[] = [],
  ) {
    const { random, mix, model } = setting;
    this.magnitude = Math.max(model.magnitude, magnitudeOf(growing), 9);
    this.mayInvent = growing.length === 0;
    const isGroundless = this.mayInvent && mix.habits.has("groundless") && random.chance(25);
    const atoms = random.between(1, random.pick([2, mix.atoms]));
    if (!isGroundless) for (let i = 0; i < atoms; i++) this.join(i === 0);
    for (let i = random.between(isGroundless ? 1 : 0, 2); i > 0; i--) this.restrict();
    if (this.literals.length === 0) this.join(true);
  }

  /** Adds a literal with which the body never holds, if it finds one. */
  contradict(): boolean {
    const { random, mix, model } = this.setting;
    const write = (draft: Draft) => {
      const table = random.pick(model.tables);
      if (table.rows.length === 0 || !mix.features.has("negation")) return draft.atom(table);
      return random.chance(70) ? draft.negation(table) : draft.comparison();
    };
    const before = this.rows;
    const isEmpty = this.attempt(write, (rows) => rows.length === 0);
    [this.rows, this.variables] = [before, this.variables.slice(0, before[0].length)];
    return isEmpty;
  }

  /** The head's arguments. */
  terms(arity: number): string[] {
    const { random, mix } = this.setting;
    const draft = this.draft();
    const others = random.shuffled(this.variables.filter((it) => !this.results.includes(it)));
    const unused = [...others, ...this.results];
    const terms = Array.from({ length: arity }, () => {
      const isConstant = mix.habits.has("constants") && random.chance(10);
      if (isConstant || this.variables.length === 0) return draft.constant();
      const repeats = mix.habits.has("repeats") && random.chance(10);
      const variable = (repeats ? undefined : unused.pop()) ?? random.pick(this.variables);
      return this.mayInvent ? draft.term(20, variable) : variable;
    });
    return random.shuffled(terms);
  }

  rule(name: string, terms: readonly string[]): string {
    const literals = this.setting.random.shuffled(this.literals);
    return `${applied(name, terms, ",")} :- ${literals.join(", ")}.`;
  }

  private join(isFirst: boolean, joined?: string): void {
    const { random, model } = this.setting;
    const filled = model.tables.filter(({ rows }) => rows.length > 0);
    const tableOf = () => {
      if (this.growing.length > 0 && (isFirst || random.chance(35)))
        return random.pick(this.growing);
      // The latest relations come up more often, so that strata pile up.
      return random.pick(random.chance(40) ? filled.slice(-2) : filled);
    };
    const write = (draft: Draft) => draft.atom(tableOf(), joined, this.mayInvent);
    this.attempt(write, (rows, text) => {
      const isJoined = this.variables.some((name) => RegExp(`${name}\\b`).test(text));
      const matters = isJoined && (this.widens(rows) || this.narrows(rows));
      return rows.length > 0 && (isFirst || matters || !text.includes("(") || this.isSlack());
    });
  }

  private restrict(): void {
    const { random, mix, model } = this.setting;
    const { features } = mix;
    const negation = (draft: Draft) => draft.negation(random.pick(model.tables));
    const aggregate = (draft: Draft) => draft.aggregate(model.tables);
    const comparisons = [
      (draft: Draft) => draft.comparison(),
      (draft: Draft) => draft.assignment(this.mayInvent),
    ];
    const forms = [
      ...(features.has("negation") ? [negation, negation] : []),
      ...(features.has("comparison") ? comparisons : []),
      ...(aggregates.some((it) => features.has(it)) ? [aggregate, aggregate] : []),
    ];
    if (forms.length === 0) return;
    const known = this.variables.length;
    // With no variables there is nothing to narrow.
    const matters = (rows: readonly Row[]) =>
      known === 0 || this.widens(rows) || this.narrows(rows);
    this.attempt(
      random.pick(forms),
      (rows) => rows.length > 0 && (matters(rows) || this.isSlack()),
    );
    const result = this.variables.at(known);
    if (result === undefined) return;
    this.results.push(result);
    if (known > 0 && random.chance(40)) this.join(false, result);
  }

  private attempt(
    write: (draft: Draft) => string,
    accepts: (rows: readonly Row[], text: string) => boolean,
  ): boolean {
    for (let tries = 0; tries < triesForLiteral; tries++) {
      const draft = this.draft();
      const text = write(draft);
      const variables = [...this.variables, ...draft.bound.keys()];
      const before = { name: "before", arity: this.variables.length, rows: this.rows };
      const step = `${applied("after", variables)} :- ${applied("before", this.variables)}, ${text}.`;
      const rows = this.setting.model.derive([step], [before, ...this.growing])?.tables[0].rows;
      if (!rows || !accepts(rows, text)) continue;
      [this.rows, this.variables, this.magnitude] = [rows, variables, draft.magnitude];
      this.literals.push(text);
      return true;
    }
    return false;
  }

  private draft(): Draft {
    const { random, mix } = this.setting;
    const row = random.pick(this.rows);
    const witness = new Map(this.variables.map((name, i) => [name, row[i]]));
    return new Draft(random, mix, witness, this.magnitude);
  }

  private widens(rows: readonly Row[]): boolean {
    return rows[0]?.length > this.variables.length;
  }

  private narrows(rows: readonly Row[]): boolean {
    return rows.length < this.rows.length;
  }

  private isSlack(): boolean {
    return this.setting.mix.habits.has("slack") && this.setting.random.chance(30);
  }
}
