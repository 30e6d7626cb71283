import type { Scheduler } from "../../datalog/scheduler.js";
import { Exit, Panic } from "../../base/errors.js";
import type { Fact } from "../../datalog/relation.js";
import { placeOf } from "../../base/source.js";
import type { Rule } from "../../datalog/syntax.js";
import { FirstChoices, type Choices } from "../../world/choices.js";
import type { FlowGraph } from "../graph/graph.js";
import { stoppedBy, type OrderPlan } from "../graph/order.js";
import type { LoweredNode } from "../lower.js";
import { Queue, releaseOne } from "./gates.js";

/**
 * Runs a flow in the order that `choices` says. Except in `eval`, it also puts off a panic until
 * the tick's end, so that the trace holds all that another engine could have printed before it.
 */
export class FlowScheduler implements Scheduler {
  readonly held: ReadonlySet<Rule>;
  private readonly queues: Queue[] = [];
  private readonly queueOf = new Map<Rule, Queue>();
  private readonly nodeOf = new Map<Rule, number>();
  private readonly stopped = new Set<number>();
  /** One way to end the run for each exit status. */
  private readonly endings = new Map<number, Panic | Exit>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly order: OrderPlan,
    nodes: readonly LoweredNode[],
    private readonly choices: Choices,
  ) {
    nodes.forEach(({ program, gated }, id) => {
      for (const rule of program.rules) this.nodeOf.set(rule, id);
      const gate = order.gates.get(id);
      if (!gate) return;
      const { operator, span } = graph.nodes[id];
      const queue = new Queue(gate, `the next item for ${operator.name} at ${placeOf(span)}`);
      this.queues.push(queue);
      for (const rule of gated) this.queueOf.set(rule, queue);
    });
    this.held = new Set(this.queueOf.keys());
    if (order.unvaried !== undefined) choices.forgo?.(order.unvaried);
  }

  hold(rule: Rule, [arrived]: readonly Fact[], conclude: () => void): void {
    this.queueOf.get(rule)?.add(arrived, conclude);
  }

  isHolding(rule: Rule): boolean {
    return this.queueOf.get(rule)?.isEmpty === false;
  }

  release(): boolean {
    return releaseOne(this.queues, this.choices);
  }

  isStopped(rule: Rule): boolean {
    return this.stopped.size > 0 && this.stopped.has(this.nodeOf.get(rule) ?? -1);
  }

  survives(rule: Rule, error: unknown): boolean {
    if (this.choices instanceof FirstChoices) return false;
    const node = this.nodeOf.get(rule);
    if (node === undefined || !(error instanceof Panic || error instanceof Exit)) return false;
    const status = error instanceof Exit ? error.status : error.exit;
    if (!this.endings.has(status)) this.endings.set(status, error);
    for (const other of stoppedBy(this.graph, this.order, node)) this.stopped.add(other);
    return true;
  }

  /** Throws a panic or an exit that was put off. */
  endTick(): void {
    const endings = [...this.endings.values()];
    if (endings.length === 0) return;
    throw endings[endings.length > 1 ? this.choices.pick(endings.length, "what ends the run") : 0];
  }
}
