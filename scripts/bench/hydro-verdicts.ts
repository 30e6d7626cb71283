/** How long a Hydro user waits, after an edit, for the verdicts of a file's simulator tests. */
import { showNotice } from "../../src/cli/messages.js";
import { hydroDialectNamed, type HydroDialect } from "../../src/hydro/dialects.js";
import { readCases } from "../../src/node/runner/cases.js";
import type { Child } from "../../src/node/runner/child.js";
import { HydroProject } from "../../src/node/engines/hydro-project.js";
import { crateRootOf } from "../../src/node/engines/simulator.js";
import type { Case } from "../../src/suite/case.js";
import { discrepanciesOf, readReport } from "../../src/suite/test-report.js";
import { burnRef, inTurns, median } from "./cost.js";
import { rowOf, type Measurement } from "./measurement.js";

const dialect = "hydro-0.16";
const names = [
  "deviations/disputed_keyed_singleton_batch",
  "network/cluster_broadcast",
  "network/commutative_tally",
  "network/tcp_relay",
  "ticks/sliced_state",
];

export const hydroVerdicts: Measurement = {
  name: "hydro-verdicts",
  async *rows(runs) {
    const cases = names.flatMap((it) =>
      readCases(`conformance/cases/${dialect}/${it}.rs`, dialect),
    );
    const { engine } = hydroDialectNamed(dialect) as HydroDialect;
    const project = await HydroProject.open(engine, undefined, showNotice);
    const release = await project.claim();
    try {
      const ratios: number[] = [];
      for (const given of cases) {
        const row = await rowFor(given, project, runs);
        ratios.push(row.ratio);
        yield row;
      }
      yield { job: "the median", ratio: median(ratios), wanted: { atLeast: 20 } };
    } finally {
      await release();
    }
  },
};

async function rowFor(given: Case, project: HydroProject, runs: number) {
  let edits = 0;
  const ourTest = async () =>
    withRightVerdicts(given, await burnRef("test", given.source.name, "--dialect", dialect));
  const cargoTest = async () => {
    const edited = `${crateRootOf(given.source.text)}// edit ${edits++}\n`;
    project.write(new Map([["lib.rs", edited]]));
    return withRightVerdicts(given, await project.test([]));
  };
  // The first run builds what the file's simulations need.
  await cargoTest();
  const [ours, theirs] = await inTurns(runs, ourTest, cargoTest);
  return rowOf(given.name, "s", ["cargo", theirs.seconds], ["burn-ref", ours.seconds]);
}

function withRightVerdicts({ name, expected: { tests = {} } }: Case, child: Child): Child {
  const [wrong] = discrepanciesOf({ tests }, readReport(child.stdout));
  if (wrong) throw new Error(`${name}: ${wrong.reason}\n${child.stderr}`);
  return child;
}
