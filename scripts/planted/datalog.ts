// Plants each fault in the DataScript adapter, and fails unless `conform` and `fuzz` both catch it.
// usage: npm run planted:datalog -- [--seed N]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

type Fault = readonly [name: string, right: string, wrong: string];

const loop = "for (let before; before !== database.size;) {";
const stopsAfter = (rounds: number): Fault => [
  `stops after ${rounds} rounds`,
  loop,
  `for (let before, round = 0; before !== database.size && round++ < ${rounds};) {`,
];
const loading = "for (const row of rows) add(";
const atoms = '...literals("atom").map(atomOf),';
const matching = 'if (args[i][0] !== "const" && all.indexOf(word) === i) return word;';
const keying = "database.set(JSON.stringify(row), row);";
const ranking = "JSON.stringify(value)";

const faults: readonly Fault[] = [
  stopsAfter(4),
  stopsAfter(32),
  stopsAfter(100),
  [
    "stops when the last relation of a stratum gains nothing",
    "const columns = columnsOf(relation);",
    "const columns = columnsOf(relation); before = database.size;",
  ],
  ["keeps 1,024 facts of a relation", loading, "for (const row of rows.slice(0, 1024)) add("],
  [
    "drops the facts of a relation that has rules",
    loading,
    "for (const row of program.rules.some((it) => it.head.relation === relation) ? [] : rows) add(",
  ],
  [
    "ignores a variable's second use in an atom",
    matching,
    'if (args[i][0] !== "const") return all.indexOf(word) === i ? word : variable();',
  ],
  [
    "ignores a constant in an atom",
    matching,
    `if (args[i][0] === "const") return variable(); ${matching}`,
  ],
  [
    "ignores an atom whose variables are all known, after the third",
    atoms,
    `...literals("atom").filter(({ args }, i, all) => i < 3 || !args.every(([, name]) =>
      all.slice(0, i).some((it) => it.args.some(([, other]) => other === name)))).map(atomOf),`,
  ],
  [
    "never fires a rule with no positive atom",
    "stratum.map((rule) =>",
    'stratum.filter(({ body }) => body.some((it) => it.kind === "atom")).map((rule) =>',
  ],
  ["loses a fact of arity 0", keying, `if (row.length > 1) ${keying}`],
  ["tells rows apart by four columns", keying, "database.set(`${row.slice(0, 5)}`, row);"],
  ["takes a symbol for the string of its name", ranking, "JSON.stringify(value.name ?? value)"],
  ["compares integers as text", "return a - b;", "return `${a}`.localeCompare(`${b}`);"],
];

const { seed } = parseArgs({ options: { seed: { type: "string", default: "0" } } }).values;
const adapter = readFileSync("examples/adapters/datascript.mjs", "utf8");
const folder = mkdtempSync(join(tmpdir(), "burn-ref-planted-"));
const burnRef = resolve("dist/burn-ref.js");

interface Report {
  readonly programs?: number;
}

/** Gives the report if the command found a fault. */
function caughtBy(...args: string[]): Report | undefined {
  const common = ["--dialect", "rules", "--adapter", "node faulty.mjs", "--jobs=1", "--json"];
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync("node", [burnRef, ...args, ...common], options);
  if (status !== 0 && status !== 1) throw new Error(`${args[0]} exited ${status}:\n${stderr}`);
  return status === 1 ? (JSON.parse(stdout) as Report) : undefined;
}

function hunt([name, right, wrong]: Fault, index: number): void {
  if (!adapter.includes(right)) throw new Error(`datascript.mjs must have \`${right}\``);
  writeFileSync(join(folder, "faulty.mjs"), adapter.replaceAll(right, wrong));
  const conform = caughtBy("conform");
  const plan = ["--seed", seed, "--count", "1000", "--bail", "--out", `found${index}`];
  const fuzz = caughtBy("fuzz", ...plan, "--shrink", "0");
  const byFuzz = fuzz ? `catches it in ${fuzz.programs} programs` : "misses it";
  const verdict = conform && fuzz ? "ok    " : "FAILED";
  console.log(`${verdict} ${name}: conform ${conform ? "catches" : "misses"} it, fuzz ${byFuzz}`);
  if (!conform || !fuzz) process.exitCode = 1;
}

try {
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, "faulty.mjs"), adapter);
  if (caughtBy("conform")) throw new Error("the adapter fails with no fault in it");
  faults.forEach(hunt);
} finally {
  rmSync(folder, { recursive: true });
}
