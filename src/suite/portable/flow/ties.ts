/** A search tries each order of a sort's ties only where an operator reads it, and a sink does not. */
import type { FlowGraph } from "../../../flow/graph/graph.js";
import { isFollowed, spread } from "../../../flow/graph/order.js";
import type { RunningFlow } from "../../../flow/running/flow.js";
import type { Callable } from "../../../rust/runtime/value.js";
import { itemHeld } from "./functions.js";

export class Ties {
  /** Each `sort_by_key` that has had two different items with one key. */
  private readonly sorts = new Set<number>();

  watch(id: number, functions: Map<string, Callable>, flow: RunningFlow): void {
    const keyOf = functions.get("f") as Callable;
    const firsts = new Map<string, string>();
    functions.set("f", (item) => {
      const key = keyOf(item);
      const [place, text] = [
        `${flow.tick} ${JSON.stringify(itemHeld(key))}`,
        JSON.stringify(itemHeld(item)),
      ];
      if ((firsts.get(place) ?? text) !== text) this.sorts.add(id);
      firsts.set(place, text);
      return key;
    });
  }

  /** The nodes that get items in an order that a tie has left open. */
  reachedIn(graph: FlowGraph): number[] {
    const tied = [...this.sorts].flatMap((id) => graph.outputs[id]);
    const open = spread(tied, (edge) =>
      isFollowed(graph, edge) ? graph.outputs[edge.to.node] : [],
    );
    return [...open].map(({ to }) => to.node);
  }
}
