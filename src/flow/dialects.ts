/** The flow dialects of spec/dialects.toml, as the build leaves them. */
import compiled from "../generated/flow-dialects.js";

export interface Dialect extends Flags {
  readonly name: string;
  /** The crate that programs import. */
  readonly crate: string;
  readonly versions: readonly Versions[];
  readonly engine: FlowEngine;
  /** The ids of its engine's known bugs. */
  readonly deviations: readonly string[];
}

/** What a dialect says of whole flows. What it says of each operator is on that operator's page. */
export interface Flags {
  /** The type of a flow, as a path within the crate. */
  readonly flowType: string;
  /** The crate's name in earlier releases that this dialect also serves. */
  readonly formerCrate?: string;
  /** The macros that make a flow. The first is the usual one. */
  readonly macros: readonly string[];
  /** The persistence of an operator that is given none, unless its page says otherwise. */
  readonly persistence: "tick" | "static";
  /** Whether a cycle may have no delay on it. */
  readonly cyclesWithinTick: boolean;
  /** Whether it has `loop` blocks, with their persistence `'loop` and `'none`. */
  readonly loops: boolean;
  /**
   * Whether `#name` refers to a handoff, and not to an operator's state. Such an engine has no
   * strata, and a program cannot name its subgraphs.
   */
  readonly handoffs?: boolean;
  /** Whether it is an error to name a port that no arrow uses. */
  readonly refusesUnusedPorts: boolean;
  /** The operator that carries items into the next tick. */
  readonly delay: string;
  /** Whether all operators share one copy of each variable that the flow captures. */
  readonly sharedCaptures: boolean;
  /** Whether `run_tick` and its kin are `async`, beside `_sync` forms. */
  readonly asyncTicks: boolean;
  /**
   * The pages of the operators that schedule themselves for every tick: `always`, or `ifKept`, when
   * their state outlasts a tick. An engine that runs all of a flow in each tick has no such lists.
   */
  readonly rescheduled?: Readonly<Record<"always" | "ifKept", readonly string[]>>;
  /** Whether a tick's number is a `TickInstant`, and not a `usize`. */
  readonly tickInstants: boolean;
  /**
   * Whether the crate's library is as in the Hydroflow book: it has the first release of `lattices`,
   * no TCP peers and no settings for drawing a graph, and its sinks need no `LocalSet`.
   */
  readonly bookLibrary: boolean;
  /** The module from which generated programs import `Fold`, `Reduce` and the joins' strategies. */
  readonly pullModule: string;
  /** Whether generated programs give a fused join `Fold::new(..)`, and not `Fold(..)`. */
  readonly fusedByNew: boolean;
  /** The operators that the engine has and burn-ref lacks. */
  readonly unsupported: readonly string[];
}

/** The minor versions of a crate that select a dialect. Without `to`, the range has no end. */
export interface Versions {
  readonly crate: string;
  readonly major: number;
  readonly from: number;
  readonly to?: number;
}

/** A dialect's real implementation. spec/dialects.toml explains each key. */
export interface Engine {
  readonly crate: string;
  readonly release: string;
  readonly edition: string;
  readonly pins?: Readonly<Record<string, string>>;
  readonly unavailable?: string;
}

export interface FlowEngine extends Engine {
  readonly macroCrate: string;
  readonly languageCrate: string;
  readonly macroRelease?: string;
}

const { all, assumed } = compiled as { all: readonly Dialect[]; assumed: readonly string[] };

/** Oldest first. */
export const dialects = all;

/** Those that a program is tried in when it names none, likeliest first. */
export const assumedDialects = assumed.flatMap((name) => dialectNamed(name) ?? []);

/** Whether the engine runs a flow's parts as they get work, and not all of them in each tick. */
export function hasScheduler({ rescheduled }: Dialect): boolean {
  return rescheduled !== undefined;
}

export function dialectNamed(name: string | undefined): Dialect | undefined {
  return dialects.find((it) => it.name === name);
}

/** Whether its `loop` blocks are those of spec/early-loops.md. */
export function hasEarlyLoops(dialect: Dialect): boolean {
  return dialect.loops && hasScheduler(dialect);
}
