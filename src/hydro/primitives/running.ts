/** What the pages of spec/hydro call while a system runs, and to start the simulator. */
import type { Compound } from "../../datalog/term.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { resumable } from "../../rust/runtime/future.js";
import { Sequence, type Callable, type Data, type Value } from "../../rust/runtime/value.js";
import { option } from "../../rust-lib/std/option.js";
import { awaitLocally } from "../../rust-lib/tasks/executors.js";
import type { Channel, Clock, Plan, Site } from "../plan/plan.js";
import { Discarded } from "../running/attempt.js";
import { noteCount, usesOfResult } from "../running/counts.js";
import { ask, awaitAnswer } from "../running/requests.js";
import { simulate } from "../running/simulator.js";
import { blueprintOf } from "../running/blueprint.js";
import { systemOf } from "../running/system.js";
import { callSite } from "./building.js";
import { nameOfTag } from "./tags.js";

/** Sizes by cluster, from a `Vec<(Clock, usize)>`. A later entry wins. */
export function sizesOf(sizes: Sequence): Map<Site, number> {
  const pairs = [...sizes.items].map((pair) => (pair as Compound).args as [Clock, bigint]);
  return new Map(pairs.map(([clock, size]) => [clock.site, Number(size)]));
}

function receiving(kind: "pull" | "observe") {
  return (port: Channel, member: bigint) =>
    resumable(function* (run) {
      return option(yield* awaitAnswer(run, { kind, port, member: Number(member) }));
    });
}

function noting(kind: "whole" | "pause") {
  return (port: Channel, member: bigint, { run }: Call) =>
    void ask(run, { kind, port, member: Number(member) });
}

function waiting(kind: "settle" | "quiesce") {
  return resumable(function* (run) {
    return (yield* awaitAnswer(run, { kind })) as Value;
  });
}

export const runningPrimitives: Library = [
  functions("hydro_primitives", {
    "this_member() -> u32": ({ run }: Call) => BigInt(systemOf(run).member),
    "cluster_size(Clock) -> u32": ({ site }: Clock, { run }: Call) =>
      BigInt(systemOf(run).sizeOf(site)),

    "name_of_tag<T>() -> String": nameOfTag,

    "push(Channel, u32, T)": (port: Channel, member: bigint, item: Value, { run }: Call) =>
      ask(run, { kind: "push", port, member: Number(member), item }),
    "pull<T>(Channel, u32) -> impl Future<Output = Option<T>>": receiving("pull"),
    "observe<T>(Channel, u32) -> impl Future<Output = Option<T>>": receiving("observe"),
    "note_whole(Channel, u32)": noting("whole"),
    "note_pause(Channel, u32)": noting("pause"),
    "settle() -> impl Future<Output = bool>": () => waiting("settle"),
    "run_until_quiet() -> impl Future<Output = ()>": () => waiting("quiesce"),
    "is_exhaustive() -> bool": ({ run }: Call) => systemOf(run).simulation?.mode === "exhaustive",
    "either() -> bool": ({ run }: Call) => ask(run, { kind: "either" }),
    "discard()": (call: Call) => {
      throw new Discarded("simulation assumption failed", callSite(call));
    },
    "has_gone_quiet() -> bool": ({ run }: Call) => ask(run, { kind: "hasGoneQuiet" }),

    "search(Plan, Vec<(Clock, usize)>, Option<usize>, impl FnMut() -> F) -> usize": (
      plan: Plan,
      sizes: Sequence,
      samples: Data,
      body: Callable,
      call: Call,
    ) => {
      const [{ run }, site] = [call, callSite(call)];
      const blueprint = blueprintOf(plan, sizesOf(sizes), run);
      const fuzz = samples.args.length > 0 ? Number(samples.args[0]) : undefined;
      const search = {
        mode: fuzz === undefined ? "exhaustive" : "fuzz",
        iterations: fuzz,
      } as const;
      const uses = fuzz === undefined ? usesOfResult(site, run) : [];
      const drive = () => void awaitLocally(body(), run);
      const schedules = simulate(blueprint, drive, run, { ...search, isCounted: uses.length > 0 });
      noteCount(run, uses, schedules);
      return BigInt(schedules);
    },
    "run_script(Plan, Vec<(Clock, usize)>, impl FnOnce() -> F)": (
      plan: Plan,
      sizes: Sequence,
      body: Callable,
      { run }: Call,
    ) => {
      const blueprint = blueprintOf(plan, sizesOf(sizes), run);
      simulate(blueprint, () => void awaitLocally(body(), run), run, { mode: "deterministic" });
    },
  }),
];
