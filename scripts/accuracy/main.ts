// Holds `check` to dfir_rs's own outputs, and to mutants of them. docs/accuracy.md has the method.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Failure } from "../../src/base/errors.js";
import { dialects } from "../../src/flow/dialects.js";
import { Random } from "../../src/fuzz/random.js";
import { cacheFolder } from "../../src/node/engines/crate.js";
import { engineFor } from "../../src/node/engines/index.js";
import { defaultSettings, writeFile } from "../../src/node/runner/scratch.js";
import { hearMutants, hearReal, type Hearing } from "./hearings.js";
import { save, saveProgram, tablesOf, targetsOf } from "./report.js";
import { samplesOf, type Sample } from "./samples.js";

/** Of ten programs, how many each dialect gets if none is named. */
const shares = new Map([
  ["dfir-0.16", 7],
  ["dfir-0.14", 3],
]);

function readArguments() {
  const text = (fallback: string) => ({ type: "string", default: fallback }) as const;
  const options = {
    dialect: text(""),
    count: text("1000"),
    seed: text("0"),
    schedules: text("0"),
    cache: text(join(cacheFolder(), "accuracy")),
    out: text(join("findings", "accuracy")),
  };
  try {
    const { values } = parseArgs({ options });
    const [seed, count, budget] = [values.seed, values.count, values.schedules].map(Number);
    const areWhole = [seed, count - 1, budget].every((it) => Number.isSafeInteger(it) && it >= 0);
    if (areWhole && ["", ...shares.keys()].includes(values.dialect)) {
      const limits = budget > 0 ? { budget, seconds: Infinity } : {};
      return { ...values, seed, count, limits };
    }
  } catch (error) {
    console.error((error as Error).message);
  }
  const dialect = `[--dialect ${[...shares.keys()].join("|")}]`;
  console.error(
    `usage: npm run accuracy -- ${dialect} [--count N] [--seed N] [--schedules N] [--cache DIR] [--out DIR]`,
  );
  process.exit(64);
}

const { dialect: named, count, seed, cache, out, limits } = readArguments();

async function* allSamples(): AsyncIterable<[number, Sample]> {
  const settings = { ...defaultSettings, jobs: availableParallelism(), onNotice: console.error };
  let left = count;
  for (const [name, tenths] of named ? new Map([[named, 10]]) : shares) {
    const dialect = dialects.find((it) => it.name === name);
    if (!dialect) throw new Error(`there is no flow dialect ${name}`);
    const share = Math.min(left, Math.ceil((count * tenths) / 10));
    left -= share;
    const openEngine = () => engineFor(name, settings);
    const plan = { seed, count: share, cache, jobs: settings.jobs, openEngine };
    yield* (await samplesOf(dialect, plan)).entries();
  }
}

async function main(): Promise<void> {
  const reals: Hearing[] = [];
  const mutants: Hearing[] = [];
  let unrun = 0;
  for await (const [index, sample] of allSamples()) {
    const { observed } = sample;
    if (observed.kind !== "exited") {
      unrun++;
      const path = join(saveProgram(out, sample), "engine.json");
      writeFile(path, JSON.stringify(observed, undefined, 2));
      console.log(`${observed.kind} on the engine: ${path}`);
      continue;
    }
    const real = hearReal(sample, observed, limits);
    const mutated = hearMutants(sample, observed, new Random(seed, index, 1), limits);
    reals.push(real);
    mutants.push(...mutated);
    for (const hearing of [real, ...mutated]) {
      if (hearing.result === "allowed" || hearing.result === "refused") continue;
      console.log(`${hearing.result}: ${save(out, hearing, observed.stdout)}`);
    }
  }
  console.log(`${unrun} programs were replaced, since the engine did not run them to their end`);
  console.log(tablesOf(reals, mutants));
  const targets = targetsOf(reals, mutants);
  for (const { isMet, text } of targets) console.log(`${isMet ? "met   " : "MISSED"}  ${text}`);
  process.exitCode = targets.every(({ isMet }) => isMet) ? 0 : 1;
}

main().catch((error: unknown) => {
  console.error(error instanceof Failure ? `error: ${error.message}` : error);
  process.exitCode = error instanceof Failure ? 69 : 70;
});
