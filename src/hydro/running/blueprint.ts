/** What all the schedules of a plan share. */
import { Panic } from "../../base/errors.js";
import type { RunningFlow } from "../../flow/running/flow.js";
import type { Run } from "../../world/run.js";
import { graphsOf, type ClockGraph } from "../plan/graphs.js";
import type { Plan, Site } from "../plan/plan.js";

export interface Blueprint {
  readonly plan: Plan;
  readonly graphs: readonly ClockGraph[];
  /** Of each cluster. */
  readonly sizes: ReadonlyMap<Site, number>;
  /** By member. Each schedule restarts those of the one before. */
  readonly flows: ReadonlyMap<ClockGraph, RunningFlow[]>;
}

declare module "../../world/run.js" {
  interface Run {
    /** Whoever only wants to see the run's graphs is handed them here, and throws to end it. */
    readonly inspectGraphs?: (graphs: readonly ClockGraph[]) => never;
  }
}

export function blueprintOf(plan: Plan, sizes: Blueprint["sizes"], run: Run): Blueprint {
  const graphs = graphsOf(plan);
  run.inspectGraphs?.(graphs);
  const unsized = graphs.find(({ clock: { site } }) => site.kind === "cluster" && !sizes.has(site));
  if (unsized) throw new Panic("this cluster has not been given a size", unsized.clock.span);
  return { plan, graphs, sizes, flows: new Map(graphs.map((graph) => [graph, []])) };
}
