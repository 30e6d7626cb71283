/** Spells a sketch out as a flow graph, with its adapters, tees and sinks. */
import { buildGraph } from "../../flow/graph/graph.js";
import type { FlowGraph, FlowNode, Link, LinkEnd } from "../../flow/graph/graph.js";
import { catalogueOf, nowhere, type Catalogue } from "./catalogue.js";
import type { Call, Recipe } from "./recipes/recipe.js";
import { dialectOf, sameOutlet, type FlowSketch, type Outlet, type Step } from "./sketch.js";

export interface Circuit {
  readonly graph: FlowGraph;
  /** What each node of the graph was made from. */
  readonly parts: readonly Part[];
}

export interface Part {
  readonly call: Recipe;
  readonly step: Step;
  readonly lifetimes: readonly string[];
}

interface Terminals {
  readonly inputs: readonly LinkEnd[];
  readonly outputs: readonly LinkEnd[];
}

export function prints({ call }: Part): boolean {
  return call.page === "for_each" || call.page === "inspect";
}

/** Throws `Invalid` for a cycle that the dialect refuses. */
export function circuitOf(sketch: FlowSketch): Circuit {
  const dialect = dialectOf(sketch);
  const wiring = new Wiring(catalogueOf(dialect));
  const terminals = sketch.steps.map((step) => wiring.place(step));
  const readersOf = (outlet: Outlet) =>
    sketch.steps.flatMap(({ inputs }, i) =>
      terminals[i].inputs.filter((_, input) => sameOutlet(inputs[input], outlet)),
    );
  sketch.steps.forEach((step, i) => {
    terminals[i].outputs.forEach((from, output) => {
      wiring.distribute(step, from, readersOf({ step: step.id, output }));
    });
  });
  return { graph: buildGraph(dialect, wiring.nodes, wiring.links), parts: wiring.parts };
}

class Wiring {
  readonly nodes: FlowNode[] = [];
  readonly parts: Part[] = [];
  readonly links: Link[] = [];

  constructor(private readonly catalogue: Catalogue) {}

  place(step: Step): Terminals {
    const entry = this.catalogue.entry(step.recipe);
    const main = this.add(step, entry, step.lifetimes);
    const at = (port: string) => ({ ...main, port: port || undefined });
    const inputs = entry.inputs.map((port, i) => this.before(step, entry.before?.[i], at(port)));
    const outputs = entry.outputs.map((port) => this.after(step, at(port), entry.after));
    const readers = entry.reader ? [this.add(step, entry.reader, [], [main])] : [];
    return { inputs: [...inputs, ...readers], outputs: [...outputs, ...readers] };
  }

  distribute(step: Step, from: LinkEnd, readers: readonly LinkEnd[]): void {
    if (readers.length === 0) this.after(step, from, { page: "for_each" });
    const needsTee = readers.length > 1 && this.parts[from.node].call.page !== "tee";
    const source = needsTee ? this.after(step, from, { page: "tee" }) : from;
    for (const to of readers) this.links.push({ from: source, to });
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
  ): LinkEnd {
    this.parts.push({ call, step, lifetimes });
    this.nodes.push({
      operator: this.catalogue.operator(call, lifetimes),
      references,
      span: nowhere,
    });
    return { node: this.nodes.length - 1, span: nowhere };
  }
}
