/** Writes one literal to fit a _witness_: values with which the body so far is known to hold. */
import { applied, showTerm } from "../../datalog/print.js";
import { Compound, sameTerm, type Term } from "../../datalog/term.js";
import type { Random } from "../random.js";
import { arithmetic, largestInteger } from "./arithmetic.js";
import type { Mix } from "./mix.js";
import type { Row, Table } from "./model.js";

export type Witness = ReadonlyMap<string, Term>;

const comparators = ["=", "!=", "!=", "<", "<=", ">", ">="];
export const aggregates = ["count", "sum", "min", "max"];

export class Draft {
  /** The variables to which the literal gives values. */
  readonly bound = new Map<string, Term>();

  /** No integer that the literal can meet or make is further from zero than `magnitude`. */
  constructor(
    private readonly random: Random,
    private readonly mix: Mix,
    private readonly witness: Witness,
    public magnitude: number,
    private readonly prefix = "X",
  ) {}

  /** `joined` is a variable that it should use. */
  atom(table: Table, joined?: string, mayInvent = false): string {
    const row = this.rowOf(table, joined);
    const argument = (value: Term) =>
      this.pattern(value, joined, mayInvent) ?? this.fresh(value, table.arity > 5);
    return applied(table.name, row.map(argument), ",");
  }

  /** It fails for the witness, if the table has a row that fits. */
  negation(table: Table): string {
    const { random, mix } = this;
    const argument = (value: Term) => {
      const same = this.variablesWith(value);
      if (same.length > 0 && random.chance(85)) return random.pick(same);
      if (mix.features.has("wildcard") && random.chance(70)) return "_";
      return mix.habits.has("constants") && random.chance(60) ? showTerm(value) : this.variable();
    };
    return `not ${applied(table.name, this.rowOf(table).map(argument), ",")}`;
  }

  comparison(): string {
    const { random } = this;
    const other = random.chance(50) ? this.term() : this.constant();
    return random.shuffled([this.term(), other]).join(` ${random.pick(comparators)} `);
  }

  assignment(mayInvent: boolean): string {
    const { random, mix } = this;
    if (mayInvent && mix.features.has("interval") && random.chance(40)) return this.interval();
    const plain = () => (random.chance(70) ? this.variable() : this.constant());
    const value = mayInvent ? this.term(85) : plain();
    return random.shuffled([value, this.fresh()]).join(" = ");
  }

  aggregate(tables: readonly Table[]): string {
    const { random, mix } = this;
    const over = random.several(1, random.pick([1, 1, 2, 3]), () => random.pick(tables));
    const rows = over.reduce((sum, table) => sum + table.rows.length, 1);
    const fits = (name: string) => name !== "sum" || rows * this.magnitude <= largestInteger;
    const names = aggregates.filter((name) => mix.features.has(name) && fits(name));
    const name = random.pick(names.length > 0 ? names : ["count"]);
    const text = `#${name} { ${over.map((it) => this.element(it, tables)).join("; ")} }`;
    this.magnitude = Math.max(rows, this.magnitude * (name === "sum" ? rows : 1));
    if (random.chance(65)) return random.shuffled([text, this.fresh()]).join(" = ");
    const bound = () => (random.chance(40) ? this.variable() : `${random.between(0, 3)}`);
    const before = random.chance(25) ? `${bound()} ${random.pick(["<", "<="])} ` : "";
    return `${before}${text} ${random.pick(comparators)} ${bound()}`;
  }

  /** A variable, or with a chance of `percent` a term that is built from some. */
  term(percent = 35, first = this.variable()): string {
    const { random } = this;
    const kinds = ["arithmetic", "arithmetic", "compound"].filter((it) =>
      this.mix.features.has(it),
    );
    if (kinds.length === 0 || !random.chance(percent)) return first;
    if (random.pick(kinds) === "compound") {
      const other = this.variable();
      return random.pick([`f(${first})`, `(${first},${other})`, `g(${other},f(${first}))`]);
    }
    const operands = [first];
    const operand = () => operands.pop() ?? this.number();
    const [text, magnitude] = arithmetic(random, operand, this.magnitude);
    this.magnitude = Math.max(this.magnitude, magnitude);
    return text;
  }

  constant(): string {
    const { random, mix, witness } = this;
    const near = witness.size > 0 && random.chance(60);
    return showTerm(near ? random.pick([...witness.values()]) : mix.values[random.between(0, 4)]);
  }

  /** A constant, if the body has no variable yet. */
  private variable(): string {
    return this.witness.size > 0 ? this.random.pick([...this.witness.keys()]) : this.constant();
  }

  private number(): string {
    const numbers = [...this.witness].filter(([, value]) => typeof value === "bigint");
    if (numbers.length > 0 && this.random.chance(80)) return this.random.pick(numbers)[0];
    // Not 0 or 1: gringo reads `X+0` and `X*1` as `X` even where that is no integer, as few would.
    return `${this.random.between(2, 5)}`;
  }

  private interval(): string {
    const { random, mix } = this;
    const end = mix.features.has("arithmetic") ? `${this.number()}\\4` : random.between(1, 3);
    const last = this.witness.size === 0 ? Math.min(mix.rows, this.magnitude) : end;
    return `${this.fresh()} = ${random.between(-1, 1)}..${last}`;
  }

  /** Its own variables are `L0`, `L1` and so on. The others group it. */
  private element(table: Table, tables: readonly Table[]): string {
    const { random, mix, magnitude } = this;
    const outer = [...this.witness].filter(() => random.chance(60));
    const first = new Draft(random, mix, new Map(outer), magnitude, "L");
    const atom = first.atom(table);
    const second = new Draft(random, mix, new Map([...outer, ...first.bound]), magnitude, "L");
    const tests = [
      ...(mix.features.has("negation") ? [() => second.negation(random.pick(tables))] : []),
      ...(mix.features.has("comparison") ? [() => second.comparison()] : []),
    ];
    const test = tests.length > 0 && random.chance(35) ? [random.pick(tests)()] : [];
    const own = random.shuffled([...first.bound.keys()]).slice(0, random.between(1, 3));
    const terms = own.length === 0 || random.chance(10) ? ["1", ...own] : own;
    return `${terms.join(",")} : ${[atom, ...test].join(", ")}`;
  }

  /** A row that has a value of the witness, if one is found. For an empty table, any values do. */
  private rowOf({ rows, arity }: Table, joined?: string): Row {
    const { random, witness } = this;
    const values = [...witness].flatMap(([name, it]) => ((joined ?? name) === name ? [it] : []));
    const wanted = random.pick(values.length > 0 ? values : this.mix.values);
    if (rows.length === 0) return Array.from({ length: arity }, () => wanted);
    const meeting = rows.filter((row) => row.some((value) => sameTerm(value, wanted)));
    return random.pick(values.length > 0 && meeting.length > 0 ? meeting : rows);
  }

  /** Gives nothing where a new variable should match the value. */
  private pattern(value: Term, joined: string | undefined, mayInvent: boolean): string | undefined {
    const { random, mix } = this;
    const same = this.variablesWith(value);
    if (joined !== undefined && same.includes(joined)) return joined;
    if (same.length > 0 && random.chance(85)) return random.pick(same);
    const own = [...this.bound].find(([, it]) => sameTerm(it, value));
    if (own && mix.habits.has("repeats") && random.chance(60)) return own[0];
    if (mix.habits.has("constants") && random.chance(12)) return showTerm(value);
    if (mix.features.has("wildcard") && random.chance(12)) return "_";
    if (value instanceof Compound && value.args.length > 0 && random.chance(40)) {
      const inner = (it: Term) => this.pattern(it, joined, false) ?? this.fresh(it);
      return applied(value.name, value.args.map(inner), ",");
    }
    const isSolvable = typeof value === "bigint" && 2 * this.magnitude + 9 <= largestInteger;
    if (!isSolvable || !mayInvent || !mix.features.has("arithmetic")) return undefined;
    return random.chance(10) ? this.linear(value) : undefined;
  }

  /** Such as `2*X0+1`, from which an engine must work out `X0`. */
  private linear(value: bigint): string {
    const factor = this.random.pick([1n, 1n, 2n, -2n, 3n]);
    const offset = factor === 1n ? BigInt(this.random.between(1, 3)) : value % factor;
    this.magnitude += 3;
    const name = this.fresh((value - offset) / factor);
    return `${factor === 1n ? "" : `${factor}*`}${name}${offset < 0n ? "" : "+"}${offset}`;
  }

  private variablesWith(value: Term): string[] {
    return [...this.witness].filter(([, it]) => sameTerm(it, value)).map(([name]) => name);
  }

  /** Most columns of a wide relation are of no interest. */
  private fresh(value: Term = 0n, isWide = false): string {
    if (isWide && this.mix.features.has("wildcard") && this.random.chance(50)) return "_";
    const name = `${this.prefix}${this.witness.size + this.bound.size}`;
    this.bound.set(name, value);
    return name;
  }
}
