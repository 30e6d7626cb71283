/** The `context` that an operator's closures see, and its methods about `loop` blocks. */
import type { Body, Table } from "../../rust/library.js";
import { Native, unsupported } from "../../rust/runtime/value.js";
import type { RunningFlow } from "../running/flow.js";
import type { Parts } from "../running/parts.js";

export class FlowContext extends Native {
  constructor(
    readonly flow: RunningFlow,
    readonly node: number,
  ) {
    super();
  }

  /** Closures can only read it. */
  override touch(): void {}
}

/** Makes methods of the context from those that need only its flow. */
export function ofItsFlow(table: Table): Table {
  const adapted =
    (body: Body) =>
    ({ flow }: FlowContext, ...rest: never[]) =>
      body(flow as never, ...rest);
  return Object.fromEntries(
    Object.entries(table).map(([key, body]) => [key, body && adapted(body)]),
  );
}

function partsAround({ flow, node }: FlowContext, method: string): Parts {
  const parts = flow.graph.nodes[node].loop && flow.clocks.parts;
  return parts ?? unsupported(`\`${method}\` outside a \`loop\` block`);
}

/** A search does not count these calls among a closure's effects. */
function wishing(method: string, wish: "demands" | "allows"): Table {
  return {
    [`${method}(&self)`]: (context: FlowContext) => {
      context.flow.run.choices.forgo?.("the iterations that a closure asks for");
      partsAround(context, method).wish(context.node, wish);
    },
  };
}

export const earlyLoopMethods: Table = {
  // Outside the loops, the engine gives whatever count it used last.
  "loop_iter_count(&self) -> usize": (context: FlowContext) => {
    const { clocks, graph } = context.flow;
    if (clocks.parts) partsAround(context, "loop_iter_count");
    return BigInt(clocks.iterationOf(graph.nodes[context.node].loop));
  },
  "is_first_run_this_tick(&self) -> bool": (context: FlowContext) =>
    partsAround(context, "is_first_run_this_tick").isFirstRunInTick(context.node),
  ...wishing("reschedule_loop_block", "demands"),
  ...wishing("allow_another_iteration", "allows"),
};
