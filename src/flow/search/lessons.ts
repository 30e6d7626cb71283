/** What the runs of a search have shown of each operator's code. Until then it is taken to be pure. */
import { placeOf, textOf } from "../../base/source.js";
import type { Lane, Trace } from "../../world/trace.js";
import type { FlowGraph } from "../graph/graph.js";
import { useOf } from "../graph/order.js";
import { ignoresTicks } from "../traits.js";
import type { Form } from "./forms.js";
import { Names } from "./names.js";
import { planOf, type Mode, type Plan } from "./plan.js";

/**
 * - `prints`: it writes to standard output.
 * - `ends`: it panics, or exits.
 * - `remembers`: it changes something that was there before it took its item.
 * - `forgets`: it does so to something that was made in the same tick, and so lasts no longer.
 * - `sends`: it sends on a channel. Only a loose search tells that from `remembers`.
 * - `picks`: it leaves something open, such as the order of a hash set.
 */
export type Habit = "prints" | "ends" | "remembers" | "forgets" | "sends" | "picks";

/** Ends a run that has shown a new habit. The plan was wrong, so the search must start again. */
export class Relearn extends Error {}

export function relearning<T>(search: () => T): T {
  for (;;) {
    try {
      return search();
    } catch (error) {
      if (!(error instanceof Relearn)) throw error;
    }
  }
}

/** The lanes of a run that hold some standard output. */
export function printersOf(trace: Trace): Lane[] {
  const lanes = trace.flatMap((segment) => (segment.kind === "tick" ? segment.lanes : []));
  return lanes.filter(({ calls }) => calls.flat().some(({ stream }) => stream === "stdout"));
}

export class Lessons {
  /** Whether the program has been seen to print after an operator panicked. */
  outlivesPanic = false;
  /** Whether a walk that no text leads has met a batch that could have been cut. It cuts none. */
  hasUncutBatch = false;
  private readonly flows = new Map<FlowGraph, FlowLessons>();

  /** `printers` are the lanes of operators that are known to print. See `isPlainProgram` too. */
  constructor(
    private readonly printers: readonly Lane[] = [],
    readonly isPlain = false,
    readonly names = new Names(),
  ) {}

  of(graph: FlowGraph): FlowLessons {
    let flow = this.flows.get(graph);
    if (!flow) {
      const prints = this.printers.filter((lane) => isLaneOf(graph, lane)).map(({ id }) => id);
      this.flows.set(graph, (flow = new FlowLessons(graph, this.flows.size, prints)));
    }
    return flow;
  }

  get all(): FlowLessons[] {
    return [...this.flows.values()];
  }

  learnOutlivesPanic(): void {
    if (this.outlivesPanic) return;
    this.outlivesPanic = true;
    throw new Relearn();
  }
}

export function isLaneOf({ nodes }: FlowGraph, { id, place }: Lane): boolean {
  return id < nodes.length && placeOf(nodes[id].span) === place;
}

export class FlowLessons {
  readonly habits: Readonly<Record<Habit, Set<number>>>;
  /** For each operator, those that share state with it, and itself. Most have none. */
  readonly rivals = new Map<number, ReadonlySet<number>>();
  /** The operators whose code could have a habit that no run has shown yet. */
  suspects: readonly number[] | undefined;
  /** For each operator whose code can only print, what it could print. */
  forms: readonly (readonly Form[] | undefined)[] | undefined;
  private readonly plans = new Map<string, Plan>();
  private isTimeless: boolean | undefined;

  constructor(
    readonly graph: FlowGraph,
    readonly number: number,
    prints: readonly number[],
  ) {
    this.habits = {
      prints: new Set(prints),
      ends: new Set(),
      remembers: new Set(),
      forgets: new Set(),
      sends: new Set(),
      picks: new Set(),
    };
  }

  /** Only a closure that names `context` can read the tick's number. */
  get ignoresTicks(): boolean {
    const { nodes } = this.graph;
    this.isTimeless ??= nodes.every(({ operator, span, references }) => {
      return ignoresTicks(operator) && references.length === 0 && !textOf(span).includes("context");
    });
    return (
      this.isTimeless && [...this.habits.forgets].every((id) => this.graph.inputs[id].length === 0)
    );
  }

  plan(mode: Mode): Plan {
    const key = `${mode.hears} ${mode.isLoose} ${mode.outlivesPanic}`;
    if (!this.plans.has(key)) this.plans.set(key, planOf(this, mode));
    return this.plans.get(key) as Plan;
  }

  /** The plan takes it that no code reads the order of the items that an operator only passes on. */
  onOrderRead(id: number): (() => never) | undefined {
    const { graph, habits } = this;
    const passesOn = graph.inputs[id].some((edge) => useOf(graph, edge) === "shown");
    if (!passesOn || habits.remembers.has(id)) return undefined;
    return () => {
      this.learn("remembers", id);
      throw new Relearn();
    };
  }

  /** Each of these says whether the lesson is new. */
  learn(habit: Habit, id: number): boolean {
    if (this.habits[habit].has(id)) return false;
    this.habits[habit].add(id);
    this.plans.clear();
    return true;
  }

  learnRivals(a: number, b: number): boolean {
    if (this.rivals.get(a)?.has(b)) return false;
    const group = new Set([a, b, ...(this.rivals.get(a) ?? []), ...(this.rivals.get(b) ?? [])]);
    for (const id of group) this.rivals.set(id, group);
    this.plans.clear();
    return true;
  }
}
