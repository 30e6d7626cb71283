/** The ways to make a sketch larger. They keep it well typed; the caller checks all else. */
import type { Random } from "../random.js";
import { arityOf, catalogueOf, type Entry } from "./catalogue.js";
import { dialectOf, sameOutlet } from "./sketch.js";
import type { FlowSketch, Item, Outlet, Step } from "./sketch.js";

/** A sketch while a move is made on it. */
export class Draft {
  constructor(
    private readonly random: Random,
    public sketch: FlowSketch,
  ) {}

  /** Adds a step that reads what is there, or new sources. `sorted` gives its inputs an order. */
  extend(entry: Entry, sorted: boolean): void {
    // What `cross_singleton` leaves unread can only stay behind in a source that nothing else reads.
    const inputs = entry.page === "cross_singleton" && !sorted ? [this.source()] : [];
    while (inputs.length < arityOf(entry).inputs) {
      const isFresh = inputs.length > 0 && this.random.chance(entry.reader ? 90 : 45);
      const outlet = isFresh ? this.source() : this.outlet(inputs);
      inputs.push(sorted && this.random.chance(75) ? this.add("sort", [outlet]) : outlet);
    }
    this.add(entry.name, inputs);
  }

  source(): Outlet {
    return this.add(this.random.chance(75) ? "source_stream" : "source_iter", []);
  }

  /** Feeds what comes of an outlet back into it. */
  closeCycle(): void {
    const { random } = this;
    const head = random.pick(this.outlets());
    const readers = this.sketch.steps;
    const tail = random.pick(this.outlets().filter((outlet) => this.follows(outlet, head)));
    const union = this.add("union", [head, head]);
    const redirected = (outlet: Outlet) => (sameOutlet(outlet, head) ? union : outlet);
    for (const { id, inputs } of readers) this.rewire(id, inputs.map(redirected));

    const brake = random.pick([["filter_map countdown"], ["map rotate", "unique"]]);
    const isDelayed = !dialectOf(this.sketch).cyclesWithinTick || random.chance(40);
    const way = isDelayed ? [...brake, "defer_tick"] : brake;
    const back = way.reduce((outlet, recipe) => this.add(recipe, [outlet]), redirected(tail));
    this.rewire(union.step, [head, back]);
    this.add("for_each", [redirected(tail)]);
  }

  private add(recipe: string, inputs: readonly Outlet[]): Outlet {
    const { random, sketch } = this;
    const { spellings, needs } = this.entryOf({ recipe });
    const id = sketch.steps.length;
    const items = needs === "items" ? this.items() : [];
    const step = { id, recipe, lifetimes: random.pick(spellings), inputs, items };
    // Rounds after the first that are idle so far tend to stay so.
    const rounds = sketch.rounds.map((round, i) => {
      const isFirst = i === 0 || sketch.rounds.every(({ sends }) => sends.length === 0);
      const sends =
        needs === "channel" && random.chance(isFirst || round.sends.length > 0 ? 70 : 25);
      return sends
        ? { ...round, sends: [...round.sends, { step: id, items: this.items() }] }
        : round;
    });
    this.sketch = { ...sketch, steps: [...sketch.steps, step], rounds };
    return { step: id, output: 0 };
  }

  /** So few are possible that keys match and items repeat. */
  private items(): Item[] {
    const { random } = this;
    const items = random.several(1, 3, (): Item => [random.between(0, 2), random.between(0, 4)]);
    return random.chance(35) ? [...items, random.pick(items)] : items;
  }

  private rewire(id: number, inputs: readonly Outlet[]): void {
    const steps = this.sketch.steps.map((step) => (step.id === id ? { ...step, inputs } : step));
    this.sketch = { ...this.sketch, steps };
  }

  /** Mostly the end of a pipeline. Any other outlet gets a `tee`. */
  private outlet(taken: readonly Outlet[]): Outlet {
    const read = [...taken, ...this.sketch.steps.flatMap(({ inputs }) => inputs)];
    const ends = this.outlets().filter((outlet) => !read.some((it) => sameOutlet(it, outlet)));
    return this.random.pick(ends.length > 0 && this.random.chance(65) ? ends : this.outlets());
  }

  private outlets(): Outlet[] {
    return this.sketch.steps.flatMap((step) =>
      Array.from({ length: arityOf(this.entryOf(step)).outputs }, (_, output) => {
        return { step: step.id, output };
      }),
    );
  }

  private follows(outlet: Outlet, head: Outlet): boolean {
    const upstream = new Set([outlet]);
    for (const { step } of upstream)
      this.sketch.steps[step].inputs.forEach((it) => upstream.add(it));
    return [...upstream].some((it) => sameOutlet(it, head));
  }

  private entryOf({ recipe }: Pick<Step, "recipe">): Entry {
    return catalogueOf(dialectOf(this.sketch)).entry(recipe);
  }
}
