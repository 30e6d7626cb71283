/** Tells a finding that is one of the real simulator's known bugs from a new one. */
import { Failure } from "../../base/errors.js";
import type { Observed, Trial } from "../../suite/implementation.js";
import { judge } from "../../suite/judge.js";
import { testCaseOf } from "../../suite/test-case.js";
import { readReport, withShortNames } from "../../suite/test-report.js";
import { deviationsOf, type Deviation } from "../deviations.js";
import { generatedLimits } from "../generator.js";
import { inputMayLinger } from "./lingering.js";
import { render } from "./render.js";
import { callsOf, type HydroSketch } from "./sketch.js";

type Run = Pick<Trial, "case" | "observed">;

/** The id of the deviation that explains a failed trial of this sketch. It runs no engine. */
export function knownDeviation(sketch: HydroSketch, run: Run): string | undefined {
  const { dialect } = run.case;
  const [mistaken] = callsOf(sketch).flatMap((it) => deviationAt(it.operator, dialect) ?? []);
  if (mistaken && isAsMistaken(sketch, run)) return mistaken.id;
  if (!inputMayLinger(sketch) || !hasOutcomes(run.observed)) return undefined;
  return deviationsOf(dialect).find((it) => it.lingers)?.id;
}

function deviationAt(operator: string, dialect: string): Deviation | undefined {
  return deviationsOf(dialect).find(({ mistake }) => mistake?.operator === operator);
}

function hasOutcomes(observed: Observed): boolean {
  if (observed.kind !== "exited") return false;
  return withShortNames(readReport(observed.stdout)).outcomes?.outcomes !== undefined;
}

/** Whether the verdicts and outcomes are exactly those of the program with the bugs written in. */
function isAsMistaken(sketch: HydroSketch, { case: given, observed }: Run): boolean {
  const text = render(
    sketch,
    ({ name, code }) => deviationAt(name, given.dialect)?.mistake?.runsAs ?? code,
  );
  const source = { ...given.source, text };
  try {
    const expected = testCaseOf(source, { dialect: given.dialect }, { limits: generatedLimits });
    return "tests" in expected && judge({ ...given, expected }, observed).status === "passed";
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
