/** This checkout beside the first release, which is built from git's history. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeFile } from "../../src/node/runner/scratch.js";
import { checked, inTurns, launcher, run, type Work } from "./cost.js";
import { burnGrowth } from "./growth-burn.js";
import { rowOf, type Measurement } from "./measurement.js";
import { workloads, type Workload } from "./workloads.js";

const commit = "96d8c7d";

const jobs = [
  { unit: "ticks", size: 10_000, atLeast: 3 },
  { unit: "items", size: 100_000, atLeast: 3 },
  { unit: "copies", size: 25_000, atLeast: 25 },
];

export const againstRelease: Measurement = {
  name: "release",
  async *rows(runs, folder) {
    const launchers = [builtRelease(), launcher];
    for (const { unit, size, atLeast } of jobs) {
      const workload = [...workloads, ...burnGrowth].find((it) => it.unit === unit) as Workload;
      const { source, stdin, stdout } = workload.at(size);
      const path = join(folder, workload.file);
      writeFile(path, source);
      const works = launchers.map(
        (it): Work =>
          async () =>
            checked(await run([process.execPath, it, "eval", path], stdin), (is) => is === stdout),
      );
      const [then, now] = await inTurns(runs, ...works);
      const figures = [
        [commit, then.seconds],
        ["this one", now.seconds],
      ] as const;
      yield rowOf(`${size} ${unit}`, "s", ...figures, { atLeast });
    }
    const plain = ["--no-reduction", "--test-threads", "1"];
    const [then, now] = await inTurns(runs, searching(launchers[0]), searching(launcher, ...plain));
    const figures = [
      [commit, then.seconds],
      ["this one", now.seconds],
    ] as const;
    yield rowOf("1000 schedules of a quorum", "s", ...figures, { atLeast: 5 });
  },
};

/** The time for a thousand schedules, from the difference between a short search and a long one. */
function searching(path: string, ...flags: string[]): Work {
  async function search(budget: number) {
    const test = ["test", "scripts/bench/quorum.rs", "--dialect", "hydro-0.16", ...flags];
    const child = await run([process.execPath, path, ...test, `--max-schedules=${budget}`]);
    const count = /(\d+) schedules passed/.exec(child.stdout + child.stderr)?.[1];
    if (!count) throw new Error(`the quorum's search gave no count:\n${child.stderr}`);
    return { count: Number(count), seconds: child.seconds };
  }
  return async () => {
    const [short, long] = [await search(100), await search(1000)];
    return { seconds: (1000 * (long.seconds - short.seconds)) / (long.count - short.count) };
  };
}

/** Gives its launcher. It is built once, with this checkout's packages. */
function builtRelease(): string {
  const home = resolve("node_modules/.cache", `burn-ref-${commit}`);
  if (!existsSync(join(home, "dist/package.json"))) {
    mkdirSync(home, { recursive: true });
    const input = execFileSync("git", ["archive", commit], { maxBuffer: Infinity });
    execFileSync("tar", ["-x", "-C", home], { input });
    const packages = join(home, "node_modules");
    if (!existsSync(packages)) symlinkSync(resolve("node_modules"), packages);
    for (const script of ["scripts/generate.js", "scripts/bundle.js"]) {
      execFileSync(process.execPath, [script], { cwd: home });
    }
  }
  return join(home, launcher);
}
