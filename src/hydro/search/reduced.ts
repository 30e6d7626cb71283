/**
 * The reduced search. It explores a model of the test, and runs the real one only for what the
 * model has not met before. Every panic and every printed line comes from such a real run.
 */
import { calls } from "../../flow/traits.js";
import { birthday, watching } from "../../rust/runtime/touch.js";
import { FirstChoices } from "../../world/choices.js";
import { Schedule, type Picks } from "../../world/schedule.js";
import type { Write } from "../../world/trace.js";
import type { ClockGraph } from "../plan/graphs.js";
import { Channel, type Step } from "../plan/plan.js";
import { attemptOf, type Attempt, type Failed, type Subject } from "../running/attempt.js";
import type { Blueprint } from "../running/blueprint.js";
import { chargeOf, walkAll, type Pause, type Walk, type Walked } from "../running/walk.js";
import { Point, Recorder, unsteady } from "./body.js";
import { forbidding, Irreducible } from "./irreducible.js";
import { Lessons, Relearn } from "./lessons.js";
import { Model, type Knowledge } from "./model.js";
import { Names } from "./names.js";
import { Transitions } from "./transitions.js";

/** The model has a budget as large as that of the real runs, in which a short schedule costs one. */
const costs = { modelStep: 1 / 40, flowTick: 1 / 10, betweenPauses: 10 };

/**
 * The walk of `exhaustive`: the reduced one where that is sure of its result, and otherwise the
 * plain one. A test that `isCounted` reads how many schedules passed, which only the plain one knows.
 */
export function reducedWalk(subject: Subject, isCounted: boolean): Walk {
  return (attempt, budget, run, pause) => {
    if (run.simulation?.reduction === false) return walkAll(attempt, budget, run);
    const writes: Write[] = [];
    let result: Walked | string | undefined;
    try {
      run.trace.diverted(
        (stream, text) => writes.push({ stream, text }),
        () => (result = new Search(subject, budget, pause).result()),
      );
      if (isCounted && typeof result === "object" && result.isComplete)
        result = "reads the number that `exhaustive` returns";
    } finally {
      // A search that gives way to the plain one leaves no trace.
      if (typeof result !== "string") for (const it of writes) run.trace.print(it.stream, it.text);
    }
    if (typeof result === "object") return result;
    const notes = [`note: the search was not reduced, since the test ${result}`];
    return { ...walkAll(attempt, budget, run), notes };
  };
}

/** A schedule has failed, or the budget is spent. */
class Over {
  constructor(readonly failed?: Failed) {}
}

class Search implements Knowledge {
  readonly names: Names;
  readonly lessons = new Lessons();
  readonly body = new Point();
  /** How many have really run. */
  schedules = 0;
  private spentOnRuns = 0;
  private spent = 0;
  private nextPause = costs.betweenPauses;
  private model: Model | undefined;
  private readonly attempt: Attempt;
  private readonly start = birthday();
  private readonly transitions = new Map<ClockGraph, Transitions[]>();

  constructor(
    private readonly subject: Subject,
    private readonly budget: number,
    private readonly pause: Pause | undefined,
  ) {
    this.attempt = attemptOf(subject);
    this.names = new Names(subject.run.choices instanceof FirstChoices ? "fixed" : "chosen");
  }

  /** Gives what the test does that rules a reduction out, if anything. */
  result(): Walked | string {
    try {
      this.walk();
      return { schedules: this.schedules, isComplete: true };
    } catch (thrown) {
      if (thrown instanceof Irreducible) return thrown.message;
      if (!(thrown instanceof Over)) throw thrown;
      const notes = [`note: the reduced search reached ${this.model?.states.size ?? 0} states`];
      return { schedules: this.schedules, failed: thrown.failed, isComplete: false, notes };
    }
  }

  private walk(): void {
    checkSupported(this.subject.blueprint);
    if (this.runReally([]).picks.length === 0) return;
    for (;;) {
      try {
        return (this.model = new Model(this.subject, this)).explore();
      } catch (thrown) {
        if (!(thrown instanceof Relearn)) throw thrown;
      }
    }
  }

  transitionsOf(graph: ClockGraph, member: number): Transitions {
    const all = this.transitions.get(graph) ?? [];
    this.transitions.set(graph, all);
    return (all[member] ??= new Transitions(graph, member, this.names, () =>
      this.charge(costs.flowTick),
    ));
  }

  step(): void {
    this.charge(costs.modelStep);
    if (this.spent + this.spentOnRuns < this.nextPause) return;
    this.nextPause += costs.betweenPauses;
    this.pause?.(() => `${this.model?.states.size} states`);
  }

  private charge(cost: number): void {
    if (this.spent >= this.budget) throw new Over();
    this.spent += cost;
  }

  runReally(picks: Picks): Schedule {
    const { run } = this.subject;
    if (this.schedules > 0 && this.spentOnRuns >= this.budget) throw new Over();
    const [schedule, recorder] = [new Foreseen(picks), new Recorder(this.body, this.names)];
    const failed = this.watched(schedule, recorder);
    this.schedules++;
    if (failed) throw new Over(this.confirmed(failed));
    recorder.ends();
    this.spentOnRuns += chargeOf(schedule, run);
    return schedule;
  }

  /** A body that races its waits can tell that it is being listened to, so it must fail without that. */
  private confirmed({ picks }: Failed): Failed {
    let failed: Failed | undefined;
    this.subject.run.trace.diverted(
      () => {},
      () => (failed = this.watched(new Foreseen(picks))),
    );
    if (!failed) throw unsteady();
    return failed;
  }

  private watched(schedule: Schedule, listener?: Recorder): Failed | undefined {
    const { run } = this.subject;
    const watcher = forbidding("changes state that outlives a schedule", (it) => it <= this.start);
    run.bodyListener = listener;
    try {
      return watching(watcher, () => this.attempt(schedule));
    } finally {
      run.bodyListener = undefined;
    }
  }
}

/** A schedule whose first picks the model has made. */
class Foreseen extends Schedule {
  constructor(private readonly foreseen: Picks) {
    super(foreseen);
  }

  override pick(count: number): number {
    if (this.foreseen[this.picks.length] >= count) throw unsteady();
    return super.pick(count);
  }
}

/** The built-ins whose state is in a stream, a future or a sink, where it cannot be saved. */
const unsaved =
  "ready ready_ok signal send awaited each_awaited finished finished_in_order opened report".split(
    " ",
  );

function checkSupported({ plan, graphs }: Blueprint): void {
  if (plan.hookBindings.length > 0) throw new Irreducible("has hooks");
  const isUnsaved = ({ binding, operator }: Step) =>
    binding instanceof Channel ? binding.way.spins : calls(operator, ...unsaved);
  if (graphs.some(({ steps }) => steps.some(isUnsaved)))
    throw new Irreducible("has a timer, a `spin`, or a stream or future of its own");
}
