/** When a loop fires, and when the state in it is forgotten. This is spec/loops.md as code. */
import { Unsupported } from "../../base/errors.js";
import { checkLimit } from "../../base/limits.js";
import type { Run } from "../../world/run.js";
import { hasEarlyLoops } from "../dialects.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { entriesOf, loopsAround, loopsOf, nodesIn, type Block, type Loop } from "../graph/loops.js";
import type { Lifespan } from "../operators.js";
import { Parts } from "./parts.js";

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
  /** Only a flow with the loops of spec/early-loops.md has these. */
  readonly parts: Parts | undefined;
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
    if (this.clocks.size > 0 && hasEarlyLoops(graph.dialect)) this.parts = new Parts(graph, run);
  }

  /** One execution of a loop. The caller runs the body once for each iteration that this yields. */
  *iterations(loop: Loop, hasItems: (entry: Edge) => boolean): Generator<number, void> {
    const clock = this.clocks.get(loop) as Clock;
    if (this.parts) return yield* this.earlyIterations(loop, this.parts, hasItems);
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

  /** An outermost loop has one execution, which each tick takes up where the last left it. */
  private *earlyIterations(loop: Loop, parts: Parts, hasItems: (entry: Edge) => boolean) {
    const clock = this.clocks.get(loop) as Clock;
    let goesOn = clock.total === 0;
    for (let count = 0; goesOn || clock.entries.some(hasItems); count++) {
      checkLimit(this.run.limits, "iterations", count + 1, loop.span);
      this.run.step();
      clock.iteration = loop.parent ? count : clock.total;
      if (clock.iteration > 0) clock.entries.filter(hasItems).forEach(this.requireUnbounded, this);
      clock.total++;
      parts.begin(loop, hasItems);
      yield clock.iteration;
      goesOn = parts.end(loop);
      for (const id of clock.nodes) {
        this.memory.endIteration(id);
        if (this.graph.nodes[id].operator.persistence[0] === "tick") this.memory.forget(id, []);
      }
    }
    if (loop.parent) this.end("loop", clock);
  }

  private requireUnbounded({ to }: Edge): void {
    const { operator, span } = this.graph.nodes[to.node];
    if (operator.facts.splits) return;
    const fault = `an item that reaches \`${operator.name}\` after its loop's first iteration`;
    throw new Unsupported(`${fault} is not supported`, span, [
      "help: bring it in with `batch()`, and put this operator in a nested loop",
    ]);
  }

  askAgain(loop: Loop): void {
    (this.clocks.get(loop) as Clock).isAsked = true;
  }

  /** Says whether some loop has asked for an iteration that only another tick can give it. */
  endTick(): boolean {
    let isAsked = false;
    this.parts?.endTick();
    for (const clock of this.clocks.values()) {
      this.end("tick", clock);
      isAsked ||= clock.isAsked;
    }
    return isAsked;
  }

  iterationOf(block: Block): number {
    return (block && this.clocks.get(block)?.iteration) ?? 0;
  }

  /** The iteration of each loop around a block, from the outermost in. */
  iterationsOf(block: Block): number[] {
    return loopsAround(block)
      .map((loop) => this.iterationOf(loop))
      .reverse();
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
