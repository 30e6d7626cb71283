/** Runs a portable flow, in one order or in all of them. */
import { Invalid, Unsupported } from "../../../base/errors.js";
import type { Limits } from "../../../base/limits.js";
import type { FlowGraph } from "../../../flow/graph/graph.js";
import { lanesOf, partialNodes } from "../../../flow/graph/order.js";
import { RunningFlow, type Bindings } from "../../../flow/running/flow.js";
import { Lessons, printersOf } from "../../../flow/search/lessons.js";
import { readsStream } from "../../../flow/traits.js";
import { runOnce, type Outcome, type RunOptions } from "../../../oracle/evaluate.js";
import { exploreRuns } from "../../../oracle/explore.js";
import { unit, type Value } from "../../../rust/runtime/value.js";
import { pending, streamFrom } from "../../../rust-lib/tasks/stream.js";
import type { Run } from "../../../world/run.js";
import { ScriptedWorld } from "../../../world/scripted.js";
import type { Delivery, FlowResult, Item, PortableFlow } from "../form.js";
import { functionsOf, heldAs, itemHeld } from "./functions.js";
import { sinks } from "./graph.js";
import { Ties } from "./ties.js";

export type Question = Pick<PortableFlow, "nodes" | "ticks">;

const schedulesToTry = 200;

/** What the sinks get in one run. By default, every open choice takes its first option. */
export function resultOfFlow(
  flow: Question,
  graph: FlowGraph,
  options: Pick<RunOptions, "limits" | "choices">,
): FlowResult {
  const printers = sinksOf(flow);
  return resultIn(runWith(flow, graph, printers, options), flow, printers);
}

/** What the sinks must get. Throws if that depends on an order, or is not shown not to. */
export function expectedOfFlow(
  flow: Question,
  graph: FlowGraph,
  limits?: Partial<Limits>,
): PortableFlow["expected"] {
  const partial = partialNodes(graph);
  const judged = sinksOf(flow).filter((id) => !partial.has(id));
  const { span } = graph.nodes[0];
  if (judged.length === 0) throw new Unsupported("the flow has no sink to judge", span);
  const ties = new Ties();
  const first = runWith(flow, graph, judged, { limits });
  const { ticks } = resultIn(first, flow, judged);
  const laneOf = lanesOf(graph);
  const bags = new Set(judged.filter((id) => !laneOf(id).ordered));

  function compare(other: FlowResult): void {
    for (const id of judged) {
      const [ours, theirs] = [ticks, other.ticks].map((all) => all.map((it) => it[id].map(textOf)));
      if (textOf(ours) === textOf(theirs)) continue;
      bags.add(id);
      if (ours.every((items, i) => textOf(items.sort()) === textOf(theirs[i].sort()))) continue;
      const message = "what this sink gets depends on an order that is open";
      throw new Unsupported(message, graph.nodes[id].span);
    }
  }

  let isWhole = true;
  const { coverage } = exploreRuns(
    (choices, guide) => {
      const outcome = runWith(flow, graph, judged, { limits, choices, guide }, ties);
      compare(resultIn(outcome, flow, judged));
      isWhole &&= choices.forgone === undefined;
      return { steps: outcome.steps };
    },
    { budget: schedulesToTry, samples: 0 },
    new Lessons(printersOf(first.trace)),
  );
  if (coverage !== "exhaustive" || !isWhole) {
    throw new Unsupported("the flow has too many orders to show that they give one result", span);
  }
  for (const id of ties.reachedIn(graph)) bags.add(id);
  const deliveryOf = (id: number, items: readonly Item[]): Delivery =>
    bags.has(id)
      ? { order: "bag", items: items.toSorted((a, b) => (textOf(a) < textOf(b) ? -1 : 1)) }
      : { order: "sequence", items };
  return ticks.map((got) => Object.fromEntries(judged.map((id) => [id, deliveryOf(id, got[id])])));
}

const textOf = (json: unknown) => JSON.stringify(json);

function sinksOf({ nodes }: Question): number[] {
  return [...nodes.keys()].filter((id) => sinks.includes(nodes[id].op));
}

/** Each of the `printers` prints its items, which leaves them in the trace by tick and by node. */
function runWith(
  { nodes, ticks }: Question,
  graph: FlowGraph,
  printers: readonly number[],
  options: Parameters<typeof runOnce>[2],
  ties?: Ties,
): Outcome {
  function run(run: Run): void {
    const queues = new Map<string, Value[]>();
    const bindings: Bindings = {
      clonerOf: () => undefined,
      mayHaveEffects: (id) => printers.includes(id),
      functionsOf(id, flow) {
        const functions = functionsOf(nodes[id], id, flow);
        if (nodes[id].op === "sort_by_key") ties?.watch(id, functions, flow);
        if (sinks.includes(nodes[id].op)) {
          functions.set("f", (item) => {
            if (printers.includes(id)) run.trace.print("stdout", `${textOf(itemHeld(item))}\n`);
            return unit;
          });
        }
        if (!readsStream(graph.nodes[id].operator)) return functions;
        const queue: Value[] = [];
        queues.set(`${id}`, queue);
        const stream = streamFrom(
          [],
          () => queue.shift() ?? pending,
          () => queue.length > 0,
        );
        return functions.set("stream", () => stream);
      },
    };
    const flow = new RunningFlow(graph, bindings, run);
    for (const inputs of ticks) {
      for (const [id, items] of Object.entries(inputs)) {
        const queue = queues.get(id);
        if (!queue) throw new Invalid(`\`ticks\` has items for node ${id}, which reads no stream`);
        for (const item of items) queue.push(heldAs(item));
      }
      flow.runTick();
    }
  }
  return runOnce({ run }, new ScriptedWorld({ args: [] }), { ...options, keepTrace: true });
}

function resultIn(outcome: Outcome, flow: Question, printers: readonly number[]): FlowResult {
  if (outcome.failure) throw outcome.failure;
  const ticks = flow.ticks.map(() => Object.fromEntries(printers.map((id) => [id, [] as Item[]])));
  for (const segment of outcome.trace) {
    if (segment.kind !== "tick") continue;
    for (const { id, calls } of segment.lanes) {
      ticks[segment.tick][id] = calls.flat().map(({ text }) => JSON.parse(text) as Item);
    }
  }
  return { ticks };
}
