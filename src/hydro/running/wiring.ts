/** Joins a member's flow to its channels. */
import type { Bindings } from "../../flow/running/flow.js";
import type { Callable, Value } from "../../rust/runtime/value.js";
import type { ClockGraph } from "../plan/graphs.js";
import { Channel } from "../plan/plan.js";
import { briefPlaceOf, nameOfMember } from "./log.js";
import type { Mailbox } from "./mailbox.js";

/** One copy's ends of its channels. */
export interface Wiring {
  mailboxOf(channel: Channel): Mailbox;
  send(channel: Channel, item: Value): Value;
}

export function bindingsOf(graph: ClockGraph, member: number, wiring: Wiring): Bindings {
  const bindings: Bindings = {
    isSimulated: true,
    location: () => locationOf(graph, member),
    clonerOf: ({ id }) => graph.wires[id].cloner,
    functionsOf: (id, flow) => {
      const { binding } = graph.steps[id];
      if (!(binding instanceof Channel)) return binding(flow, bindings);
      return new Map<string, Callable>([
        ["stream", () => wiring.mailboxOf(binding)],
        ["f", (item) => wiring.send(binding, item)],
      ]);
    },
  };
  return bindings;
}

function locationOf(graph: ClockGraph, member: number): string {
  const name = nameOfMember(graph.clock.site, member);
  return graph.clock.isTick ? `${name}, tick of ${briefPlaceOf(graph.clock.span)}` : name;
}
