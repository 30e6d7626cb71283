/** The part of the catalogue that a release has, and that its simulator runs. */
import { catalogue } from "./catalogue.js";
import type { Operator } from "./operator.js";
import { matches, shapesOf, type HydroSketch } from "./sketch.js";

export interface Repertoire {
  readonly operators: readonly Operator[];
  /** Whether a test can send to the members of a cluster, and read from them. */
  readonly hasClusterPorts: boolean;
}

// prettier-ignore
const notIn015 = new Set([
  // It has no such method, or none for these operands.
  "Stream::partition", "Stream::limit", "Stream::is_empty", "Stream::merge_ordered",
  "Stream::join (bounded)", "Stream::across_ticks", "Stream::broadcast_closed",
  "Stream::send (in order)", "Stream::sliced! (state)", "Stream::sliced! (state_null)",
  "Stream::source_iter (chain)", "Stream::source_iter (anti_join)",
  "Stream::source_iter (each tick)", "Stream::source_iter (fold)",
  "Singleton::equals", "Optional::unwrap_or_default",
  "KeyedStream::keys", "KeyedStream::entries_partially_ordered", "KeyedStream::unique",
  "KeyedStream::enumerate", "KeyedStream::limit", "KeyedStream::sort", "KeyedStream::get",
  "KeyedStream::join_keyed_stream", "KeyedStream::join_keyed_singleton",
  "KeyedStream::lookup_keyed_singleton", "KeyedStream::sliced! (lookup)",
  "KeyedSingleton::join_keyed_singleton",
  // Its simulator stops at a `todo!`.
  "Stream::all_ticks_atomic", "Stream::forward_ref (through an ordering)",
  // Its simulator panics on some schedule of every program: see `round-robin-drops`.
  "Stream::round_robin",
  // Its simulator does not end: see `join-never-rests`.
  "Stream::join", "Stream::source_iter (join)",
]);

/** The simulator of 0.15 can choose an order only in a tick. */
const choosesOrder = /::(assume_ordering|fold \(commutative\))$/;

const inTick = (it: Operator): Operator => ({ ...it, takes: [{ ...it.takes[0], clock: "tick" }] });

const earlier: Repertoire = {
  operators: catalogue
    .filter(({ name }) => !notIn015.has(name))
    .map((it) => (choosesOrder.test(it.name) ? inTick(it) : it)),
  hasClusterPorts: false,
};

export function repertoireOf(dialect: string): Repertoire {
  return dialect === "hydro-0.15" ? earlier : { operators: catalogue, hasClusterPorts: true };
}

/** A cut may move a call out of its tick, or an output to the cluster. */
export function keepsToRepertoire({ steps, outputs }: HydroSketch, dialect: string): boolean {
  const { operators, hasClusterPorts } = repertoireOf(dialect);
  const shapes = shapesOf(steps);
  if (!hasClusterPorts && outputs.some((index) => shapes[index].site === "workers")) return false;
  return steps.every(
    (step) =>
      "items" in step ||
      operators.some(
        ({ name, takes }) => name === step.operator && matches(shapes[step.operands[0]], takes[0]),
      ),
  );
}
