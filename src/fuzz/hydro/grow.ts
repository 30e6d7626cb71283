/** Grows a Hydro program a call at a time, so that it is well typed by construction. */
import { featuresOfHydro } from "../../oracle/features/hydro.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { tokenize } from "../../rust/syntax/parse.js";
import { deviationsOf } from "../deviations.js";
import { defaultSize, noProgram, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import { operatorNamed } from "./catalogue.js";
import { isLingeringImitated, lingeringCalls } from "./lingering.js";
import { drawMix, type Mix } from "./mix.js";
import type { Operator } from "./operator.js";
import { repertoireOf } from "./repertoire.js";
import { matches, opennessOf, pruned, readable, resultOf, shapesOf } from "./sketch.js";
import type { HydroSketch, Shape, Site, Step } from "./sketch.js";
import { wordingOf } from "./wording.js";

/** Below the least there is next to nothing to choose. Above the most, a search takes too long. */
const openness = { least: 2, most: 7 };
/** A selection may have no operator that leaves a choice. After so many tries, any program will do. */
const patience = 100;
const mostTries = 2000;
/** The most calls that are added only to give an operator the operand that it takes. */
const longestRoute = 3;

export function growSketch(
  random: Random,
  dialect: string,
  options: GeneratorOptions,
): HydroSketch {
  const { size = defaultSize, avoid = false, selection } = options;
  const avoided = avoid ? deviationsOf(dialect) : [];
  const { operators: known, hasClusterPorts } = repertoireOf(dialect);
  const operators = known
    .filter(({ needsClock }) => !needsClock || allowsTimers(options))
    .filter(({ name }) => !avoided.some((it) => it.mistake?.operator === name))
    .filter((operator) => !selection || fits(operator, dialect, selection));
  if (operators.length === 0) throw noProgram("allow a method of streams, such as `map`");
  const avoidsLingering = avoided.some((it) => it.lingers);
  const mix = drawMix(random, selection);
  // Each program is built around one operator, so that those with rare operands get their turn.
  for (let tries = 0, theme = random.pick(operators); ; tries++) {
    if (selection && tries === mostTries)
      throw noProgram("a program must end in a stream outside any tick");
    if (tries % 20 === 19) theme = random.pick(operators);
    const sketch = new Growth(random, operators, mix, hasClusterPorts).around(theme, size);
    if (!sketch || (avoidsLingering && lingeringCalls(sketch).length > 0)) continue;
    if (options.excusesKnown && !isLingeringImitated(sketch, dialect)) continue;
    // Two timeouts would share the one early expiry, and two timers make a search too long.
    if (timersIn(sketch.steps) > 1) continue;
    const measure = opennessOf(sketch);
    const least = selection && tries >= patience ? 0 : openness.least;
    if (measure >= least && measure <= openness.most) return sketch;
  }
}

export function allowsTimers({ avoid, lacksClock }: GeneratorOptions): boolean {
  return !avoid && !lacksClock;
}

function timersIn(steps: readonly Step[]): number {
  return steps.filter((it) => "operator" in it && operatorNamed(it.operator).needsClock).length;
}

function fits({ code, takes, gives }: Operator, dialect: string, selection: Selection): boolean {
  const tokens = tokenize({ name: "operator.rs", text: wordingOf(dialect).call(code) });
  const needsCluster = [...takes, gives].some(({ site }) => site === "workers");
  return allows(
    selection,
    ...featuresOfHydro(tokens, dialect),
    ...(needsCluster ? ["cluster"] : []),
  );
}

class Growth {
  private readonly steps: Step[] = [];

  constructor(
    private readonly random: Random,
    private readonly operators: readonly Operator[],
    private readonly mix: Mix,
    private readonly hasClusterPorts: boolean,
  ) {}

  around(theme: Operator, size: number): HydroSketch | undefined {
    const { random, mix } = this;
    const site = theme.takes[0].site ?? (random.chance(mix.startsOnCluster) ? "workers" : "first");
    const before = random.between(0, Math.floor(size / 3));
    const start = this.wander(this.input(site), before);
    const middle = this.apply(theme, start);
    if (middle === undefined) return undefined;
    const end = this.wander(middle, random.between(0, Math.min(size - 1, size / 2) | 0));
    const ends = random.chance(25) ? [end, random.between(0, middle)] : [end];
    const outputs = new Set(ends.flatMap((it) => this.output(it) ?? []));
    if (![...outputs].some((it) => it >= end)) return undefined;
    // A test that waits or fails may do so only for want of another beat, and is then undecided.
    const isTimed = timersIn(this.steps) > 0;
    const pause = !isTimed && random.chance(25) ? random.between(1, 2) : undefined;
    const claim = !isTimed && random.chance(20) ? random.between(1, 3) : undefined;
    const { members, item } = mix;
    return pruned({ steps: this.steps, outputs: [...outputs], pause, claim, members, item });
  }

  private output(from: number): number | undefined {
    const end = this.convert(from, readable);
    if (end === undefined || this.hasPorts(this.shapeAt(end).site)) return end;
    return this.convert(end, { ...readable, site: "second" });
  }

  private hasPorts(site: Site): boolean {
    return site !== "workers" || this.hasClusterPorts;
  }

  private input(site: Site, most = 3): number {
    const { random } = this;
    const items = random.several(most - 1, most, () => random.between(1, 6));
    const isSource = random.chance(this.mix.sources) || !this.hasPorts(site);
    const isOrdered = site === "workers" || isSource || random.chance(80);
    return this.steps.push({ site, isOrdered, items, isSource }) - 1;
  }

  private wander(from: number, calls: number): number {
    let head = from;
    for (let call = 0; call < calls; call++) {
      const fitting = this.operators.filter(({ takes }) => matches(this.shapeAt(head), takes[0]));
      if (fitting.length === 0) break;
      const favoured = fitting.filter((it) => this.mix.favoured.has(it.name));
      const choices = favoured.length > 0 && this.random.chance(75) ? favoured : fitting;
      head = this.apply(this.random.pick(choices), head) ?? head;
    }
    return head;
  }

  /** A second operand comes from a new input, or branches off from an earlier step. */
  private apply(operator: Operator, head: number): number | undefined {
    const [first, second] = operator.takes;
    const receiver = this.convert(head, first);
    if (receiver === undefined) return undefined;
    if (!second) return this.call(operator, [receiver]);
    const { site, depth, clock } = this.shapeAt(receiver);
    const origin = this.random.chance(50) ? this.input(site, 2) : this.random.between(0, receiver);
    const other = this.convert(origin, { ...second, site, ...(clock !== "none" && { depth }) });
    return other === undefined ? undefined : this.call(operator, [receiver, other]);
  }

  private call(operator: Operator, operands: readonly number[]): number | undefined {
    const shapes = operands.map((index) => this.shapeAt(index));
    if (!resultOf(operator, shapes)) return undefined;
    const constant = this.random.between(1, 3);
    return this.steps.push({ operator: operator.name, operands, constant }) - 1;
  }

  /** Adds one of the shortest chains of calls that lead to such a collection. */
  private convert(from: number, wanted: Partial<Shape>): number | undefined {
    const route = this.routeTo(wanted, this.shapeAt(from));
    return route?.reduce((head, operator) => this.call(operator, [head]) ?? head, from);
  }

  private routeTo(wanted: Partial<Shape>, start: Shape): readonly Operator[] | undefined {
    if (matches(start, wanted)) return [];
    const unary = this.random.shuffled(
      this.operators.filter((it) => it.takes.length === 1 && !it.needsClock),
    );
    const keyOf = (shape: Shape) => JSON.stringify({ ...shape, size: 0 });
    const reached = new Map([[keyOf(start), { shape: start, route: [] as Operator[] }]]);
    for (const { shape, route } of reached.values()) {
      if (matches(shape, wanted)) return route;
      for (const operator of route.length < longestRoute ? unary : []) {
        const next = resultOf(operator, [shape]);
        if (!next || reached.has(keyOf(next))) continue;
        reached.set(keyOf(next), { shape: next, route: [...route, operator] });
      }
    }
    return undefined;
  }

  private shapeAt(index: number): Shape {
    return shapesOf(this.steps)[index];
  }
}
