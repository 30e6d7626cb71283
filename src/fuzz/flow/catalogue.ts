/** The recipes that a dialect has, with what their operators' pages say of them. */
import { Failure } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../../flow/dialects.js";
import type { Loop } from "../../flow/graph/loops.js";
import { namesOf, operatorFor, type Operator, type Ports } from "../../flow/operators.js";
import { pages } from "../../flow/pages.js";
import { operatorIn } from "../../flow/rust/early-loops.js";
import { foldRecipes } from "./recipes/folds.js";
import { futureRecipes } from "./recipes/futures.js";
import { ioRecipes } from "./recipes/io.js";
import { joinRecipes } from "./recipes/joins.js";
import { latticeRecipes } from "./recipes/lattices.js";
import type { Call, Recipe } from "./recipes/recipe.js";
import { referenceRecipes } from "./recipes/references.js";
import { streamRecipes } from "./recipes/streams.js";
import { dialectOf, type FlowSketch, type Step } from "./sketch.js";

export interface Entry extends Recipe {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Each way to write its persistence arguments. */
  readonly spellings: readonly (readonly string[])[];
  /** What a step must bring for the argument that the recipe leaves out. */
  readonly needs?: "channel" | "items";
  /** Its items or results are futures or streams. */
  readonly awaits: boolean;
}

/** A sketch has no source text to point into. */
export const nowhere: Span = { source: { name: "sketch", text: "" }, start: 0, end: 0 };

const ordinary = ["tick", "static"];
const ordinarySpellings = [
  [],
  ...ordinary.map((lifetime) => [lifetime]),
  ...ordinary.flatMap((first) => ordinary.map((second) => [first, second])),
];

const catalogues = new Map<Dialect, Catalogue>();

export function catalogueOf(dialect: Dialect): Catalogue {
  const catalogue = catalogues.get(dialect) ?? new Catalogue(dialect);
  catalogues.set(dialect, catalogue);
  return catalogue;
}

export function entryOf(sketch: FlowSketch, { recipe }: Pick<Step, "recipe">): Entry {
  return catalogueOf(dialectOf(sketch)).entry(recipe);
}

export class Catalogue {
  readonly entries: readonly Entry[];
  readonly spares: readonly Entry[];
  /** What each page's operator is called. */
  private readonly names: ReadonlyMap<string, string>;
  private readonly operators = new Map<string, Operator>();

  constructor(private readonly dialect: Dialect) {
    this.names = new Map(pages.map((page) => [page.name, namesOf(page, dialect)[0]]));
    const others = [foldRecipes, joinRecipes, latticeRecipes, ioRecipes].flatMap((of) =>
      of(dialect),
    );
    const recipes = [...streamRecipes, ...others, ...referenceRecipes, ...futureRecipes];
    const all = recipes.flatMap((recipe) => this.entryOf(recipe) ?? []);
    this.entries = all.filter(({ spare }) => !spare);
    this.spares = all.filter(({ spare }) => spare);
  }

  has(page: string): boolean {
    return Boolean(this.names.get(page));
  }

  entry(name: string): Entry {
    const isNamed = (entry: Entry) => entry.name === name;
    const entry = this.entries.find(isNamed) ?? this.spares.find(isNamed);
    if (!entry) throw new Error(`${this.dialect.name} has no recipe "${name}"`);
    return entry;
  }

  operator(
    { page, types = [] }: Call,
    lifetimes: readonly string[] = [],
    isRepeated = false,
  ): Operator {
    const key = [page, ...lifetimes, ...types, isRepeated].join();
    const name = this.names.get(page) ?? page;
    const request = { name, lifetimes, modes: types, isRepeated, span: nowhere };
    const operator = this.operators.get(key) ?? operatorFor(this.dialect, request);
    this.operators.set(key, operator);
    return operator;
  }

  /** In a `loop` block of dfir-0.14 or dfir-0.15. */
  operatorInEarlyLoop(call: Call, lifetimes: readonly string[], loop: Loop): Operator {
    const { page, types = [] } = call;
    const key = [page, ...lifetimes, ...types, "early"].join();
    const name = this.names.get(page) ?? page;
    const request = { name, lifetimes, modes: types, span: nowhere };
    const operator = this.operators.get(key) ?? operatorIn(loop, this.dialect, request);
    this.operators.set(key, operator);
    return operator;
  }

  private entryOf(recipe: Recipe): Entry | undefined {
    if (!this.has(recipe.page) || !this.has(recipe.refers ?? recipe.page)) return undefined;
    // Where there is a `handoff`, no other operator's state can be named.
    if (recipe.reader && this.dialect.handoffs) return undefined;
    const candidates = recipe.mutable ? [["mutable"]] : ordinarySpellings;
    const spellings = candidates.filter((lifetimes) => this.accepts(recipe, lifetimes));
    if (spellings.length === 0) return undefined;
    const operator = this.operator(recipe, spellings[0]);
    if (recipe.reader && !operator.facts.singleton) return undefined;
    const missing = parametersOf(operator).find((name) => !recipe.args?.[name]);
    const hasItems = missing ? missing !== "f" : recipe.standIn === "source_iter";
    return {
      ...recipe,
      name: recipe.variant ? `${recipe.page} ${recipe.variant}` : recipe.page,
      inputs: recipe.inputs ?? portsOf(operator.inputs),
      outputs: recipe.outputs ?? portsOf(operator.outputs),
      spellings,
      needs: missing === "stream" ? "channel" : hasItems ? "items" : undefined,
      awaits: Boolean(operator.facts.awaits),
    };
  }

  private accepts(recipe: Recipe, lifetimes: readonly string[]): boolean {
    try {
      this.operator(recipe, lifetimes);
      return true;
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  }
}

/** A reader has an input and an output of its own, which come after the operator's. */
export function arityOf({ inputs, outputs, reader }: Entry): { inputs: number; outputs: number } {
  const extra = reader ? 1 : 0;
  return { inputs: inputs.length + extra, outputs: outputs.length + extra };
}

export function parametersOf({ facts }: Operator): string[] {
  return (facts.arguments ?? []).map((argument) => argument.split(":")[0]);
}

function portsOf({ items, naming }: Ports): string[] {
  return Object.keys(items).map((role) => (naming === "fixed" ? role : ""));
}
