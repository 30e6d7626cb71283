/** Tells a finding that is one of the real simulator's known bugs from a new one. */
import { Failure } from "../../base/errors.js";
import type { Trial } from "../../suite/implementation.js";
import { judge } from "../../suite/judge.js";
import { testCaseOf } from "../../suite/test-case.js";
import { deviationsOf, type Mistake } from "../deviations.js";
import { generatedLimits } from "../generator.js";
import { isLingeringImitated, lingeringCalls } from "./lingering.js";
import { render } from "./render.js";
import { callsOf, type Call, type HydroSketch } from "./sketch.js";

type Run = Pick<Trial, "case" | "observed">;

/** The id of the deviation that explains a failed trial of this sketch. It runs no engine. */
export function knownDeviation(sketch: HydroSketch, run: Run): string | undefined {
  const { dialect } = run.case;
  if (!isLingeringImitated(sketch, dialect)) return undefined;
  const mistakes = mistakesIn(sketch, dialect);
  const [first] = mistakes.values();
  if (!first) return undefined;
  const text = render(sketch, dialect, ({ code }, call) => mistakes.get(call)?.runsAs ?? code);
  return isRunOf(text, run) ? first.id : undefined;
}

/** The calls that the simulator gets wrong, each with the id of its deviation. */
function mistakesIn(sketch: HydroSketch, dialect: string): Map<Call, Mistake & { id: string }> {
  const at = (calls: readonly Call[], mistake: Mistake, id: string) =>
    calls
      .filter((call) => call.operator === mistake.operator)
      .map((call) => [call, { ...mistake, id }] as const);
  return new Map(
    deviationsOf(dialect).flatMap(({ id, mistake, lingers = [] }) => [
      ...(mistake ? at(callsOf(sketch), mistake, id) : []),
      ...lingers.flatMap((it) => at(lingeringCalls(sketch), it, id)),
    ]),
  );
}

/** Whether the verdicts and outcomes are exactly those of this program. */
function isRunOf(text: string, { case: given, observed }: Run): boolean {
  const source = { ...given.source, text };
  try {
    const expected = testCaseOf(source, { dialect: given.dialect }, { limits: generatedLimits });
    return "tests" in expected && judge({ ...given, expected }, observed).status === "passed";
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}
