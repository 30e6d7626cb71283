/**
 * Which parts of a `loop` block run in an iteration, in dfir-0.14 and dfir-0.15. A part is one of
 * the engine's subgraphs, and runs only if an item reaches it. See spec/early-loops.md.
 */
import { components } from "../../base/components.js";
import { Unsupported } from "../../base/errors.js";
import type { HostFunction } from "../../datalog/host.js";
import { unit } from "../../rust/runtime/value.js";
import type { Run } from "../../world/run.js";
import { isBarrier, upstreamOf } from "../graph/cycles.js";
import type { Edge, FlowGraph } from "../graph/graph.js";
import { handoffsOf } from "../graph/handoffs.js";
import type { Loop } from "../graph/loops.js";

interface Part {
  readonly loop: Loop;
  readonly nodes: readonly number[];
  /** The edges from outside the loop, into a `next_iteration`, and from other parts. */
  readonly entries: readonly Edge[];
  readonly delayed: readonly Edge[];
  readonly others: readonly Edge[];
  isAwake: boolean;
  /** It will run in the next iteration, whatever reaches it then. */
  isDue: boolean;
  /** It has asked for that iteration itself, or said that one may come. */
  wish?: "demands" | "allows";
  hasRunInTick: boolean;
}

export class Parts {
  /** The edges of which it must hear each item. */
  readonly watched: ReadonlySet<Edge>;
  private readonly partOf = new Map<number, Part>();
  private readonly parts: readonly Part[];
  private readonly used = new Set<Edge>();
  /** The nodes that were let run before anything had reached their parts. */
  private readonly trusted = new Set<number>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly run: Run,
  ) {
    const { nodes, edges, inputs, outputs } = graph;
    const cuts = new Set(handoffsOf(graph));
    const joined = (id: number) =>
      [...inputs[id], ...outputs[id]]
        .filter((edge) => !cuts.has(edge))
        .flatMap(({ from, to }) => [from.node, to.node]);
    this.parts = components([...nodes.keys()], joined).flatMap((members) => {
      const { loop } = nodes[members[0]];
      const incoming = members.flatMap((id) => inputs[id]).filter((edge) => cuts.has(edge));
      const entries = incoming.filter(({ to }) => nodes[to.node].operator.facts.enters);
      const delayed = incoming.filter(({ to }) => nodes[to.node].operator.facts.delays);
      const others = incoming.filter((edge) => !entries.includes(edge) && !delayed.includes(edge));
      const state = { isAwake: false, isDue: true, hasRunInTick: false };
      return loop ? [{ loop, nodes: members, entries, delayed, others, ...state }] : [];
    });
    for (const part of this.parts) for (const id of part.nodes) this.partOf.set(id, part);
    this.watched = new Set(edges.filter(({ from }) => nodes[from.node].loop));
  }

  builtinsOf(id: number): Record<string, HostFunction> {
    return {
      awake: () => this.isAwake(id),
      first_run: () => this.isFirstRunInTick(id),
      repeat: () => {
        this.wish(id, "demands");
        return unit;
      },
    };
  }

  hear(edge: Edge): void {
    this.used.add(edge);
  }

  begin(loop: Loop, hasItems: (entry: Edge) => boolean): void {
    for (const part of this.partsIn(loop)) {
      part.isAwake = part.isDue || part.entries.some(hasItems);
      [part.isDue, part.wish] = [false, undefined];
    }
  }

  /** Whether a node that can emit with no input does so in this iteration. */
  private isAwake(id: number): boolean {
    const part = this.partOf.get(id) as Part;
    if (this.isReached(part)) return true;
    if (this.mayYetBeReached(part, id)) {
      this.trusted.add(id);
      return true;
    }
    this.run.choices.forgo?.("whether an operator runs in an iteration that brings it nothing");
    return false;
  }

  isFirstRunInTick(id: number): boolean {
    return !(this.partOf.get(id) as Part).hasRunInTick;
  }

  wish(id: number, wish: "demands" | "allows"): void {
    const part = this.partOf.get(id) as Part;
    if (part.wish !== "demands") part.wish = wish;
  }

  /** Ends an iteration, and says whether the loop goes on. */
  end(loop: Loop): boolean {
    const { nodes, outputs } = this.graph;
    const parts = this.partsIn(loop);
    const isOpen = (id: number) => nodes[id].operator.facts.splits === true;
    let [isDemanded, isAllowed] = [false, false];
    for (const part of parts) {
      const hasRun = this.isReached(part);
      for (const id of part.nodes) {
        if (this.trusted.delete(id) && !hasRun && outputs[id].some((edge) => this.used.has(edge)))
          throw this.refusal(id, "in an iteration that brings it nothing");
      }
      part.hasRunInTick ||= hasRun;
      part.isDue = part.wish === "demands" || part.delayed.some((edge) => this.used.has(edge));
      isDemanded ||= part.wish === "demands";
      isAllowed ||= hasRun && (part.wish === "allows" || part.nodes.some(isOpen));
    }
    for (const edge of this.used) if (nodes[edge.to.node].loop === loop) this.used.delete(edge);
    const due = parts.find(({ isDue }) => isDue);
    if (!due || isDemanded || isAllowed) return due !== undefined;
    if (parts.some((part) => part.nodes.some(isOpen)))
      throw this.refusal(due.delayed[0].to.node, "on a cycle that no `batch` or `prefix` joins");
    for (const part of parts) part.isDue = false;
    return false;
  }

  endTick(): void {
    for (const part of this.parts) part.hasRunInTick = false;
    this.used.clear();
  }

  private isReached({ isAwake, others }: Part): boolean {
    return isAwake || others.some((edge) => this.used.has(edge));
  }

  /** A node that waits for all of its inputs has seen all that is upstream of it. */
  private mayYetBeReached({ others }: Part, id: number): boolean {
    const { graph } = this;
    const waits = graph.inputs[id].every((edge) => isBarrier(graph, edge));
    const finished = new Set(waits ? [id, ...upstreamOf(graph, id).keys()] : []);
    return others.some(({ to }) => !finished.has(to.node));
  }

  private partsIn(loop: Loop): Part[] {
    return this.parts.filter((part) => part.loop === loop);
  }

  private refusal(id: number, where: string): Unsupported {
    const { operator, span } = this.graph.nodes[id];
    return new Unsupported(`\`${operator.name}\` ${where} is not supported`, span, [
      "note: what the engine does here depends on how it cuts the block into subgraphs",
    ]);
  }
}
