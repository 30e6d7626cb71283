/** The state API of `context`: values that a closure leaves with the flow, and finds by a handle. */
import { methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, unsupported, type Value } from "../../rust/runtime/value.js";
import { privateData } from "../../rust-lib/std/error.js";
import { phantom } from "../lattices/phantom.js";
import type { RunningFlow } from "../running/flow.js";
import { ofItsFlow } from "./context.js";

/** The engine numbers its operators' states first. These operators have none. */
const stateless = new Set(
  `filter filter_map flat_map flatten for_each identity inspect map next_stratum null source_iter
   source_stream tee union`.split(/\s+/),
);

const counts = new WeakMap<RunningFlow, bigint>();

class StateHandle extends Native {
  constructor(
    readonly flow: RunningFlow,
    readonly state: Value,
    private readonly number: bigint,
    private readonly marker: Value,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    const { graph, run } = this.flow;
    if (!graph.nodes.every(({ operator }) => stateless.has(operator.page))) {
      unsupported("showing a state's handle in a flow whose operators have state");
    }
    run.choices.forgo?.("the numbers of states' handles");
    formatter.debugStruct("StateHandle", [
      ["state_id", privateData(`Key(${this.number})`)],
      ["_phantom", this.marker],
    ]);
  }
}

function addState(flow: RunningFlow, state: Value, call: Call): StateHandle {
  if (call.dropper(call.type("T"))) unsupported("`add_state` of a value that has a destructor");
  const number = counts.get(flow) ?? 0n;
  counts.set(flow, number + 1n);
  return new StateHandle(flow, state, number, phantom("T", call, "*mut "));
}

export function stateLibrary(crate: string): Library {
  return [
    opaque(`${crate}::scheduled::state::StateHandle<T>`, {
      shared: true,
      drops: false,
      lacks: ["Default", "Display", "PartialOrd", "Ord"],
    }),
    methods(
      `${crate}::scheduled::context::Context`,
      ofItsFlow({
        "add_state(&self, T) -> StateHandle<T>": addState,
        "state_ref(&self, StateHandle<T>) -> &T": (flow: RunningFlow, handle: StateHandle) =>
          handle.flow === flow ? handle.state : unsupported("a handle to another flow's state"),
      }),
    ),
  ];
}
