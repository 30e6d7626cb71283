/** Generated programs with what the real engine printed, kept in a folder from run to run. */
import { existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../../src/base/source.js";
import type { Dialect } from "../../src/flow/dialects.js";
import { generateOpenFlow } from "../../src/fuzz/flow/open.js";
import { render } from "../../src/fuzz/flow/render.js";
import { nameOfCase } from "../../src/fuzz/generate.js";
import { Random } from "../../src/fuzz/random.js";
import { Unavailable } from "../../src/node/runner/child.js";
import { writeFile } from "../../src/node/runner/scratch.js";
import type { Case } from "../../src/suite/case.js";
import type { Implementation, Observed } from "../../src/suite/implementation.js";

export interface Sample {
  readonly name: string;
  readonly dialect: string;
  readonly source: Source;
  readonly observed: Observed;
}

export interface Plan {
  readonly seed: number;
  readonly count: number;
  readonly cache: string;
  readonly jobs: number;
  /** Is not called if the cache has every program, so that judging needs no Rust. */
  openEngine(): Promise<Implementation>;
}

const programsPerJob = 40;

/** The seed's programs, with one more for each that the engine did not run to its end. */
export async function samplesOf(dialect: Dialect, plan: Plan): Promise<Sample[]> {
  for (let count = plan.count; ;) {
    const samples = await firstSamples(dialect, { ...plan, count });
    const unrun = samples.filter(({ observed }) => observed.kind !== "exited").length;
    if (count - unrun >= plan.count) return samples;
    if (unrun > plan.count / 10 + 3) {
      throw new Unavailable(`the engine did not run ${unrun} of ${count} programs to their end`);
    }
    count = plan.count + unrun;
  }
}

/** Only those that the cache lacks are made and run. */
async function firstSamples(dialect: Dialect, plan: Plan): Promise<Sample[]> {
  const { seed, count, cache, jobs } = plan;
  const pathOf = (name: string) => join(cache, dialect.name, `${name}.json`);
  const names = Array.from({ length: count }, (_, index) => nameOfCase(seed, index));
  const missing = [...names.keys()].filter((index) => !existsSync(pathOf(names[index])));
  if (missing.length > 0) {
    const engine = await plan.openEngine();
    while (missing.length > 0) {
      console.error(`${engine.name}: ${missing.length} programs to run`);
      const batch = missing.splice(0, programsPerJob * jobs);
      for await (const trial of engine.run(batch.map((index) => caseAt(dialect, seed, index)))) {
        const { name, source } = trial.case;
        const sample: Sample = { name, dialect: dialect.name, source, observed: trial.observed };
        // An interrupted run must leave no half of a file.
        writeFile(`${pathOf(name)}.part`, JSON.stringify(sample));
        renameSync(`${pathOf(name)}.part`, pathOf(name));
      }
    }
  }
  return names.map((name) => JSON.parse(readFileSync(pathOf(name), "utf8")) as Sample);
}

function caseAt(dialect: Dialect, seed: number, index: number): Case {
  const name = nameOfCase(seed, index);
  const text = render(generateOpenFlow(new Random(seed, index), dialect));
  return { name, dialect: dialect.name, source: { name: `${name}.rs`, text }, expected: {} };
}
