// Times burn-ref beside other ways to do the same job. docs/speed.md has the method.
// usage: npm run bench -- [NAME...] [--runs N]
import { parseArgs } from "node:util";
import { explainExit, Usage } from "../../src/cli/messages.js";
import { inScratch } from "../../src/node/runner/scratch.js";
import { besideGringo, closureDataScript } from "./closure.js";
import { flowAnswer } from "./flow-answer.js";
import { hydroQuorums } from "./hydro-quorum.js";
import { hydroVerdicts } from "./hydro-verdicts.js";
import { limits } from "./limits.js";
import { isAsWanted, showRow, tableHead, type Measurement } from "./measurement.js";
import { againstRelease } from "./release.js";
import { scalings } from "./scaling.js";
import { unorderedLines } from "./unordered.js";

const measurements = [
  flowAnswer,
  ...besideGringo,
  closureDataScript,
  ...scalings,
  againstRelease,
  limits,
  unorderedLines,
  hydroVerdicts,
  ...hydroQuorums,
];

function measurementNamed(name: string): Measurement {
  const measurement = measurements.find((it) => it.name === name);
  if (measurement) return measurement;
  const names = measurements.map((it) => it.name).join(", ");
  throw new Usage(`there is no measurement \`${name}\`; there are: ${names}`);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { runs: { type: "string" } } });
  } catch (error) {
    throw new Usage((error as Error).message);
  }
}

async function main(): Promise<void> {
  const { positionals, values } = readArguments();
  const { runs = "3" } = values;
  if (!/^[1-9]\d*$/.test(runs)) throw new Usage("`--runs` takes a whole number above 0");
  const chosen = positionals.length > 0 ? positionals.map(measurementNamed) : measurements;
  console.log(tableHead);
  for (const measurement of chosen) {
    await inScratch(async (folder) => {
      for await (const row of measurement.rows(Number(runs), folder)) {
        console.log(showRow(measurement.name, row));
        if (!isAsWanted(row)) process.exitCode = 1;
      }
    });
  }
}

main().catch((error) => (process.exitCode = explainExit(error)));
