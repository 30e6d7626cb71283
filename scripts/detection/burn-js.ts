/** Runs burn-js's mutants in this process, each only on the programs that pass its switch. */
import { join } from "node:path";
import { Script } from "node:vm";
import { Invalid } from "../../src/base/errors.js";
import { checkBurn } from "../../src/burn/check/index.js";
import type { Program } from "../../src/burn/check/tree.js";
import { openImplementation } from "../../src/cli/implementation.js";
import { quote } from "../../src/node/engines/words.js";
import { defaultSettings } from "../../src/node/runner/scratch.js";
import type { Case } from "../../src/suite/case.js";
import type { Observed } from "../../src/suite/implementation.js";
import { judge } from "../../src/suite/judge.js";
import { burnJs } from "./bundle.js";
import { FakeProcess } from "./fake-process.js";
import { instrument, type Load, type Pass } from "./stryker.js";
import { namesOf, type Subject } from "./subject.js";

type Compiler = typeof import("../../conformance/burn-js/compiler/functions.js");

/** The two halves of burn-js, with one mutant or none. */
interface Build {
  readonly compiler: Load<Compiler>;
  readonly runtime: Load<unknown>;
}

/** A program, and what it does with no mutant. */
interface Baseline {
  readonly given: Case;
  readonly program: Program;
  readonly module: string;
  readonly reached: ReadonlySet<string>;
  /** How many times it passes a switch. */
  readonly work: number;
}

/** To wait out the commands' timeout for each mutant that hangs would take hours. */
const mostWork = ({ work }: Baseline) => work + Math.min(30 * work + 1_000_000, 40_000_000);

const runtimeUrl = new URL("file:///runtime.js");
const importLine = `import * as rt from ${JSON.stringify(runtimeUrl)};`;

export const burnJsSubject: Subject = {
  name: "burn-js",
  dialect: "burn",
  open: () =>
    openImplementation({ impl: `node ${quote(join(burnJs, "dist/burn-js.js"))} {}` }, "burn"),
  async mutants(cases) {
    const { edits, bundle } = await instrument();
    const compiler = await bundle<Compiler>("compiler/functions.ts");
    const runtime = await bundle("runtime/index.ts");
    const plain = { compiler: compiler(), runtime: runtime() };
    const baselines = new Map(cases.map((given) => [given, baselineOf(given, plain)]));
    return namesOf(edits).map((name, index) => ({
      name,
      async failure(some) {
        const { id, file } = edits[index];
        const mutated = file.startsWith("compiler")
          ? { compiler: compiler(id) }
          : { runtime: runtime(id) };
        const reaching = some
          .flatMap((given) => baselines.get(given) ?? [])
          .filter(({ reached }) => reached.has(id))
          .sort((a, b) => a.work - b.work);
        return reaching.find((baseline) => fails(baseline, plain, mutated))?.given.name;
      },
    }));
  },
};

/** A program that the checker refuses reaches no mutant. */
function baselineOf(given: Case, { compiler, runtime }: Build): Baseline | undefined {
  const program = checked(given);
  if (!program) return undefined;
  const reached = new Set<string>();
  let work = 0;
  const pass = (...ids: string[]) => {
    work++;
    for (const id of ids) reached.add(id);
  };
  const module = compiler(pass, {}, {}).compile(program, runtimeUrl);
  const { status, reason } = judge(given, run(given, module, runtime, pass));
  if (status !== "passed") throw new Error(`with no mutant, ${given.name} fails: ${reason}`);
  return { given, program, module, reached, work };
}

function fails(baseline: Baseline, plain: Build, mutated: Partial<Build>): boolean {
  const { given, program } = baseline;
  let left = mostWork(baseline);
  const pass = () => {
    if (--left < 0) throw new Error("it hangs");
  };
  let observed: Observed;
  try {
    const module = mutated.compiler
      ? mutated.compiler(pass, {}, {}).compile(program, runtimeUrl)
      : baseline.module;
    if (mutated.compiler && module === baseline.module) return false;
    observed = run(given, module, mutated.runtime ?? plain.runtime, pass);
  } catch {
    // burn-js would exit 1 or 70, which no case expects.
    return true;
  }
  return left < 0 || judge(given, observed).status !== "passed";
}

const timed = new Script("timedWork()");

function run(given: Case, module: string, runtime: Load<unknown>, pass: Pass): Observed {
  if (!module.startsWith(importLine)) throw new Error("the module does not import its runtime");
  const body = `(rt) => { "use strict";${module.slice(importLine.length)}\n}`;
  const main = new Script(body).runInThisContext() as (rt: unknown) => void;
  const fake = new FakeProcess(given);
  // The timeout is for a loop of compiled code that passes no switch.
  Object.assign(globalThis, { timedWork: () => main(runtime(pass, fake.modules, fake)) });
  timed.runInThisContext({ timeout: defaultSettings.timeoutSeconds * 1000 });
  return fake.observed();
}

function checked({ source }: Case): Program | undefined {
  try {
    return checkBurn(source, { needsMain: true });
  } catch (error) {
    if (error instanceof Invalid) return undefined;
    throw error;
  }
}
