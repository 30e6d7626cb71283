/** Lowers a finished plan to one flow graph for each clock. */
import { Panic } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { buildGraph, type FlowGraph, type Link } from "../../flow/graph/graph.js";
import { operatorFor, type Operator } from "../../flow/operators.js";
import { mismatchedLocations } from "./plan.js";
import type { Clock, Connection, Plan, Step, Wire } from "./plan.js";

export interface ClockGraph {
  readonly clock: Clock;
  readonly graph: FlowGraph;
  /** By the index of the node. */
  readonly steps: readonly Step[];
  /** By the index of the edge. */
  readonly wires: readonly Wire[];
}

export function plainOperator({ dialect }: Plan, name: string, span: Span): Operator {
  return operatorFor(dialect, { name, lifetimes: [], span });
}

export function graphsOf(plan: Plan): ClockGraph[] {
  for (const { span } of plan.loose) throw new Panic("this cycle is never completed", span);
  const readers = new Map<Wire, Connection[]>(plan.wires.map((wire) => [wire, []]));
  for (const it of plan.connections) readers.set(it.from, [...(readers.get(it.from) ?? []), it]);
  return plan.clocks
    .filter((clock) => clock.leader === clock)
    .map((clock) => graphOf(clock, plan, readers))
    .filter(({ steps }) => steps.length > 0)
    .map((it, index) => ({ ...it, graph: { ...it.graph, name: String(index) } }));
}

/** A wire with several readers gets a `tee`, and one with none a `null`. */
function graphOf(clock: Clock, plan: Plan, readers: ReadonlyMap<Wire, Connection[]>): ClockGraph {
  const steps = plan.steps.filter((step) => step.clock.leader === clock);
  const ids = new Map(steps.map((step, id) => [step, id]));
  const links: Link[] = [];
  const wires: Wire[] = [];

  for (const [wire, connections] of readers) {
    const node = ids.get(wire.step);
    if (node === undefined) continue;
    const { span } = wire.step;
    let from: Link["from"] = { node, port: wire.port, span };
    const linkTo = (node: number, port?: string) => {
      links.push({ from, to: { node, port, span } });
      wires.push(wire);
    };
    if (connections.length !== 1) {
      const operator = plainOperator(plan, connections.length > 0 ? "tee" : "null", span);
      const added = steps.push({ clock, operator, span, binding: () => new Map() }) - 1;
      linkTo(added);
      from = { node: added, span };
    }
    for (const { to, port } of connections) linkTo(ids.get(to) as number, port);
  }

  const nodes = steps.map((step) => {
    const { operator, span } = step;
    const follows = plan.follows.get(step)?.map((earlier) => {
      const node = ids.get(earlier);
      if (node === undefined) throw mismatchedLocations();
      return { node, span };
    });
    return { operator, span, references: [], follows };
  });
  return { clock, graph: buildGraph(plan.dialect, nodes, links), steps, wires };
}
