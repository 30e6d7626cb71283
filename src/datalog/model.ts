import { Engine } from "./engine.js";
import { checkLimit, limitReached, type Limits } from "../base/limits.js";
import { megabyte } from "../base/memory.js";
import type { Observer } from "./observer.js";
import type { Fact } from "./relation.js";
import { sortedLines } from "./sorted-lines.js";
import { contradiction, shownTerm, signatureOf, type Program } from "./syntax.js";

/** The last tick's facts, as sorted lines. */
export function modelOf(program: Program, limits: Limits): string[] {
  return linesOf(lastFactsOf(program, limits), program, limits);
}

/** Runs ticks while `@next` facts are pending. Gives the last tick's facts, shown or not. */
export function lastFactsOf(program: Program, limits: Limits, given?: Observer): Fact[] {
  const observer = limits.steps < Infinity ? countingSteps(limits, given) : given;
  const engine = new Engine(program, { limits, storeBags: true, takesShortcuts: true, observer });
  for (engine.runTick(); engine.pending.size > 0; engine.runTick()) {
    const { pending } = engine;
    const deferring = program.rules.find(({ head }) => head.next && pending.has(head.relation));
    checkLimit(limits, "ticks", engine.tick + 1, deferring?.span);
  }
  return engine.facts();
}

/** A join can derive the same few facts over and over, which no count of facts would stop. */
function countingSteps(limits: Limits, observer?: Observer): Observer {
  let steps = 0;
  return {
    ...observer,
    derived(args, clause, search) {
      checkLimit(limits, "steps", ++steps);
      observer?.derived?.(args, clause, search);
    },
  };
}

export function linesOf(facts: readonly Fact[], program: Program, limits: Limits): string[] {
  const isShown = (fact: Fact) =>
    fact.relation === contradiction ||
    fact.relation === shownTerm ||
    (program.shown?.includes(signatureOf(fact)) ?? true);
  // Terms share their parts and text does not. It is held four times over on its way out.
  let room = (limits.memory * megabyte) / 4;
  const shown = byRelation(facts).filter(([fact]) => isShown(fact));
  return sortedLines(shown, (relation) => (characters) => {
    if ((room -= characters) >= 0) return;
    const rule = program.rules.findLast(({ head }) => head.relation === relation);
    throw limitReached(limits, "memory", rule?.span);
  });
}

/** An engine lists the facts of each relation together. */
function byRelation(facts: readonly Fact[]): Fact[][] {
  const runs: Fact[][] = [];
  for (let start = 0, end = 1; start < facts.length; start = end++) {
    const { relation, args } = facts[start];
    while (facts[end]?.relation === relation && facts[end].args.length === args.length) end++;
    runs.push(facts.slice(start, end));
  }
  return runs;
}
