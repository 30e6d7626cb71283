// Holds Hydro's reduced search to the plain one, on generated programs.
// usage: npm run reduction -- [--seed N] [--count N] [--dialect NAME]
import { parseArgs } from "node:util";
import { compareSearches } from "../src/fuzz/hydro/reduction.js";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "0" },
    count: { type: "string", default: "500" },
    dialect: { type: "string", default: "hydro-0.16" },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
if (!Number.isSafeInteger(seed) || !Number.isSafeInteger(count) || count < 1) {
  console.error("`--seed` takes a whole number, and `--count` one above zero");
  process.exit(64);
}

const total = { compared: 0, skipped: 0, differing: 0, fewer: 0, plain: 0, reduced: 0 };
for (let number = 0; total.compared < count && total.skipped < count; number++) {
  const { text, isDecided, differences, runs } = compareSearches(seed, number, values.dialect);
  total[isDecided ? "compared" : "skipped"]++;
  total.plain += runs.plain;
  total.reduced += runs.reduced;
  if (runs.reduced < runs.plain) total.fewer++;
  if (number % 50 === 49) console.error(`${total.compared} of ${count}`);
  if (differences.length === 0) continue;
  total.differing++;
  console.log(`program ${number} of seed ${seed}:\n${text}\n${differences.join("\n")}\n`);
}

console.log(
  `${total.compared} programs compared, and ${total.differing} differ. ` +
    `${total.skipped} more got no verdict from the plain search.\n` +
    `The reduced search ran fewer schedules for ${total.fewer}: ` +
    `${total.reduced} in all, against ${total.plain}.`,
);
process.exitCode = total.differing > 0 || total.compared < count || total.fewer === 0 ? 1 : 0;
