/**
 * For each operator whose input may be uncertain, a bound on its output that holds in every order.
 * The pages stay the meaning: src/oracle/rough.test.ts holds these to runs of the definition.
 */
import { tuple } from "../../datalog/term.js";
import type { Value } from "../../rust/runtime/value.js";
import { awaitedBy } from "../graph/access.js";
import type { FlowGraph } from "../graph/graph.js";
import { foldsByValue } from "../operators.js";
import { fold, foldWithNoReplay, keyedFold, latticeFold, scan, state } from "./folds.js";
import { batchOf, chained, interleaved, nothing, part } from "./items.js";
import { always, antiJoin, byKey, join, multisetDelta, persistMut, unique } from "./joins.js";
import type { Bound } from "./operator.js";
import { chainFirstN, crossSingleton, deferSignal, enumerate } from "./sequences.js";
import { persist, sortByKey, zip, zipLongest } from "./sequences.js";

const itself = (item: Value) => item;
const keyOf = (pair: Value) => part(pair, 0);
const chain: Bound = (node) => () => chained(node.inputs());
const [left, right] = [["0", "left"] as const, ["1", "right"] as const];

/** By the name of the operator's page. */
const bounds: Readonly<Record<string, Bound | undefined>> = {
  anti_join: antiJoin(keyOf),
  anti_join_multiset: antiJoin(keyOf),
  chain,
  chain_first_n: chainFirstN,
  cross_join: join(always, left, right),
  cross_join_multiset: join(always, left, right),
  cross_singleton: crossSingleton,
  defer_signal: deferSignal,
  difference: antiJoin(itself),
  difference_multiset: antiJoin(itself),
  enumerate,
  fold,
  fold_keyed: (node) => keyedFold(node, "in", "total", "fold"),
  fold_no_replay: foldWithNoReplay,
  handoff: chain,
  join: join(byKey, left, right),
  join_fused: join(byKey, [...left, "lhs"], [...right, "rhs"]),
  join_fused_lhs: join(byKey, [...left, "lhs"], right),
  join_fused_rhs: join(byKey, left, [...right, "rhs"]),
  join_multiset: join(byKey, left, right),
  join_multiset_half: join(byKey, ["probe", "probed"], ["build", "built"]),
  lattice_fold: latticeFold,
  lattice_reduce: latticeFold,
  multiset_delta: multisetDelta,
  next_stratum: chain,
  null: () => () => nothing,
  persist,
  persist_mut: persistMut(itself, ({ args }) => args[0]),
  persist_mut_keyed: persistMut(keyOf, ({ args }) => tuple(...args)),
  reduce: fold,
  reduce_keyed: (node) => keyedFold(node, "in", "total", "reduce"),
  reduce_no_replay: foldWithNoReplay,
  scan,
  sort: (node) => () => batchOf(node.now().items),
  sort_by_key: sortByKey,
  state,
  state_by: state,
  union: (node) => () => interleaved(node.inputs()),
  unique,
  zip,
  zip_longest: zipLongest,
};

/** The bounds are those of dfir's operators. Hydroflow's differ, and it is known by its `fold`. */
export function boundOf({ dialect, nodes, inputs }: FlowGraph, id: number): Bound | undefined {
  const { page, persistence, outputs } = nodes[id].operator;
  const isMutableFold = page === "fold_keyed" && persistence[0] === "mutable";
  const hasManyPorts = Object.keys(outputs.items).length > 1;
  if (foldsByValue(dialect) || isMutableFold || hasManyPorts) return undefined;
  return inputs[id].length > 0 && awaitedBy(nodes[id]).length === 0 ? bounds[page] : undefined;
}
