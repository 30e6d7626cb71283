/** Changes a sketch without changing the letters of its lanes, and listens to its outlets. */
import { catalogueOf } from "./catalogue.js";
import { circuitOf } from "./circuit.js";
import { dialectOf, type FlowSketch, type Item, type Outlet, type Step } from "./sketch.js";
import { trial } from "./trial.js";

/** The items of each tick. */
export type Timeline = readonly (readonly Item[])[];

export const outletOf = ({ id }: Step): Outlet => ({ step: id, output: 0 });

export class Rewiring {
  constructor(public sketch: FlowSketch) {}

  /** Something must come to read the new step, or else it prints. */
  add(recipe: string, inputs: readonly Outlet[], items: readonly Item[] = []): Outlet {
    const { steps } = this.sketch;
    const id = Math.max(...steps.map((step) => step.id)) + 1;
    const step = { id, recipe, lifetimes: [], inputs, items };
    this.sketch = { ...this.sketch, steps: [...steps, step] };
    return outletOf(step);
  }

  change({ id }: Pick<Step, "id">, changes: Partial<Step>): void {
    const steps = this.sketch.steps.map((it) => (it.id === id ? { ...it, ...changes } : it));
    this.sketch = { ...this.sketch, steps };
  }

  /** Gives the step's readers, or its sink, what `through` makes of its output. */
  divert(step: Step, through: (output: Outlet) => Outlet): void {
    const current = this.sketch.steps.find(({ id }) => id === step.id) ?? step;
    const moved = this.add(current.recipe, current.inputs, current.items);
    this.change({ ...step, id: moved.step }, { lifetimes: current.lifetimes });
    const rounds = this.sketch.rounds.map((round) => {
      const sends = round.sends.map((it) =>
        it.step === step.id ? { ...it, step: moved.step } : it,
      );
      return { ...round, sends };
    });
    this.sketch = { ...this.sketch, rounds };
    this.change(step, { recipe: "identity", lifetimes: [], inputs: [through(moved)], items: [] });
  }

  /** Has the step emit these items ahead of its own. */
  prepend(step: Step, items: Timeline): void {
    if (items.flat().length === 0) return;
    this.divert(step, (output) => this.add(this.recipes.both, [this.play(items), output]));
  }

  /** An outlet that gives these items in these ticks. */
  play([now = [], ...later]: Timeline): Outlet {
    const { delay, both } = this.recipes;
    const parts = [
      ...(now.length > 0 ? [this.add("source_iter", [], now)] : []),
      ...(later.flat().length > 0 ? [this.add(delay, [this.play(later)])] : []),
    ];
    return parts.length > 1 ? this.add(both, parts) : (parts[0] ?? this.add("null source", []));
  }

  /** Only a lazy delay asks for no tick of its own. Hydroflow has none, and no `chain`. */
  private get recipes() {
    const { entries } = catalogueOf(dialectOf(this.sketch));
    return entries.some(({ name }) => name === "defer_tick_lazy")
      ? { delay: "defer_tick_lazy", both: "chain" }
      : { delay: "defer_tick", both: "union" };
  }
}

/** What passes the outlet in each tick that the flow runs. A flow that fails runs none. */
export function timelineOf(sketch: FlowSketch, outlet: Outlet): Timeline {
  const tapped = new Rewiring(sketch);
  const tap = tapped.add("identity", [outlet]);
  // A fold prints in every tick, which shows how many there are.
  const clock = tapped.add("fold sum", [outlet]);
  const printed = trial(tapped.sketch, circuitOf(tapped.sketch), Infinity) ?? [];
  const from = (step: number) => printed.filter((line) => line.step === step);
  return from(clock.step).map(({ tick }) =>
    from(tap.step).flatMap((line) => (line.tick === tick ? [line.item] : [])),
  );
}

/** The ticks in which nothing passes any of the outlets. */
export function idleTicks(sketch: FlowSketch, outlets: readonly Outlet[]): number[] {
  const timelines = outlets.map((outlet) => timelineOf(sketch, outlet));
  return [...timelines[0].keys()].filter((tick) => timelines.every((it) => !it[tick]?.length));
}
