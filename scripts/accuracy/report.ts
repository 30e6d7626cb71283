/** The counts, the targets, and the files to look at. */
import { join } from "node:path";
import { writeFile } from "../../src/node/runner/scratch.js";
import { mutantResults, realResults, type Hearing, type Result } from "./hearings.js";
import type { Sample } from "./samples.js";

const countOf = (hearings: readonly Hearing[], result: Result) =>
  hearings.filter((hearing) => hearing.result === result).length;

/** Each target, and whether it is met. A mutant counts as wrong unless a run was found for it. */
export function targetsOf(reals: readonly Hearing[], mutants: readonly Hearing[]) {
  const wrong = mutants.filter(({ witness }) => !witness).length;
  const [accused, undecided] = [countOf(reals, "accused"), countOf(reals, "undecided")];
  const refused = countOf(mutants, "refused");
  return [
    { isMet: accused === 0, text: `none accused: ${share(accused, reals.length)}` },
    {
      isMet: reals.length > 0 && undecided * 100 <= reals.length,
      text: `at most 1% undecided: ${share(undecided, reals.length)}`,
    },
    {
      isMet: wrong > 0 && refused * 100 >= wrong * 99,
      text: `at least 99% of wrong mutants refused: ${share(refused, wrong)}`,
    },
  ];
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${((100 * part) / (whole || 1)).toFixed(2)}%)`;
}

export function tablesOf(reals: readonly Hearing[], mutants: readonly Hearing[]): string {
  const row = (figure: number | string, text: string) => `${String(figure).padStart(8)}  ${text}`;
  const slowest = [...reals, ...mutants].sort((a, b) => b.seconds - a.seconds).slice(0, 5);
  return [
    `${reals.length} real outputs`,
    ...realResults.map((result) => row(countOf(reals, result), result)),
    `${mutants.length} mutants`,
    ...mutantResults.map((result) => row(countOf(mutants, result), result)),
    "slowest",
    ...slowest.map(({ seconds, sample, name }) =>
      row(`${seconds.toFixed(2)} s`, `${sample.dialect} ${sample.name} ${name}`),
    ),
  ].join("\n");
}

/** Writes the program, and gives its folder. */
export function saveProgram(out: string, { dialect, name, source }: Sample): string {
  const folder = join(out, dialect, name);
  writeFile(join(folder, source.name), source.text);
  return folder;
}

/** Gives the path of the output in question. */
export function save(out: string, hearing: Hearing, real: string): string {
  const { sample, name, ending, result, said, witness } = hearing;
  const folder = saveProgram(out, sample);
  const flags = `--dialect ${sample.dialect} --observed ${name}.out --exit ${ending.exit}`;
  const command = `burn-ref check ${sample.source.name} ${flags}`;
  const picks = witness
    ? `\n${name}.run is the run with the picks [${witness.picks.join()}]\n`
    : "";
  writeFile(join(folder, "real.out"), real);
  writeFile(join(folder, `${name}.out`), ending.stdout);
  writeFile(join(folder, `${name}.txt`), `${result}\n\n$ ${command}\n${said}${picks}`);
  if (witness) writeFile(join(folder, `${name}.run`), witness.stdout);
  return join(folder, `${name}.out`);
}
