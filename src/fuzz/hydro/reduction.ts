/** Holds Hydro's reduced search to the plain one, on a generated program. */
import { load } from "../../oracle/load.js";
import { runTest, type TestOptions } from "../../oracle/tests.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { Random } from "../random.js";
import { hydroGenerator } from "./generator.js";

export interface Comparison {
  readonly text: string;
  /** Whether the plain search came to a verdict on each test. If not, nothing is compared. */
  readonly isDecided: boolean;
  readonly differences: readonly string[];
  /** How often each search ran a body that prints its outcome. */
  readonly runs: { readonly plain: number; readonly reduced: number };
}

const budget = 200;

/** Every third program may have a crash. */
export function compareSearches(seed: number, number: number, dialect = "hydro-0.16"): Comparison {
  // A test with a timer gets the plain search in any case.
  const generator = hydroGenerator(dialect, { size: 6 + 2 * (number % 2), lacksClock: true });
  const text = generator.render(generator.make(new Random(seed, number)));
  return compareOn(text, dialect, { budget, crashes: number % 3 === 2 ? 1 : 0 });
}

export function compareOn(
  text: string,
  dialect: string,
  options: Partial<TestOptions>,
): Comparison {
  const { tests } = load({ name: "generated.rs", text }, { dialect, tests: true });
  const differences: string[] = [];
  const runs = { plain: 0, reduced: 0 };
  let isDecided = true;
  // A failure that is expected is not shrunk, which would take most of the time.
  for (const test of tests.map((it) => ({ ...it, shouldPanic: true }))) {
    const [plain, reduced] = [false, true].map((reduction) => {
      const settings = { ...options, capture: true, reduction };
      const { verdict, output } = runTest(test, new ScriptedWorld({ args: [] }), settings);
      const lines = verdict === "ok" ? output.split("\n").filter(Boolean) : [];
      return { verdict, lines, summary: [verdict, ...new Set(lines.toSorted())].join("\n") };
    });
    if (plain.verdict !== "ok" && plain.verdict !== "FAILED") isDecided = false;
    else if (plain.summary !== reduced.summary)
      differences.push(`${test.name}\nplain: ${plain.summary}\nreduced: ${reduced.summary}`);
    else
      [runs.plain, runs.reduced] = [
        runs.plain + plain.lines.length,
        runs.reduced + reduced.lines.length,
      ];
  }
  return { text, isDecided, differences, runs };
}
