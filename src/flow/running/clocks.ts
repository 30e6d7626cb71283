/** When a loop fires, and when the state in it is forgotten. This is spec/loops.md as code. */
import { checkLimit } from "../../base/limits.js";
import type { Run } from "../../world/run.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { entriesOf, loopsOf, nodesIn, type Block, type Loop } from "../graph/loops.js";
import type { Lifespan } from "../operators.js";

/** What holds the state of a flow's nodes. */
export interface Memory {
  endIteration(id: number): void;
  /** Empties relations that are kept from one iteration to the next. */
  forget(id: number, relations: readonly string[]): void;
}

interface Clock {
  readonly entries: readonly Edge[];
  readonly nodes: readonly number[];
  /** The iteration that is running, or ran last. Each execution counts from 0. */
  iteration: number;
  /** How many iterations have ever begun. */
  total: number;
  /** An operator concluded `again` in the latest iteration. */
  isAsked: boolean;
}

export class Clocks {
  private readonly clocks = new Map<Loop, Clock>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly run: Run,
    private readonly memory: Memory,
  ) {
    for (const loop of loopsOf(graph)) {
      const [entries, nodes] = [entriesOf(graph, loop), nodesIn(graph, loop)];
      this.clocks.set(loop, { entries, nodes, iteration: 0, total: 0, isAsked: false });
    }
  }

  /** One execution of a loop. The caller runs the body once for each iteration that this yields. */
  *iterations(loop: Loop, hasItems: (entry: Edge) => boolean): Generator<number, void> {
    const clock = this.clocks.get(loop) as Clock;
    const fires = (count: number) =>
      clock.isAsked ||
      (clock.entries.length === 0 && count === 0) ||
      clock.entries.some((entry) => {
        const { enters } = this.graph.nodes[entry.to.node].operator.facts;
        return enters === "always" ? count === 0 : enters === "with items" && hasItems(entry);
      });
    for (let count = 0; (count === 0 || loop.repeats) && fires(count); count++) {
      checkLimit(this.run.limits, "iterations", count + 1, loop.span);
      this.run.step();
      [clock.iteration, clock.isAsked] = [count, false];
      clock.total++;
      yield count;
      for (const id of clock.nodes) this.memory.endIteration(id);
    }
    this.end("loop", clock);
  }

  askAgain(loop: Loop): void {
    (this.clocks.get(loop) as Clock).isAsked = true;
  }

  /** Says whether some loop has asked for an iteration that only another tick can give it. */
  endTick(): boolean {
    let isAsked = false;
    for (const clock of this.clocks.values()) {
      this.end("tick", clock);
      isAsked ||= clock.isAsked;
    }
    return isAsked;
  }

  iterationOf(block: Block): number {
    return (block && this.clocks.get(block)?.iteration) ?? 0;
  }

  /** Tells an iteration from all others of the loop. */
  serialOf(loop: Loop): number {
    return (this.clocks.get(loop) as Clock).total;
  }

  private end(span: Lifespan, { nodes }: Clock): void {
    for (const id of nodes) {
      const { lifespans, facts } = this.graph.nodes[id].operator;
      if (!lifespans.includes(span)) continue;
      const held = facts.holds ?? facts.keeps ?? [];
      this.memory.forget(
        id,
        held.filter((_, i) => lifespans[i] === span),
      );
    }
  }
}
