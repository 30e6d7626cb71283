// Feeds mutants of the suite's files to burn-ref itself. docs/files.md has the method.
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { writeFile } from "../../src/node/runner/scratch.js";
import { mutantMaker } from "./mutants.js";
import { run, trial } from "./trial.js";

function readArguments() {
  const text = (fallback: string) => ({ type: "string", default: fallback }) as const;
  const options = { seed: text("0"), count: text("1000"), first: text("0"), out: text("") };
  try {
    const { values } = parseArgs({ options });
    const [seed, count, first] = [values.seed, values.count, values.first].map(Number);
    const isCount = (it: number) => Number.isSafeInteger(it) && it >= 0;
    if ([seed, count, first].every(isCount)) return { seed, count, first, out: values.out };
  } catch (error) {
    console.error((error as Error).message);
  }
  console.error("usage: npm run fuzz-parsers -- [--seed N] [--count N] [--first N] [--out DIR]");
  process.exit(64);
}

const { seed, count, first, out } = readArguments();
const mutantAt = mutantMaker(seed);
const endings: Record<string, Record<string, number>> = {};
let faults = 0;
for (let index = first; index < first + count; index++) {
  const mutant = mutantAt(index);
  const { ending, fault } = trial(() => run(mutant));
  const row = (endings[mutant.grammar.name] ??= {});
  row[ending] = (row[ending] ?? 0) + 1;
  if (fault === undefined) continue;
  faults++;
  const { name, text } = mutant.source;
  console.error(`--seed ${seed} --first ${index} --count 1, from ${name}: ${fault}`);
  if (out) writeFile(join(out, `${seed}-${index}-${basename(name)}`), text);
}
console.table(endings);
console.log(`${count} mutants, ${faults} faults`);
process.exitCode = faults === 0 ? 0 : 1;
