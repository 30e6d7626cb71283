/** How long someone who has edited a flow program waits to see what it prints. */
import { join } from "node:path";
import { showNotice } from "../../src/cli/messages.js";
import { readCases } from "../../src/node/runner/cases.js";
import { engineFor } from "../../src/node/engines/index.js";
import { defaultSettings } from "../../src/node/runner/scratch.js";
import { linesOf, type Case } from "../../src/suite/case.js";
import type { Implementation } from "../../src/suite/implementation.js";
import { burnRef, checked, inTurns, type Cost } from "./cost.js";
import { rowOf, type Measurement } from "./measurement.js";
import { secondsOfApi, secondsOfWatch } from "./warm.js";

const dialect = "dfir-0.16";
const names = ["bank_ledger", "game_of_life", "token_bucket"];

export const flowAnswer: Measurement = {
  name: "flow-answer",
  async *rows(runs, folder) {
    const engine = await engineFor(dialect, { ...defaultSettings, onNotice: showNotice });
    for (const name of names) {
      const [given] = readCases(`conformance/cases/${dialect}/programs/${name}.rs`, dialect);
      // The first build brings the engine's libraries into the file cache.
      const { stdout } = await buildAndRun(given, engine);
      const evaluate = async () =>
        checked(await burnRef("eval", given.source.name, "--dialect", dialect), sameLines(stdout));
      const [ours, theirs] = await inTurns(runs, evaluate, () => buildAndRun(given, engine));
      const row = (job: string, seconds: number, atLeast: number) =>
        rowOf(job, "ms", ["rustc", 1000 * theirs.seconds], ["burn-ref", 1000 * seconds], {
          atLeast,
        });
      yield row(name, ours.seconds, 6);
      const copy = { name: join(folder, "edited.rs"), text: given.source.text };
      yield row(`${name}, --watch`, await secondsOfWatch(copy, dialect, sameLines(stdout)), 30);
      yield row(`${name}, API`, await secondsOfApi(copy, dialect, sameLines(stdout)), 30);
    }
  },
};

async function buildAndRun(
  given: Case,
  engine: Implementation,
): Promise<Cost & { stdout: string }> {
  for await (const { observed, buildSeconds, runSeconds } of engine.run([given])) {
    if (observed.kind !== "exited" || observed.exit !== 0) break;
    return { stdout: observed.stdout, seconds: buildSeconds + runSeconds };
  }
  throw new Error(`${engine.name} did not run ${given.name}`);
}

/** In any order, since a flow does not promise one. */
function sameLines(expected: string) {
  const sorted = (text: string) => linesOf(text).toSorted().join("\n");
  return (stdout: string) => sorted(stdout) === sorted(expected);
}
