/** The cases of the conformance suite that run rules of spec/, and which pages each one uses. */
import { once } from "../../src/base/once.js";
import { streamRules } from "../../src/burn/exec/rules.js";
import { loadBurn } from "../../src/burn/program.js";
import type { Program, Rule } from "../../src/datalog/syntax.js";
import { loadFlowProgram } from "../../src/flow/program.js";
import { hydroDialectNamed } from "../../src/hydro/dialects.js";
import { readCases } from "../../src/node/runner/cases.js";
import type { Case } from "../../src/suite/case.js";
import type { Run } from "../../src/world/run.js";

export interface LoadedCase extends Case {
  readonly run: (run: Run) => void;
  /** Where the loaded program holds its rules. */
  readonly programs: readonly Program[];
  readonly rules: ReadonlySet<Rule>;
  readonly pages: ReadonlySet<string>;
}

const cases = once(() => readCases("conformance/cases"));
const suite = once(() => cases().filter(isUsable).map(loadCase));

export function casesUsing(pages: readonly string[]): LoadedCase[] {
  return suite().filter((loaded) => pages.some((page) => loaded.pages.has(page)));
}

/** The cases in an `order` folder that are named after this page and must be refused. */
export function refusalsOf(page: string): Case[] {
  return cases().filter(
    ({ name, expected }) => expected.refused !== undefined && name.includes(`/order/${page}`),
  );
}

/**
 * A refused program runs no rule. A Hydro program has no rules until it runs, and then only those
 * of its flow dialect.
 */
function isUsable({ dialect, expected }: Case): boolean {
  const hasRulesOfSpec =
    !["rust", "rules", "cargo"].includes(dialect) && !hydroDialectNamed(dialect);
  return hasRulesOfSpec && expected.exit !== undefined;
}

export function loadCase(found: Case): LoadedCase {
  const { dialect, source } = found;
  const loaded =
    dialect === "burn" ? loadBurn(source, { byRules: true }) : loadFlowProgram(source, { dialect });
  const operators =
    "graphs" in loaded
      ? loaded.graphs.flatMap(({ nodes }) => nodes.map(({ operator }) => operator))
      : [{ page: "burn-streams", rules: streamRules }];
  const programs = operators.map(({ rules }) => rules);
  return {
    ...found,
    run: loaded.run,
    programs,
    rules: new Set(programs.flatMap((it) => it.rules)),
    pages: new Set(operators.map(({ page }) => page)),
  };
}
