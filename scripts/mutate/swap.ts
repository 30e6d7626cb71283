/** Puts a mutant in place of a rule of spec/, in this process and with no rebuild. */
import { streamRules } from "../../src/burn/exec/rules.js";
import type { Program, Rule } from "../../src/datalog/syntax.js";
import { flowRelations } from "../../src/flow/lower.js";
import { pages, type Block, type Page } from "../../src/flow/pages.js";
import type { Mutant } from "./mutants.js";

/** One `rules` block of an operator's page, or all the rules of Burn's streams. */
export interface Definition {
  readonly page: string;
  /** The page, and the words that say when the block applies. */
  readonly title: string;
  readonly program: Program;
}

export const definitions: readonly Definition[] = [
  ...pages.flatMap((page) =>
    page.blocks.flatMap((block) =>
      block.rules ? { page: page.name, title: titleOf(page, block), program: block.rules } : [],
    ),
  ),
  { page: "burn-streams", title: "burn-streams", program: streamRules },
];

export function titleOf({ name }: Page, { dialects, conditions }: Block): string {
  return [name, ...dialects, ...conditions].join(" ");
}

/** `eval` reads every input to its end, so only `check` can tell if such a rule is wrong. */
export function isAboutOrder({ head }: Rule): boolean {
  return head.relation === flowRelations.enough || head.relation === flowRelations.sated;
}

/**
 * Runs `action` with the mutant in each of `programs`, and then restores them. A definition's
 * program serves whatever `action` loads. A flow that is already loaded has programs of its own.
 */
export function withMutant<T>(mutant: Mutant, programs: readonly Program[], action: () => T): T {
  const { original, replacement } = mutant;
  const saved = new Map(programs.map((program) => [program, program.rules]));
  for (const [program, rules] of saved) {
    const mutated = rules.flatMap((rule) => (rule === original ? (replacement ?? []) : rule));
    Object.assign(program, { rules: mutated });
  }
  try {
    return action();
  } finally {
    for (const [program, rules] of saved) Object.assign(program, { rules });
  }
}
