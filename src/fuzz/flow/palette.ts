/** The recipes that a generator may use: those of a dialect that keep to a selection. */
import { hasEarlyLoops, type Dialect } from "../../flow/dialects.js";
import { featuresOfOperator } from "../../oracle/features/flow.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { holding } from "../../oracle/features/vocabulary.js";
import { noProgram } from "../generator.js";
import { arityOf, catalogueOf, type Catalogue, type Entry } from "./catalogue.js";
import { gathered } from "./recipes/clocked.js";

/** What keeps a cycle from running for ever. The spare is for a selection that has neither. */
const brakes = [["filter_map countdown"], ["map rotate", "unique"]];
const spareBrake = ["filter positive", "map halve"];

/** The operators by which items enter a loop. One may stand here many times. */
const windows = [
  ...["loop_batch", "loop_batch", "loop_batch", "batch_lazy", "batch_lazy", "batch_eager"],
  ...["prefix", "all_once", "repeat_n", "repeat_n"],
];

export class Palette {
  /** Each has only the spellings that keep to the selection. */
  readonly entries: readonly Entry[];
  private readonly catalogue: Catalogue;

  constructor(
    readonly dialect: Dialect,
    readonly selection?: Selection,
  ) {
    this.catalogue = catalogueOf(dialect);
    this.entries = this.catalogue.entries
      .map((entry) => this.narrowed(entry))
      .filter(({ spellings }) => spellings.length > 0);
    if (!this.allows("for_each")) throw noProgram("a flow prints with `for_each`");
    if (this.sources.length === 0) throw noProgram("a flow needs `source_stream` or `source_iter`");
  }

  allows(...features: readonly string[]): boolean {
    return allows(this.selection, ...features);
  }

  /** It has no spellings if the selection leaves it out. */
  entry(name: string): Entry {
    return this.entries.find((it) => it.name === name) ?? this.narrowed(this.catalogue.entry(name));
  }

  has(...recipes: readonly string[]): boolean {
    return recipes.every((name) => this.entry(name).spellings.length > 0);
  }

  /** The recipes that end a program in a panic. */
  get panics(): Entry[] {
    return this.catalogue.spares.filter(({ name, panics }) => panics && this.has(name));
  }

  get sources(): string[] {
    const usual = ["source_stream", "source_iter"].filter((name) => this.has(name));
    const isSource = (entry: Entry) => arityOf(entry).inputs === 0 && !entry.refers;
    const others = this.entries.filter((it) => isSource(it) && it.page !== "null");
    return usual.length > 0 ? usual : others.map(({ name }) => name);
  }

  get brakes(): string[][] {
    const usual = brakes.filter((brake) => this.has(...brake));
    return usual.length > 0 ? usual : [spareBrake].filter((brake) => this.has(...brake));
  }

  get hasInstantCycles(): boolean {
    return this.dialect.cyclesWithinTick && this.allows("recursion");
  }

  get hasCycles(): boolean {
    const canClose = this.hasInstantCycles || this.has("defer_tick");
    return canClose && this.allows("cycle", "union", "tee") && this.brakes.length > 0;
  }

  get hasLoops(): boolean {
    return this.catalogue.has("loop_batch") && this.allows("loop", "loop_batch");
  }

  get hasIterations(): boolean {
    const needed = hasEarlyLoops(this.dialect) ? "next_iteration" : "nested_loop";
    return this.hasLoops && this.hasCycles && this.allows(needed);
  }

  get windows(): string[] {
    return windows.filter((page) => this.catalogue.has(page) && this.allows(page));
  }

  /** Whether some flow can have the operator. */
  builds(page: string): boolean {
    if (page === "next_iteration") return this.hasIterations;
    const isBoundary = [...windows, "all_iterations"].includes(page);
    return (isBoundary && this.hasLoops) || this.entries.some((entry) => entry.page === page);
  }

  private narrowed(entry: Entry): Entry {
    if (!this.selection) return entry;
    const { before = [], after, merge, reader, refers, mutates, types, gathers } = entry;
    const calls = [...before, after, merge, reader, gathers && gathered];
    const fits =
      this.allows(...calls.flatMap((call) => call?.page ?? [])) &&
      this.allows(
        ...holding({ reference: reader ?? refers ?? merge, mutable_reference: mutates }),
      ) &&
      (!refers || this.narrowed(this.catalogue.entry(refers)).spellings.length > 0);
    const isAllowed = (lifetimes: readonly string[]) =>
      this.allows(...featuresOfOperator(this.catalogue.operator(entry, lifetimes), types));
    return { ...entry, spellings: fits ? entry.spellings.filter(isAllowed) : [] };
  }
}
