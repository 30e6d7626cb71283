/** Looks for a run that prints a given output, by plain evaluation and with no help from `check`. */
import type { Random } from "../../src/fuzz/random.js";
import { isConclusive, prepare } from "../../src/oracle/rerun.js";
import { Schedule, type Picks } from "../../src/world/schedule.js";
import { linesIn } from "./mutants.js";
import type { Sample } from "./samples.js";

export interface Ending {
  readonly stdout: string;
  readonly exit: number;
}

export interface Witness {
  readonly picks: Picks;
  readonly stdout: string;
}

const mostRuns = 1500;

/**
 * Changes a few picks at a time, and keeps each change that is no further from the output. Gives a
 * run with the same exit and the same lines, in the same order if it finds one.
 */
export function witnessOf(sample: Sample, wanted: Ending, random: Random): Witness | undefined {
  const { run } = prepare(sample.source, { dialect: sample.dialect });
  const attempt = (given: Picks) => {
    const rest = [...given];
    const choices = new Schedule([], (count) => (rest.shift() ?? 0) % count);
    const ending = run(choices);
    const distance = isConclusive(ending) ? distanceOf(ending, wanted) : Infinity;
    return { picks: choices.picks, stdout: ending.stdout, distance };
  };
  let best = attempt([]);
  for (let runs = 1; runs < mostRuns && best.distance > 0 && best.picks.length > 0; runs++) {
    const picks = [...best.picks];
    for (const at of random.several(1, 3, () => random.between(0, picks.length - 1))) {
      picks[at] = random.between(0, 1000);
    }
    const next = attempt(picks);
    if (next.distance <= best.distance) best = next;
  }
  return best.distance < 1 ? { picks: best.picks, stdout: best.stdout } : undefined;
}

/** One for each line that either lacks, and for another exit. Order adds less than one. */
function distanceOf(ending: Ending, wanted: Ending): number {
  const [lines, wantedLines] = [linesIn(ending.stdout), linesIn(wanted.stdout)];
  const surplus = new Map<string, number>();
  for (const line of lines) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of wantedLines) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  const unmatched = [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
  const misplaced = lines.filter((line, index) => line !== wantedLines[index]).length;
  return unmatched + Number(ending.exit !== wanted.exit) + misplaced / (lines.length + 1);
}
