/** The Rust on the pages of spec/hydro, as a subject of mutation. */
import { readdirSync } from "node:fs";
import type { Subject } from "../results.js";
import { mutantsOf, pageOf } from "./mutants.js";
import { fateOf, loadTrials } from "./trials.js";

export const hydro: Subject = {
  name: "hydro",
  requiredPercent: 90,
  pages: readdirSync("spec/hydro")
    .filter((file) => file !== "README.md")
    .map((file) => pageOf(`spec/hydro/${file}`)),
  resultsOf(pages) {
    const trials = loadTrials();
    console.log(`${trials.length} tests and programs pass with Hydro's pages as they are`);
    const crateOfDialect = new Map(
      trials.flatMap(({ given, crate }) => (crate ? [[given.dialect, crate] as const] : [])),
    );
    return pages
      .flatMap((page) => mutantsOf(page, [...crateOfDialect.values()]))
      .map((mutant) => ({ name: mutant.name, fate: fateOf(mutant, trials) }));
  },
};
