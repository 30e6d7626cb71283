/** Saves a flow between two ticks, and names the state that it is in. */
import type { Term } from "../../datalog/term.js";
import { relationOf } from "../../flow/lower.js";
import { Cell } from "../../flow/running/cells.js";
import type { FlowState, RunningFlow } from "../../flow/running/flow.js";
import type { Value } from "../../rust/runtime/value.js";
import type { ClockGraph } from "../plan/graphs.js";
import type { Names } from "./names.js";

export interface SavedFlow {
  readonly state: FlowState;
  readonly cells: ReadonlyMap<Cell, Value>;
  /** Two states with one name do the same from here on. */
  readonly name: number;
  /** Two with one of these differ only in the order of items that have none by their type. */
  readonly looseName: number;
}

/** Of its clock, Hydro's pages only ever ask whether it is at the first tick. */
export function saveFlow(flow: RunningFlow, of: ClockGraph, names: Names): SavedFlow {
  const state = flow.save();
  const { inbox, kept, folded } = state.engine;
  const cells = new Map<Cell, Value>();
  const term = (it: Term | undefined) => {
    if (!(it instanceof Cell)) return it === undefined ? "" : names.of(it);
    cells.set(it, it.get());
    return `&${names.of(it.get())}`;
  };
  const row = (terms: readonly (Term | undefined)[]) => terms.map(term).join();

  const held = [
    state.wantsTick,
    ...state.hosts.map(({ total, state, initial }) => row([total, state, initial])),
    ...kept.map(([, facts]) => facts.map(({ args }) => row(args)).join(" ")),
    ...folded.map(([, groups]) => groups.map((it) => row([...it.key, it.accumulator])).sort()),
  ].join(";");

  const bags = bagsOf(of);
  const deferred = inbox.map(([{ relation }, args]) => ({
    relation: relation.name,
    text: `${relation.name} ${row(args)}`,
  }));
  const texts = (rows: typeof deferred) => rows.map(({ text }) => text);
  const loose = [
    ...texts(deferred.filter(({ relation }) => bags.has(relation))).sort(),
    ...texts(deferred.filter(({ relation }) => !bags.has(relation))),
  ];
  return {
    state,
    cells,
    name: names.ofText(`${held}|${texts(deferred).join(";")}`),
    looseName: names.ofText(`${held}|${loose.join(";")}`),
  };
}

export function restoreFlow(flow: RunningFlow, { state, cells }: SavedFlow): void {
  for (const [cell, value] of cells) cell.set(value);
  flow.restore(state);
}

const known = new WeakMap<ClockGraph, ReadonlySet<string>>();

/** The relations that hold deferred items with no order. */
function bagsOf(of: ClockGraph): ReadonlySet<string> {
  let bags = known.get(of);
  if (bags) return bags;
  const ids = [...of.steps.keys()].filter((id) => of.clock.plan.bags.has(of.steps[id]));
  known.set(of, (bags = new Set(ids.map((id) => relationOf(of.graph, id, "out")))));
  return bags;
}
