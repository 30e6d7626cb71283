/** What a measurement is, and how it is timed and shown. */
import { runChild, type Child } from "../../src/node/child.js";

/** Does some work once. It throws if the work goes wrong, so that no failure counts as fast. */
export type Work = () => Promise<void>;

/** The same job, done in two ways. */
export interface Pair {
  readonly name: string;
  readonly ours: Work;
  readonly theirs: Work;
}

export interface Measurement {
  readonly name: string;
  readonly title: string;
  readonly sides: { readonly ours: string; readonly theirs: string };
  /** The least median of their time over ours. */
  readonly wanted: number;
  /** What a pair needs stays set up until the next is asked for. */
  pairs(): AsyncIterable<Pair>;
}

/** Prints a row as each pair ends. Gives whether the median ratio is as wanted. */
export async function measure(measurement: Measurement, runs: number): Promise<boolean> {
  const { name, title, sides, wanted } = measurement;
  console.log(`${name}: ${title}\n`);
  printRow("", sides.ours, sides.theirs, "ratio");
  const ratios: number[] = [];
  for await (const pair of measurement.pairs()) {
    const { ours, theirs } = await secondsOf(pair, runs);
    ratios.push(theirs / ours);
    printRow(
      pair.name,
      `${ours.toFixed(2)} s`,
      `${theirs.toFixed(2)} s`,
      (theirs / ours).toFixed(1),
    );
  }
  const ratio = median(ratios);
  console.log(`\nmedian ratio ${ratio.toFixed(1)}; at least ${wanted} is wanted\n`);
  return ratio >= wanted;
}

/** After a run of each that is not timed, the sides take turns, so that both meet the same load. */
async function secondsOf({ ours, theirs }: Pair, runs: number) {
  await ours();
  await theirs();
  const rounds: { ours: number; theirs: number }[] = [];
  while (rounds.length < runs) rounds.push({ ours: await time(ours), theirs: await time(theirs) });
  return {
    ours: median(rounds.map((round) => round.ours)),
    theirs: median(rounds.map((round) => round.theirs)),
  };
}

async function time(work: Work): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(48) + cells.map((cell) => cell.padStart(15)).join(""));
}

/** Runs the built command in a process of its own, as a user does. */
export function burnRef(...args: string[]): Promise<Child> {
  return runChild([process.execPath, "dist/burn-ref.js", ...args], { cwd: process.cwd() });
}
