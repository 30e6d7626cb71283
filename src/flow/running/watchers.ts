/** How `explain` and `timeline` see the flows of a run. */
import type { Observer } from "../../datalog/observer.js";
import type { FlowGraph } from "../graph/graph.js";
import type { LoweredNode } from "../lower.js";

export interface WatchedFlow {
  readonly graph: FlowGraph;
  readonly nodes: readonly LoweredNode[];
  /** The nodes whose functions can tell what was called before them. */
  readonly stateful: ReadonlySet<number>;
  /** In Hydro, the process, member or tick that this flow is. */
  readonly location?: string;
}

export interface FlowObserver extends Observer {
  aroundTick(tick: number, body: () => void): void;
}

/** Gives an observer for each flow that a run starts. */
export type Watcher = (flow: WatchedFlow) => FlowObserver;

declare module "../../world/run.js" {
  interface Run {
    watchFlow?: Watcher;
  }
}
