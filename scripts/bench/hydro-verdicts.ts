/** How long a Hydro user waits, after an edit, for the verdicts of a file's simulator tests. */
import { showNotice } from "../../src/cli/messages.js";
import { readCases } from "../../src/node/cases.js";
import type { Child } from "../../src/node/child.js";
import { HydroProject } from "../../src/node/engines/hydro-project.js";
import { crateRootOf } from "../../src/node/engines/simulator.js";
import type { Case } from "../../src/suite/case.js";
import { discrepanciesOf, readReport } from "../../src/suite/test-report.js";
import { burnRef, type Measurement, type Pair } from "./measurement.js";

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
  title: "from an edit to the verdicts of a file's simulator tests",
  sides: { ours: "burn-ref test", theirs: "cargo test" },
  wanted: 10,
  async *pairs() {
    const cases = names.flatMap((it) =>
      readCases(`conformance/cases/${dialect}/${it}.rs`, dialect),
    );
    const project = await HydroProject.open(undefined, showNotice, "plain");
    const release = await project.claim();
    try {
      yield* cases.map((given) => pairOf(given, project));
    } finally {
      await release();
    }
  },
};

function pairOf(given: Case, project: HydroProject): Pair {
  let edits = 0;
  return {
    name: given.name,
    async ours() {
      checkVerdicts(given, await burnRef("test", given.source.name, "--dialect", dialect));
    },
    async theirs() {
      const edited = `${crateRootOf(given.source.text)}// edit ${edits++}\n`;
      project.write(new Map([["lib.rs", edited]]));
      checkVerdicts(given, await project.test([]));
    },
  };
}

function checkVerdicts({ name, expected: { tests = {} } }: Case, { stdout, stderr }: Child): void {
  const [wrong] = discrepanciesOf({ tests }, readReport(stdout));
  if (wrong) throw new Error(`${name}: ${wrong.reason}\n${stderr}`);
}
