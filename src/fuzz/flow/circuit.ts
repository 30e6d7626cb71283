/** Spells a sketch out as a flow graph, with its adapters, tees and sinks. */
import { Invalid, Unsupported } from "../../base/errors.js";
import { hasEarlyLoops } from "../../flow/dialects.js";
import { lastGroup } from "../../flow/graph/access.js";
import { buildGraph } from "../../flow/graph/graph.js";
import type { FlowGraph, FlowNode, Link, LinkEnd } from "../../flow/graph/graph.js";
import type { Block, Loop } from "../../flow/graph/loops.js";
import { checkLoops } from "../../flow/rust/loops.js";
import { catalogueOf, nowhere, type Catalogue } from "./catalogue.js";
import { gathered } from "./recipes/clocked.js";
import type { Call, Recipe } from "./recipes/recipe.js";
import { dialectOf, isWithin, sameOutlet } from "./sketch.js";
import type { FlowSketch, Outlet, Scope, Step } from "./sketch.js";

export interface Circuit {
  readonly graph: FlowGraph;
  /** What each node of the graph was made from. */
  readonly parts: readonly Part[];
  /** The graph that runs. After the nodes that are written, it has the drains of lent handoffs. */
  readonly running: FlowGraph;
}

export interface Part {
  readonly call: Recipe;
  readonly step: Step;
  readonly lifetimes: readonly string[];
  readonly scope: Scope;
}

/** An input of a step, and the page of the operator by which it enters a loop. */
interface Inlet extends LinkEnd {
  readonly window?: string;
}

interface Terminals {
  readonly main: LinkEnd;
  readonly inputs: readonly LinkEnd[];
  readonly outputs: readonly LinkEnd[];
}

/** How a step's persistence is written in a `loop` block of dfir-0.14 or dfir-0.15. */
const inEarlyLoops: Readonly<Record<string, string | undefined>> = { tick: "none", static: "loop" };

export function prints({ call }: Part): boolean {
  return call.page === "for_each" || call.page === "inspect";
}

/** Throws `Invalid` for a flow that the dialect refuses. */
export function circuitOf(sketch: FlowSketch): Circuit {
  const dialect = dialectOf(sketch);
  const wiring = new Wiring(catalogueOf(dialect), hasEarlyLoops(dialect));
  const terminals = sketch.steps.map((step) => wiring.place(step));
  const readersOf = (outlet: Outlet) =>
    sketch.steps.flatMap(({ inputs, windows }, i) =>
      terminals[i].inputs
        .map((end, input) => ({ ...end, window: windows?.[input] }))
        .filter((_, input) => sameOutlet(inputs[input], outlet)),
    );
  sketch.steps.forEach((step, i) => {
    const holder = sketch.steps.findIndex(({ id }) => id === step.inputs.at(-1)?.step);
    if (holder >= 0) wiring.refer(terminals[i].main, terminals[holder].main);
    terminals[i].outputs.forEach((from, output) => {
      wiring.distribute(step, from, readersOf({ step: step.id, output }));
    });
  });
  if (hasEarlyLoops(dialect) && sketch.steps.some(isOfLoop)) {
    checkLoops(wiring.nodes, wiring.links, dialect);
  }
  const graph = buildGraph(dialect, wiring.nodes, wiring.links);
  return { graph, parts: wiring.parts, running: withDrains(graph, wiring) };
}

function isOfLoop({ scope = [], recipe }: Step): boolean {
  return scope.length > 0 || recipe === "next_iteration";
}

export function validCircuit(sketch: FlowSketch): Circuit | undefined {
  try {
    return circuitOf(sketch);
  } catch (error) {
    if (error instanceof Invalid || error instanceof Unsupported) return undefined;
    throw error;
  }
}

function withDrains(graph: FlowGraph, wiring: Wiring): FlowGraph {
  const { dialect, referenced } = graph;
  if (!dialect.handoffs || referenced.size === 0) return graph;
  const nodes = [...wiring.nodes];
  const links = wiring.links.map((link) => {
    const { node } = link.from;
    if (!referenced.has(node)) return link;
    const operator = catalogueOf(dialect).operator({
      ...wiring.parts[node].call,
      types: ["Drain"],
    });
    const drain = { ...nodes[node], operator, references: [{ ...link.from, group: lastGroup }] };
    return { ...link, from: { ...link.from, node: nodes.push(drain) - 1 } };
  });
  return buildGraph(dialect, nodes, links);
}

class Wiring {
  readonly nodes: FlowNode[] = [];
  readonly parts: Part[] = [];
  readonly links: Link[] = [];
  private readonly loops = new Map<string, Loop>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly hasEarlyLoops: boolean,
  ) {}

  place(step: Step): Terminals {
    const entry = this.catalogue.entry(step.recipe);
    const main = this.add(step, entry.gathers ? gathered : entry, step.lifetimes);
    const at = (port: string) => ({ ...main, port: port || undefined });
    const inputs = entry.inputs.map((port, i) =>
      this.before(step, entry.before?.[i], this.merged(step, entry.merge, at(port))),
    );
    const outputs = entry.outputs.map((port) => this.after(step, at(port), entry.after));
    const readers = entry.reader ? [this.add(step, entry.reader, [], [main])] : [];
    return { main, inputs: [...inputs, ...readers], outputs: [...outputs, ...readers] };
  }

  /** Has `#state` name the holder, if the user's recipe has such a reference. */
  refer(user: LinkEnd, holder: LinkEnd): void {
    const { call, step } = this.parts[user.node];
    if (call.refers === undefined) return;
    if (call.refers !== this.parts[holder.node].call.page) {
      throw new Invalid(`\`${step.recipe}\` needs a \`${call.refers}\``);
    }
    const references = [{ ...holder, isMut: call.mutates, group: step.group }];
    this.nodes[user.node] = { ...this.nodes[user.node], references };
  }

  distribute(step: Step, from: LinkEnd, readers: readonly Inlet[]): void {
    if (readers.length === 0) this.after(step, from, { page: "for_each" });
    const needsTee = readers.length > 1 && this.parts[from.node].call.page !== "tee";
    const source = needsTee ? this.after(step, from, { page: "tee" }) : from;
    for (const { window, ...to } of readers) {
      this.links.push({ from: this.across(source, this.parts[to.node], window), to });
    }
  }

  /** Leaves and enters loops, one at a time, until the items are in the reader's. */
  private across(from: LinkEnd, reader: Part, window = "loop_batch"): LinkEnd {
    const here = this.parts[from.node].scope;
    const isLeaving = !isWithin(reader.scope, here);
    if (!isLeaving && here.length === reader.scope.length) return from;
    const scope = isLeaving ? here.slice(0, -1) : reader.scope.slice(0, here.length + 1);
    // Only a loop at the root may be entered eagerly. An early window is for the reader's own loop.
    const isPlain = this.hasEarlyLoops
      ? scope.length < reader.scope.length
      : window === "batch_eager" && scope.length > 1;
    const entry = isPlain ? "loop_batch" : window;
    const to = this.add(reader.step, { page: isLeaving ? "all_iterations" : entry }, [], [], scope);
    this.links.push({ from, to });
    return this.across(to, reader, window);
  }

  /** Where there are handoffs, the lattice leaves by a port of its own, for a `singleton`. */
  private merged(step: Step, merge: Call | undefined, to: LinkEnd): LinkEnd {
    if (!merge) return to;
    const state = this.add(step, merge, ["static"]);
    const hasPorts = this.catalogue.has("singleton");
    this.links.push({ from: hasPorts ? { ...state, port: "items" } : state, to });
    const named = hasPorts
      ? this.after(step, { ...state, port: "state" }, { page: "singleton" })
      : state;
    const user = this.nodes[to.node];
    this.nodes[to.node] = { ...user, references: [...user.references, named] };
    return state;
  }

  private before(step: Step, call: Call | undefined, to: LinkEnd): LinkEnd {
    if (!call) return to;
    const from = this.add(step, call);
    this.links.push({ from, to });
    return from;
  }

  private after(step: Step, from: LinkEnd, call: Call | undefined): LinkEnd {
    if (!call) return from;
    const to = this.add(step, call);
    this.links.push({ from, to });
    return to;
  }

  private add(
    step: Step,
    call: Recipe,
    lifetimes: readonly string[] = [],
    references: readonly LinkEnd[] = [],
    scope = step.scope ?? [],
  ): LinkEnd {
    const loop = this.blockAt(scope);
    const isEarly = loop && this.hasEarlyLoops;
    const written = isEarly ? lifetimes.map((it) => inEarlyLoops[it] ?? it) : lifetimes;
    const operator = isEarly
      ? this.catalogue.operatorInEarlyLoop(call, written, loop)
      : this.catalogue.operator(call, written, scope.length > 1);
    this.parts.push({ call, step, lifetimes: written, scope });
    this.nodes.push({ operator, references, loop, span: nowhere });
    return { node: this.nodes.length - 1, span: nowhere };
  }

  private blockAt(scope: Scope): Block {
    if (scope.length === 0) return undefined;
    const { loops } = this;
    const parent = this.blockAt(scope.slice(0, -1));
    const repeats = parent !== undefined || this.hasEarlyLoops;
    const fresh = { id: loops.size, parent, repeats, span: nowhere };
    if (!loops.has(scope.join())) loops.set(scope.join(), fresh);
    return loops.get(scope.join());
  }
}
