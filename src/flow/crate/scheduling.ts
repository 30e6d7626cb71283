/** The flow's own methods, and those of the `context` that its closures see. */
import { checkLimit } from "../../core/limits.js";
import { alias, methods, opaque, type Library, type Table } from "../../rust/library.js";
import { unit, type Place, type Value } from "../../rust/runtime/value.js";
import { deferred } from "../../rust/tasks/future.js";
import { schedulerOf } from "../../rust/tasks/scheduler.js";
import type { Dialect } from "../dialects.js";
import type { RunningFlow } from "../running/flow.js";
import { tickInstant } from "./ticks.js";

type Flow = Place<RunningFlow>;

function runAvailable(flow: RunningFlow, betweenTicks?: () => void): boolean {
  let moved = false;
  for (const tickMoved of flow.availableTicks()) {
    moved ||= tickMoved;
    betweenTicks?.();
  }
  return moved;
}

function letTasksRun({ run }: RunningFlow): void {
  schedulerOf(run).suspend({ ready: () => true });
}

/** Ends only by a time-out, a panic or an exit. */
function serve(flow: RunningFlow): never {
  for (;;) {
    runAvailable(flow, () => letTasksRun(flow));
    schedulerOf(flow.run).waitFor({ ready: () => flow.isPending });
  }
}

function spin(flow: RunningFlow): never {
  for (let ticks = 1; ; ticks++) {
    checkLimit(flow.run.limits, "ticks", ticks);
    flow.runTick();
  }
}

const blockingMethods: Table = {
  "run_tick(&mut self) -> bool": (flow: Flow) => flow.get().runTick(),
  "run_available(&mut self) -> bool": (flow: Flow) => runAvailable(flow.get()),
  "run(&mut self) -> Option<Infallible>": (flow: Flow) => spin(flow.get()),
  "async run_available_async(&mut self) -> bool": (flow: Flow) =>
    deferred(() => runAvailable(flow.get(), () => letTasksRun(flow.get()))),
  "async run_async(&mut self) -> Option<Infallible>": (flow: Flow) =>
    deferred(() => serve(flow.get())),
};

const asyncMethods: Table = {
  "run_tick_sync(&mut self) -> bool": (flow: Flow) => flow.get().runTick(),
  "run_available_sync(&mut self)": (flow: Flow) => void runAvailable(flow.get()),
  "async run_tick(&mut self) -> bool": (flow: Flow) => deferred(() => flow.get().runTick()),
  "async run_available(&mut self)": (place: Flow) =>
    deferred(() => {
      const flow = place.get();
      runAvailable(flow, () => flow.isPending && letTasksRun(flow));
      return unit;
    }),
  "async run(&mut self) -> Infallible": (flow: Flow) => deferred(() => serve(flow.get())),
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

export function schedulingLibrary(dialect: Dialect): Library {
  const { crate, asyncTicks, tickInstants, cyclesWithinTick } = dialect;
  const [flow, context] = [
    `${crate}::${dialect.flowType}`,
    `${crate}::scheduled::context::Context`,
  ];
  const clock: Table = tickInstants
    ? { "current_tick(&self) -> TickInstant": ({ tick }: RunningFlow) => tickInstant(tick) }
    : { "current_tick(&self) -> usize": ({ tick }: RunningFlow) => tick };
  const singlePass: Table = { "is_first_run_this_tick(&self) -> bool": () => true };
  const lacks = ["Clone", "Copy", "Debug", "Display"];
  return [
    opaque(`${flow}<T = ()>`, { stateful: true, lacks }),
    methods(`${flow}<T>`, { ...clock, ...(asyncTicks ? asyncMethods : blockingMethods) }),
    opaque(context, { lacks }),
    methods(context, { ...clock, ...contextMethods, ...(cyclesWithinTick ? {} : singlePass) }),
    opaque(`${crate}::scheduled::SubgraphId`, { lacks: ["Debug", "Display"] }),
    alias(`${crate}::scheduled::context::DfirErased`, flow),
    methods(`${flow}<T>`, { "into_erased(self) -> DfirErased": (self: RunningFlow) => self }),
  ];
}
