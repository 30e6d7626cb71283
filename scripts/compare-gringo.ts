// Compares the core with gringo on random stratified programs.
// usage: npm run compare-gringo -- [COUNT [FIRST_SEED]]
import { execFileSync } from "node:child_process";
import { defaultLimits } from "../src/core/limits.js";
import { modelOf } from "../src/core/model.js";
import { parseRules } from "../src/core/parse.js";
import { Random } from "../src/fuzz/random.js";
import { randomRules } from "../src/fuzz/rules.js";

const [count = 1000, firstSeed = 0] = process.argv.slice(2).map(Number);

function gringoFacts(text: string): string[] {
  const output = execFileSync("gringo", ["--text", "-Wnone"], { input: text, encoding: "utf8" });
  // Lines that start with `#` hold gringo's own auxiliary atoms.
  return output.split("\n").filter((line) => line !== "" && !line.startsWith("#"));
}

function ourFacts(text: string): string[] {
  try {
    return modelOf(parseRules({ name: "random.dl", text }), defaultLimits);
  } catch (error) {
    return [String(error)];
  }
}

let mismatches = 0;
let facts = 0;
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const text = randomRules(new Random(seed));
  const [ours, theirs] = [ourFacts(text), gringoFacts(text)];
  facts += theirs.length;
  if (ours.join("\n") === theirs.sort().join("\n")) continue;
  mismatches++;
  console.log(`% seed ${seed}\n${text}`);
  console.log("% only burn-ref:", ...ours.filter((fact) => !theirs.includes(fact)));
  console.log("% only gringo:", ...theirs.filter((fact) => !ours.includes(fact)));
}
console.log(`${count} programs, ${facts} facts, ${mismatches} mismatches`);
process.exitCode = mismatches === 0 && facts > 0 ? 0 : 1;
