/** Puts a real output and its mutants to `check`. */
import { Failure } from "../../src/base/errors.js";
import type { Random } from "../../src/fuzz/random.js";
import { check, showJudgement, type CheckOptions } from "../../src/oracle/check.js";
import { mutantsOf } from "./mutants.js";
import type { Sample } from "./samples.js";
import { witnessOf, type Ending, type Witness } from "./witness.js";

export const realResults = ["allowed", "accused", "undecided"] as const;
export const mutantResults = [
  "refused",
  "undecided",
  "allowed, with no run found",
  "allowed, and a run prints it",
  "allowed, and a run prints its lines",
] as const;

export type Result = (typeof realResults)[number] | (typeof mutantResults)[number];

export type Limits = Pick<CheckOptions, "budget" | "seconds">;

export interface Hearing {
  readonly sample: Sample;
  /** `real`, or the mutant's name. */
  readonly name: string;
  readonly ending: Ending;
  readonly result: Result;
  /** What `check` said. */
  readonly said: string;
  readonly seconds: number;
  readonly witness?: Witness;
}

export function hearReal(sample: Sample, ending: Ending, limits: Limits): Hearing {
  const { verdict, ...answer } = ask(sample, ending, limits);
  const result = verdict === "not allowed" ? "accused" : verdict;
  return { sample, name: "real", ending, result, ...answer };
}

export function hearMutants(
  sample: Sample,
  real: Ending,
  random: Random,
  limits: Limits,
): Hearing[] {
  return mutantsOf(real.stdout, random).map(({ name, stdout }): Hearing => {
    const ending = { stdout, exit: real.exit };
    const { verdict, ...answer } = ask(sample, ending, limits);
    const hearing = { sample, name, ending, ...answer };
    if (verdict === "not allowed") return { ...hearing, result: "refused" };
    if (verdict === "undecided") return { ...hearing, result: verdict };
    const witness = witnessOf(sample, ending, random);
    if (!witness) return { ...hearing, result: "allowed, with no run found" };
    const printed = witness.stdout === stdout ? "it" : "its lines";
    return { ...hearing, witness, result: `allowed, and a run prints ${printed}` };
  });
}

/** A program that is unsupported or reaches a limit has no verdict, and so counts as undecided. */
function ask({ source, dialect }: Sample, { stdout, exit }: Ending, limits: Limits) {
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  try {
    const judgement = check(source, { observed: stdout, exit, dialect, ...limits });
    return { verdict: judgement.verdict, said: showJudgement(judgement), seconds: seconds() };
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw new Error(`\`check\` crashed on ${dialect} ${source.name}`, { cause: error });
    }
    const said = `no verdict: ${error.message}\n`;
    return { verdict: "undecided" as const, said, seconds: seconds() };
  }
}
