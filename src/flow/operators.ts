import { Invalid, Unsupported } from "../base/errors.js";
import { combine } from "../datalog/instance.js";
import { plural } from "../base/plural.js";
import type { Span } from "../base/source.js";
import type { Program } from "../datalog/syntax.js";
import { dialects, type Dialect } from "./dialects.js";
import { pages, type Block, type Facts, type Page, type PortTypes } from "./pages.js";

export type Persistence = "tick" | "static" | "mutable";

/** State that outlasts a loop's iteration may end with the loop's execution, or with the tick. */
export type Lifespan = "loop" | "tick";

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** One side of an operator, and how many edges it takes. */
export interface Ports extends Range {
  /** The type of the items, by the port's role. A lone port's role is `in` or `out`. */
  readonly items: Readonly<Record<string, string>>;
  /** Edges must name `fixed` ports. A `routed` port's facts say which edge they belong to. */
  readonly naming: "fixed" | "free" | "routed";
}

/** An operator as its page defines it for one dialect and one choice of persistence. */
export interface Operator {
  readonly name: string;
  readonly page: string;
  readonly facts: Facts;
  /** By the clock of the operator's own block, so in a loop `tick` is one iteration. */
  readonly persistence: readonly Persistence[];
  /** For each persistence argument, when its `static` state is forgotten after all. */
  readonly lifespans: readonly (Lifespan | undefined)[];
  /** The further conditions that it was asked for with. */
  readonly modes: readonly string[];
  /** It emits only while its part of a loop is awake. See spec/early-loops.md. */
  readonly sleeps?: boolean;
  readonly inputs: Ports;
  readonly outputs: Ports;
  readonly rules: Program;
}

export interface OperatorRequest {
  readonly name: string;
  /** The persistence arguments as given, without their `'`. */
  readonly lifetimes: readonly string[];
  /** Further conditions that hold, such as the name of a strategy. */
  readonly modes?: readonly string[];
  /** It is in a loop that can fire several times in one tick. */
  readonly isRepeated?: boolean;
  readonly span: Span;
}

export function operatorFor(dialect: Dialect, request: OperatorRequest): Operator {
  const { name, modes = [] } = request;
  const page = pageFor(dialect, name);
  if (!page) throw unknownOperator(dialect, request);
  const general = factsOf(blocksFor(page, dialect, modes));
  const written = persistenceOf(dialect, general, request);
  const lifespans = written.map((it, i) =>
    it === "tick" && request.isRepeated && !general.perIteration?.includes(i) ? it : undefined,
  );
  const persistence = written.map((it, i) => (lifespans[i] ? "static" : it));
  const blocks = blocksFor(page, dialect, [...conditionsOf(persistence), ...modes]);
  const facts = factsOf(blocks);
  const declarations = (facts.keeps ?? [])
    .filter((_, i) => persistence[i] !== "tick")
    .map((relation) => ({ kind: "keep" as const, relation }));
  return {
    name,
    page: page.name,
    facts,
    persistence,
    lifespans,
    modes,
    inputs: portsOf("in", facts.in, facts.inputs, facts.routed),
    outputs: portsOf("out", facts.out, facts.outputs, facts.routed),
    rules: combine([{ declarations, rules: [] }, ...blocks.flatMap(({ rules }) => rules ?? [])]),
  };
}

/** The conditions that hold under a persistence, as a page's blocks spell them. */
export function conditionsOf(persistence: readonly Persistence[]): string[] {
  return persistence.flatMap((kept, i) => [`'${kept}`, `${i}='${kept}`]);
}

/** Whether the closure of `fold` returns the next accumulator, instead of changing it in place. */
export function foldsByValue(dialect: Dialect): boolean {
  const page = pageFor(dialect, "fold");
  return factsOf(page ? blocksFor(page, dialect, []) : []).accumulators?.fold.byValue === true;
}

export function isHandoff(dialect: Dialect, name: string): boolean {
  const page = pageFor(dialect, name);
  return factsOf(page ? blocksFor(page, dialect, []) : []).handoff === true;
}

/** The names that a page's operator has in a dialect. It has none if the dialect lacks it. */
export function namesOf(page: Page, dialect: Dialect): readonly string[] {
  if (!isFor(page.blocks[0], dialect)) return [];
  return factsOf(blocksFor(page, dialect, [])).names ?? [page.name];
}

/** Spells a range of counts: "2 inputs", "at most 1 output". */
export function counted({ min, max }: Range, noun: string): string {
  if (min === max) return plural(min, noun);
  if (max === Infinity) return `at least ${plural(min, noun)}`;
  return min === 0 ? `at most ${plural(max, noun)}` : `${min} to ${plural(max, noun)}`;
}

const pagesByName = new WeakMap<Dialect, ReadonlyMap<string, Page>>();

function pageFor(dialect: Dialect, name: string): Page | undefined {
  if (!pagesByName.has(dialect)) {
    const named = pages.flatMap((page) => namesOf(page, dialect).map((it) => [it, page] as const));
    pagesByName.set(dialect, new Map(named.toReversed()));
  }
  return pagesByName.get(dialect)?.get(name);
}

function isFor(block: Block, dialect: Dialect): boolean {
  return block.dialects.length === 0 || block.dialects.includes(dialect.name);
}

function blocksFor(page: Page, dialect: Dialect, holding: readonly string[]): Block[] {
  const holds = (condition: string) =>
    condition.startsWith("!") ? !holding.includes(condition.slice(1)) : holding.includes(condition);
  return page.blocks.filter((block) => isFor(block, dialect) && block.conditions.every(holds));
}

function factsOf(blocks: readonly Block[]): Facts {
  return blocks.reduce<Facts>((facts, block) => ({ ...facts, ...block.facts }), {});
}

function portsOf(side: string, types?: PortTypes, edges?: string, routed?: string): Ports {
  const items = typeof types === "string" ? { [side]: types } : (types ?? {});
  const count = Object.keys(items).length;
  const [min, max] = edges?.split(/\.\.=?/) ?? [count, count];
  const naming = routed === side ? "routed" : typeof types === "object" ? "fixed" : "free";
  return { items, naming, min: Number(min), max: max === "" ? Infinity : Number(max) };
}

/** One argument stands for every parameter, and none for the default. */
function persistenceOf(dialect: Dialect, facts: Facts, request: OperatorRequest): Persistence[] {
  const { name, lifetimes, span } = request;
  const count = facts.persistence ?? 0;
  const given = lifetimes.map((lifetime) => `'${lifetime}`).join(", ");
  if (lifetimes.length > count) {
    const wanted = counted({ min: 0, max: count }, "persistence argument");
    throw new Invalid(`\`${name}\` takes ${wanted}, but has ${lifetimes.length}`, span);
  }
  const isOrdinary = lifetimes.every((it) => it === "tick" || it === "static");
  if (!(facts.lifetimes?.includes(given) ?? isOrdinary)) {
    const fault = given ? `cannot take \`${given}\`` : "needs a persistence argument";
    const options = (facts.lifetimes ?? ["'tick", "'static"]).filter((option) => option !== "");
    const help = `help: it takes ${options.map((option) => `\`::<${option}>\``).join(" or ")}`;
    throw new Invalid(`\`${name}\` ${fault}`, span, [help]);
  }
  const fallback = lifetimes[0] ?? facts.default ?? dialect.persistence;
  return Array.from({ length: count }, (_, i) => (lifetimes[i] ?? fallback) as Persistence);
}

function unknownOperator(dialect: Dialect, { name, span }: OperatorRequest): Invalid | Unsupported {
  if (dialect.unsupported.includes(name)) {
    return new Unsupported(`the operator \`${name}\` is not supported`, span);
  }
  const homes = dialects.filter((other) => pageFor(other, name));
  const page = homes.length > 0 ? pageFor(homes[0], name) : undefined;
  const renamed = page && namesOf(page, dialect)[0];
  const notes = renamed
    ? [`help: here it is called \`${renamed}\``]
    : homes.map((home) => `note: ${home.name} has it`);
  return new Invalid(`${dialect.name} has no operator \`${name}\``, span, notes);
}
