/** What a dialect says of whole flows. What it says of each operator is on that operator's page. */
export interface Dialect {
  readonly name: string;
  /** The crate that programs import, and the type of a flow in it. */
  readonly crate: string;
  readonly flowType: string;
  /** The crate's name in earlier releases that this dialect also serves. */
  readonly formerCrate?: string;
  readonly macros: readonly string[];
  /** The persistence of an operator that is given none, unless its page says otherwise. */
  readonly persistence: "tick" | "static";
  readonly cyclesWithinTick: boolean;
  /** Whether it has `loop` blocks, with their persistence `'loop` and `'none`. */
  readonly loops: boolean;
  readonly refusesUnusedPorts: boolean;
  /** The operator that carries items into the next tick. */
  readonly delay: string;
  /** Whether all operators share one copy of each variable that the flow captures. */
  readonly sharedCaptures: boolean;
  /** Whether `run_tick` and its kin are `async`, beside `_sync` forms. */
  readonly asyncTicks: boolean;
  /** Whether a tick's number is a `TickInstant`, and not a `usize`. */
  readonly tickInstants: boolean;
  /** The operators that the engine has and burn-ref lacks. */
  readonly unsupported: readonly string[];
}

const loopOperators = [
  "all_iterations",
  "all_once",
  "batch",
  "next_iteration",
  "prefix",
  "repeat_n",
];

/** Oldest first. */
export const dialects: readonly Dialect[] = [
  {
    name: "hydroflow-0.1",
    crate: "hydroflow",
    flowType: "scheduled::graph::Hydroflow",
    macros: ["hydroflow_syntax"],
    persistence: "static",
    cyclesWithinTick: true,
    loops: false,
    refusesUnusedPorts: false,
    delay: "next_tick",
    sharedCaptures: false,
    asyncTicks: false,
    tickInstants: false,
    unsupported: [],
  },
  {
    name: "dfir-0.14",
    crate: "dfir_rs",
    flowType: "scheduled::graph::Dfir",
    formerCrate: "hydroflow",
    macros: ["dfir_syntax", "hydroflow_syntax"],
    persistence: "tick",
    cyclesWithinTick: true,
    loops: true,
    refusesUnusedPorts: true,
    delay: "defer_tick",
    sharedCaptures: false,
    asyncTicks: false,
    tickInstants: true,
    unsupported: [...loopOperators, "py_udf"],
  },
  {
    name: "dfir-0.16",
    crate: "dfir_rs",
    flowType: "scheduled::context::Dfir",
    macros: ["dfir_syntax"],
    persistence: "tick",
    cyclesWithinTick: false,
    loops: false,
    refusesUnusedPorts: true,
    delay: "defer_tick",
    sharedCaptures: true,
    asyncTicks: true,
    tickInstants: true,
    unsupported: loopOperators,
  },
];
