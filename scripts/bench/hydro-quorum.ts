/** How long an exhaustive test of a majority quorum takes as it grows, and how far each side gets. */
import { join } from "node:path";
import { showNotice } from "../../src/cli/messages.js";
import { hydroDialectNamed, type HydroDialect } from "../../src/hydro/dialects.js";
import { HydroProject } from "../../src/node/engines/hydro-project.js";
import { crateRootOf } from "../../src/node/engines/simulator.js";
import { succeeded, type Child } from "../../src/node/runner/child.js";
import { writeFile } from "../../src/node/runner/scratch.js";
import { readReport } from "../../src/suite/test-report.js";
import { burnRefWithin, median } from "./cost.js";
import type { Measurement, Row } from "./measurement.js";

const dialect = "hydro-0.16";
const limitSeconds = 60;
/** Only the clock should end burn-ref's search. */
const noBudget = ["--max-schedules", "1000000000"];
const outOfMemory = 75;

interface Ladder {
  readonly unit: string;
  readonly sizes: readonly number[];
  sourceAt(size: number): string;
}

const ladders: Ladder[] = [
  {
    unit: "members",
    sizes: [2, 3, 4, 5, 7, 9, 13, 17, 25, 33, 49, 65],
    sourceAt: (members) => quorum(members, 2),
  },
  {
    unit: "writes",
    sizes: [1, 2, 3, 4, 5, 6, 7, 8, 10, 12],
    sourceAt: (writes) => quorum(3, writes),
  },
];

function quorum(members: number, writes: number): string {
  return `use hydro_lang::prelude::*;
use hydro_std::quorum::collect_quorum;

#[test]
fn acknowledged_once() {
    let mut flow = FlowBuilder::new();
    let leader = flow.process::<()>();
    let replicas = flow.cluster::<()>();
    let (client, writes): (_, Stream<u32, _, Unbounded>) = leader.sim_input();
    let stored = writes
        .broadcast_closed(&replicas, TCP.fail_stop().bincode())
        .map(q!(|write| (write, Ok::<(), ()>(()))))
        .send(&leader, TCP.fail_stop().bincode())
        .values();
    let acks = collect_quorum(stored, ${members} / 2 + 1, ${members}).0.sim_output();
    flow.sim().with_cluster_size(&replicas, ${members}).exhaustive(async || {
        client.send_many(0..${writes});
        acks.assert_yields_only_unordered(0..${writes}).await;
    });
}
`;
}

/** Gives the seconds to a verdict, which are infinite past the limit. */
type Side = (source: string) => Promise<number>;

export const hydroQuorums = ladders.map((ladder): Measurement => ({
  name: `quorum-${ladder.unit}`,
  async *rows(runs, folder) {
    const { engine } = hydroDialectNamed(dialect) as HydroDialect;
    const pins = { ...engine.pins, hydro_std: `=${engine.release}` };
    const project = await HydroProject.open({ ...engine, pins }, undefined, showNotice);
    const release = await project.claim();
    try {
      const cargo = cargoIn(project);
      // The first run builds Hydro, and fetches the `hydro_std` that burn-ref reads too.
      await cargo(quorum(1, 1));
      yield* climb(ladder, runs, [cargo, burnRefIn(folder)]);
    } finally {
      await release();
    }
  },
}));

/** A side stops at the first size that it does not finish. */
async function* climb(ladder: Ladder, runs: number, sides: [Side, Side]): AsyncIterable<Row> {
  const { unit, sizes } = ladder;
  const largest = [0, 0];
  let seconds = [0, 0];
  for (const size of sizes) {
    const times = seconds.map((last): number[] => (last === Infinity ? [last] : []));
    for (let run = 0; run < runs; run++) {
      for (const [i, side] of sides.entries())
        if (!times[i].includes(Infinity)) times[i].push(await side(ladder.sourceAt(size)));
    }
    const [theirs, ours] = seconds.map((last, i) => (last === Infinity ? "" : shown(times[i])));
    seconds = times.map((all) => (all.includes(Infinity) ? Infinity : median(all)));
    for (const i of sides.keys()) if (seconds[i] < Infinity) largest[i] = size;
    yield {
      job: `${size} ${size === 1 ? unit.slice(0, -1) : unit}`,
      figures: [theirs && `cargo: ${theirs}`, ours && `burn-ref: ${ours}`],
      ratio: seconds.includes(Infinity) ? undefined : seconds[0] / seconds[1],
    };
    if (seconds.every((it) => it === Infinity)) break;
  }
  yield {
    job: `most ${unit} in ${limitSeconds} s`,
    figures: [`burn-ref: ${largest[1]}`, `cargo: ${largest[0]}`],
    ratio: largest[1] / largest[0],
    wanted: { above: 1 },
  };
}

function shown(times: readonly number[]): string {
  return times.includes(Infinity) ? `over ${limitSeconds} s` : `${median(times).toFixed(2)} s`;
}

function cargoIn(project: HydroProject): Side {
  let edits = 0;
  return async (source) => {
    project.write(new Map([["lib.rs", `${crateRootOf(source)}// edit ${edits++}\n`]]));
    return secondsOf(await project.test([], { timeoutSeconds: limitSeconds }));
  };
}

function burnRefIn(folder: string): Side {
  const path = join(folder, "quorum.rs");
  return async (source) => {
    writeFile(path, source);
    const child = await burnRefWithin(
      limitSeconds,
      "test",
      path,
      "--dialect",
      dialect,
      ...noBudget,
    );
    return child.kind === "exited" && child.exit === outOfMemory ? Infinity : secondsOf(child);
  };
}

function secondsOf(child: Child): number {
  if (child.kind === "stopped" && child.cause === "time") return Infinity;
  if (!succeeded(child) || readReport(child.stdout).tests.acknowledged_once !== "ok")
    throw new Error(`the quorum did not pass:\n${child.stdout}\n${child.stderr}`);
  return child.seconds > limitSeconds ? Infinity : child.seconds;
}
