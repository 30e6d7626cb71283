/** Runs processes, and finds what they cost. */
import { runChild, succeeded, type Child } from "../../src/node/runner/child.js";

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory, where that is measured. */
  readonly megabytes?: number;
}

export type Work = () => Promise<Cost>;

/** Each work's median cost. They take turns, so that all meet the same load. */
export async function inTurns(runs: number, ...works: Work[]): Promise<Required<Cost>[]> {
  const costs = works.map((): Cost[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, work] of works.entries()) costs[index].push(await work());
  }
  return costs.map((all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: median(all.map(({ megabytes = NaN }) => megabytes)),
  }));
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const launcher = "dist/burn-ref.js";

/** Node 20 reads any extra certificates before it runs a script, and nothing here uses them. */
export function run(
  argv: readonly string[],
  stdin?: string,
  timeoutSeconds?: number,
): Promise<Child> {
  return runChild(argv, {
    cwd: process.cwd(),
    stdin,
    timeoutSeconds,
    env: { NODE_EXTRA_CA_CERTS: "" },
  });
}

/** Runs the built command in a process of its own, as a user does. */
export function burnRef(...args: string[]): Promise<Child> {
  return run([process.execPath, launcher, ...args]);
}

export function burnRefWithin(seconds: number, ...args: string[]): Promise<Child> {
  return run([process.execPath, launcher, ...args], undefined, seconds);
}

const reportPeak = `process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** As `burnRef`, but Node also says, last of all, the most kilobytes that it held. */
export async function weighedBurnRef(args: string[], stdin?: string): Promise<Child & Cost> {
  const preload = `--import=data:text/javascript,${encodeURIComponent(reportPeak)}`;
  const child = await run([process.execPath, preload, launcher, ...args], stdin);
  return { ...child, megabytes: Number(child.stderr.trimEnd().split("\n").at(-1)) / 1024 };
}

export function checked<C extends Child>(child: C, isRight: (stdout: string) => boolean): C {
  if (succeeded(child) && isRight(child.stdout)) return child;
  throw new Error(`a run gave a wrong answer:\n${child.stdout.slice(0, 500)}\n${child.stderr}`);
}
