/** How `explain` and `timeline` see the flows of a run. */
import type { Time } from "../../base/time.js";
import type { Observer } from "../../datalog/observer.js";
import { watching } from "../../rust/runtime/touch.js";
import type { FlowGraph } from "../graph/graph.js";
import type { Block, Loop } from "../graph/loops.js";
import type { LoweredNode } from "../lower.js";

export interface WatchedFlow {
  readonly graph: FlowGraph;
  readonly nodes: readonly LoweredNode[];
  /** The nodes whose closures have so far used state that some closure changed. */
  readonly stateful: ReadonlySet<number>;
  /** In Hydro, the process, member or tick that this flow is. */
  readonly location?: string;
  /** The time now, by the clocks of the loops around a block. */
  timeIn(block: Block): Time;
}

export interface FlowObserver extends Observer {
  aroundTick(tick: number, body: () => void): void;
  aroundIteration?(loop: Loop, body: () => void): void;
}

/** Finds the nodes whose calls may depend on earlier calls, which an explanation cannot trace. */
export class StateUsers {
  readonly nodes = new Set<number>();
  private readonly changed = new WeakSet<object>();

  /** Gives what to run each call of a node's closures in. */
  around(id: number): <T>(call: () => T) => T {
    const touched = (state: object, _born: number, changes: boolean) => {
      if (changes) this.changed.add(state);
      if (this.changed.has(state)) this.nodes.add(id);
    };
    return (call) => watching({ touched }, call);
  }
}

/** Gives an observer for each flow that a run starts. */
export type Watcher = (flow: WatchedFlow) => FlowObserver;

declare module "../../world/run.js" {
  interface Run {
    watchFlow?: Watcher;
  }
}
