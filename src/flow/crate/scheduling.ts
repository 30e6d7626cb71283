/** The flow's own methods, and those of the `context` that its closures see. */
import { checkLimit } from "../../base/limits.js";
import {
  alias,
  implement,
  methods,
  opaque,
  trait,
  type Library,
  type Table,
} from "../../rust/library.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { unit, unsupported, type Place, type Value } from "../../rust/runtime/value.js";
import { reading } from "../../rust-lib/std/instant.js";
import { until } from "../../rust-lib/tasks/future.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Inbox } from "../../world/world.js";
import { hasEarlyLoops, hasScheduler, type Dialect } from "../dialects.js";
import { stratumOfContext } from "../graph/strata.js";
import { hasLattice } from "../traits.js";
import type { RunningFlow } from "../running/flow.js";
import { earlyLoopMethods, ofItsFlow } from "./context.js";
import { tickInstant } from "./ticks.js";

type Flow = Place<RunningFlow>;

function runTickSync(flow: RunningFlow): boolean {
  const moved = flow.runTick();
  flow.outputs.requireDelivered();
  return moved;
}

function* runTick(flow: RunningFlow): Steps<boolean> {
  const moved = flow.runTick({ isAwaited: true });
  yield* flow.outputs.deliver();
  return moved;
}

function runAvailableSync(flow: RunningFlow): boolean {
  let moved = false;
  for (const tickMoved of flow.availableTicks()) {
    moved ||= tickMoved;
    flow.outputs.requireDelivered();
  }
  return moved;
}

/** Lets the other tasks run between ticks. The older engines do so after the last tick too. */
function* runAvailable(flow: RunningFlow, end?: "never"): Steps<boolean> {
  if (mayBeInterrupted(flow)) flow.run.choices.forgo?.("what runs between the strata of a tick");
  let moved = false;
  for (const tickMoved of flow.availableTicks({ isAwaited: true, until: end })) {
    moved ||= tickMoved;
    yield* flow.outputs.deliver();
    if (!hasScheduler(flow.graph.dialect) && !flow.isPending) break;
    yield* schedulerOf(flow.run).yieldNow();
  }
  return moved;
}

/** The older engines let the other tasks run after each stratum. A `_counter` starts one itself. */
function mayBeInterrupted({ graph: { dialect, nodes }, run }: RunningFlow): boolean {
  if (!hasScheduler(dialect)) return false;
  const hasStrata = nodes.some(
    ({ operator, references }) =>
      !!operator.facts.waits?.length || hasLattice(operator) || references.length > 0,
  );
  const counts = nodes.some(({ operator }) => operator.page === "_counter");
  return hasStrata && (counts || !schedulerOf(run).isAlone);
}

/** A flow that serves sleeps on, even if nothing can ever wake it. */
const silence: Inbox<never> = { ready: () => false, poll: () => undefined };

/** Ends only by being dropped, a panic or an exit. */
function* serve(flow: RunningFlow): Steps {
  const { clock } = schedulerOf(flow.run);
  for (;;) {
    yield* runAvailable(flow, "never");
    yield* until(() => flow.isPending || clock.hasMail(silence));
  }
}

/** The engine runs empty ticks while it waits for input from outside. Here it sleeps. */
function spin(flow: RunningFlow): never {
  const scheduler = schedulerOf(flow.run);
  for (let ticks = 1; ; ticks++) {
    checkLimit(flow.run.limits, "ticks", ticks);
    flow.runTick({ until: "never" });
    scheduler.lull();
    scheduler.clock.countLongSpell();
    if (flow.isPending || !scheduler.clock.sleep(() => flow.isPending)) continue;
    flow.run.choices.forgo?.("how many ticks pass before input arrives");
    ticks = 0;
  }
}

const blockingMethods: Table = {
  "run_tick(&mut self) -> bool": (flow: Flow) => runTickSync(flow.get()),
  "run_available(&mut self) -> bool": (flow: Flow) => runAvailableSync(flow.get()),
  "run(&mut self) -> Option<Infallible>": (flow: Flow) => spin(flow.get()),
  "async run_available_async(&mut self) -> bool": (flow: Flow) =>
    resumable(() => runAvailable(flow.get())),
  "async run_async(&mut self) -> Option<Infallible>": (flow: Flow) =>
    resumable(() => serve(flow.get())),
};

const asyncTickMethods: Table = {
  "run_tick_sync(&mut self) -> bool": (flow: Flow) => runTickSync(flow.get()),
  "async run_tick(&mut self) -> bool": (flow: Flow) => resumable(() => runTick(flow.get())),
};

const scheduledAsyncMethods: Table = {
  ...asyncTickMethods,
  "run_available_sync(&mut self) -> bool": (flow: Flow) => runAvailableSync(flow.get()),
  "async run_available(&mut self) -> bool": (flow: Flow) =>
    resumable(() => runAvailable(flow.get())),
  "async run(&mut self) -> Option<Infallible>": (flow: Flow) => resumable(() => serve(flow.get())),
};

const inlineMethods: Table = {
  ...asyncTickMethods,
  "run_available_sync(&mut self)": (flow: Flow) => void runAvailableSync(flow.get()),
  "async run_available(&mut self)": (flow: Flow) =>
    resumable(function* () {
      yield* runAvailable(flow.get());
      return unit;
    }),
  "async run(&mut self) -> Infallible": (flow: Flow) => resumable(() => serve(flow.get())),
};

/** There are no subgraphs here: to schedule one from outside is to ask for another tick. */
const contextMethods: Table = {
  "current_subgraph(&self) -> SubgraphId": () => unit,
  "schedule_subgraph(&self, SubgraphId, bool)": (
    flow: RunningFlow,
    _: Value,
    external: boolean,
  ) => {
    if (external) flow.askForTick();
  },
};

const nextTick: Table = {
  "schedule_subgraph(&self, bool)": (flow: RunningFlow, external: boolean) => {
    if (external) flow.askForTick();
  },
};

const tickStart: Table = {
  "current_tick_start(&self) -> SystemTime": (flow: RunningFlow) =>
    reading("SystemTime", flow.tickStart, flow.run),
};

function currentStratum({ graph }: RunningFlow): bigint {
  return BigInt(
    stratumOfContext(graph) ?? unsupported("`current_stratum` in a flow of this shape"),
  );
}

export function schedulingLibrary(dialect: Dialect): Library {
  const { crate, asyncTicks, tickInstants, cyclesWithinTick } = dialect;
  const [flow, context] = [
    `${crate}::${dialect.flowType}`,
    `${crate}::scheduled::context::Context`,
  ];
  const clock: Table = tickInstants
    ? { "current_tick(&self) -> TickInstant": ({ tick }: RunningFlow) => tickInstant(tick) }
    : { "current_tick(&self) -> usize": ({ tick }: RunningFlow) => tick };
  const layered: Table = { "current_stratum(&self) -> usize": currentStratum };
  const singlePass: Table = dialect.handoffs
    ? {}
    : { "is_first_run_this_tick(&self) -> bool": () => true };
  // The host sees a flow only between ticks.
  const strata: Table = cyclesWithinTick ? { "current_stratum(&self) -> usize": () => 0n } : {};
  const asyncMethods = hasScheduler(dialect) ? scheduledAsyncMethods : inlineMethods;
  const lacks = ["Clone", "Copy", "Debug", "Display"];
  return [
    opaque(`${flow}<T = ()>`, { stateful: true, drops: true, lacks }),
    methods(`${flow}<T>`, {
      ...clock,
      ...strata,
      ...(asyncTicks ? asyncMethods : blockingMethods),
    }),
    opaque(context, { lacks }),
    methods(
      context,
      ofItsFlow({
        ...clock,
        ...(dialect.handoffs ? nextTick : contextMethods),
        ...(tickInstants && hasScheduler(dialect) && tickStart),
        ...(cyclesWithinTick ? layered : singlePass),
      }),
    ),
    ...(hasEarlyLoops(dialect) ? [methods(context, earlyLoopMethods)] : []),
    opaque(`${crate}::scheduled::SubgraphId`, { lacks: ["Debug", "Display"] }),
    alias(`${crate}::scheduled::context::DfirErased`, flow),
    trait(`${crate}::scheduled::context::TickClosure`),
    implement("TickClosure for ()"),
    methods(`${flow}<T>`, { "into_erased(self) -> DfirErased": (self: RunningFlow) => self }),
  ];
}
