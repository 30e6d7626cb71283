/** Ordinary bugs that no mutation tool makes, each planted in a copy of burn-js for the real commands. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { quote } from "../../src/node/engines/words.js";
import { inScratch, writeFile } from "../../src/node/runner/scratch.js";
import { bundleWith, burnJs } from "./bundle.js";

interface Bug {
  readonly name: string;
  readonly file: string;
  readonly right: string;
  readonly wrong: string;
}

export const bugs: readonly Bug[] = [
  {
    name: "a 32-bit multiply is done in doubles",
    file: "compiler/expressions.ts",
    right: "`Math.imul(${left}, ${right})`",
    wrong: "`${left} * ${right}`",
  },
  {
    name: "operands are evaluated from right to left",
    file: "compiler/expressions.ts",
    right: "(${first}, ${second},",
    wrong: "(${second}, ${first},",
  },
  {
    name: "a queue drops an item past 4,096",
    file: "runtime/stream.ts",
    right: "this.end -= this.start;",
    wrong: "this.end -= this.start + 1;",
  },
  {
    name: "the 64 KiB buffer is flushed a byte too late",
    file: "runtime/world.ts",
    right: "buffered === blockSize",
    wrong: "buffered > blockSize",
  },
];

/** The generated cases change with the generator, so they get no credit. */
const written = ["--skip=generated/", "--skip=refused/"];

/** What each command says of the bug, or nothing if it misses it. `plan` has the flags of `fuzz`. */
export function hunt(
  bug: Bug,
  plan: readonly string[],
): Promise<{ conform?: string; fuzz?: string }> {
  return inScratch(async (folder) => {
    await buildWith(bug, folder);
    const impl = `node ${quote(join(folder, "burn-js.js"))} {}`;
    const run = <Report>(...args: string[]) => {
      const all = [
        resolve("dist/burn-ref.js"),
        ...args,
        "--dialect=burn",
        "--impl",
        impl,
        "--json",
      ];
      const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, all, options);
      if (status !== 0 && status !== 1) throw new Error(`${args[0]} exited ${status}:\n${stderr}`);
      return JSON.parse(stdout) as Report;
    };
    const { totals } = run<{ totals: { passed: number; failed: number } }>("conform", ...written);
    if (totals.failed > totals.passed) throw new Error(`with ${bug.name}, burn-js is broken`);
    const { programs, groups } = run<{ programs: number; groups: unknown[] }>(
      "fuzz",
      ...plan,
      "--bail",
      "--shrink=0",
    );
    return {
      conform: totals.failed > 0 ? `${totals.failed} failed` : undefined,
      fuzz: groups.length > 0 ? `within ${programs} programs` : undefined,
    };
  });
}

async function buildWith({ file, right, wrong }: Bug, outdir: string): Promise<void> {
  const path = join(burnJs, file);
  const parts = readFileSync(path, "utf8").split(right);
  if (parts.length !== 2) throw new Error(`${file} must have \`${right}\` just once`);
  writeFile(join(outdir, "package.json"), '{ "type": "module" }');
  await bundleWith(new Map([[path, parts.join(wrong)]]), {
    entryPoints: { "burn-js": join(burnJs, "main.ts"), runtime: join(burnJs, "runtime/index.ts") },
    outdir,
    format: "esm",
  });
}
