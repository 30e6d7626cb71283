/** Divides a tick of a flow with loops into passes, each of which a search takes as it would a tick. */
import type { Choices } from "../../world/choices.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { entriesOf, nodesIn, type Block, type Loop } from "../graph/loops.js";
import type { Execution } from "../machine/machine.js";
import type { Guide } from "./guide.js";
import type { Item, Line } from "./items.js";
import type { FlowLessons } from "./lessons.js";
import { stagesOf, type Stage } from "./stages.js";

export interface Pass {
  readonly block: Block;
  /** The operators that may step. */
  readonly nodes: ReadonlySet<number>;
  /** What earlier passes have left for them. */
  readonly items: readonly Item[];
}

/** Runs a pass, or else the whole flow, and gives the items that are left for later passes. */
type Pursuer = (pass?: Pass) => readonly Item[];

export class Passes {
  private readonly graph: FlowGraph;
  private readonly stages = new Map<Block, readonly Stage[]>();
  private waiting: readonly Item[] = [];

  constructor(
    private readonly lessons: FlowLessons,
    private readonly guide: Guide,
    private readonly choices: Choices,
    private readonly execute: Execution,
  ) {
    this.graph = lessons.graph;
  }

  runTick(pursue: Pursuer): void {
    if (this.graph.nodes.some(({ loop }) => loop)) this.runOnce(undefined, pursue);
    else pursue();
  }

  private runOnce(block: Block, pursue: Pursuer): void {
    const { graph, stages } = this;
    if (!stages.has(block))
      stages.set(block, stagesOf(this.lessons, block, this.choices, this.guide.lead !== undefined));
    // A delay emits in the block's first pass, and takes its items in whichever brings them.
    const delays = nodesIn(graph, block).filter((id) => graph.nodes[id].operator.facts.delays);
    for (const stage of stages.get(block) ?? []) {
      if ("span" in stage) {
        this.runLoop(stage, pursue);
        continue;
      }
      const own = [...delays, ...stage];
      const fed = own.flatMap((id) => graph.outputs[id].map(({ to }) => to.node));
      const exits = fed.filter((id) => graph.nodes[id].operator.facts.leaves);
      const nodes = new Set([...own, ...exits]);
      const items = this.remove(({ edge }) => nodes.has(edge.to.node));
      this.waiting = [...this.waiting, ...pursue({ block, nodes, items })];
    }
  }

  private runLoop(loop: Loop, pursue: Pursuer): void {
    const entries = entriesOf(this.graph, loop);
    const hasItems = (entry: Edge) => this.waiting.some(({ edge }) => edge === entry);
    for (const execution = this.execute(loop, hasItems); !execution.next().done;) {
      const rest = loop.repeats ? entries.flatMap((entry) => this.splitOff(entry)) : [];
      this.runOnce(loop, pursue);
      this.waiting = [...this.waiting, ...rest];
    }
    this.remove(({ edge }) => entries.includes(edge));
  }

  /** The documents let a `batch` keep back the end of its input. No witness may rest on that. */
  private splitOff(entry: Edge): Item[] {
    const { name, facts } = this.graph.nodes[entry.to.node].operator;
    const items = this.waiting.filter(({ edge }) => edge === entry);
    const { lead, lessons } = this.guide;
    if (!facts.splits || items.length < 2) return [];
    if (!lead) lessons.hasUncutBatch = true;
    else if (lead.isHasty) lead.hasSkipped = true;
    if (!lead || lead.isHasty) return [];
    const kept = new Set<Item>();
    const cut = new Set<Line | undefined>();
    for (const item of items.toReversed()) {
      const mayKeep = kept.size < items.length - 1 && !(item.line && cut.has(item.line));
      if (mayKeep && this.choices.pick(2, "where a batch is split") === 1) kept.add(item);
      else cut.add(item.line);
    }
    if (kept.size > 0) lead.suppose(`\`${name}\` may split its items among iterations`);
    return this.remove((item) => kept.has(item));
  }

  private remove(isWanted: (item: Item) => boolean): Item[] {
    const removed = this.waiting.filter(isWanted);
    this.waiting = this.waiting.filter((item) => !isWanted(item));
    return removed;
  }
}
