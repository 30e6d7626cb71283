import { Engine } from "./engine.js";
import { checkLimit, limitReached, type Limits } from "./limits.js";
import { megabyte } from "./memory.js";
import { showFact } from "./print.js";
import type { Fact } from "./relation.js";
import { signatureOf, type Program } from "./syntax.js";

/** Runs ticks while `@next` facts are pending. Gives the last tick's facts as sorted lines. */
export function modelOf(program: Program, limits: Limits): string[] {
  // A join can derive the same few facts over and over, which no count of facts would stop.
  let steps = 0;
  const step = () => checkLimit(limits, "steps", ++steps);
  const observe = limits.steps < Infinity ? step : undefined;
  const engine = new Engine(program, { limits, storeBags: true, observe });
  for (engine.runTick(); engine.pending.size > 0; engine.runTick()) {
    const { pending } = engine;
    const deferring = program.rules.find(({ head }) => head.next && pending.has(head.relation));
    checkLimit(limits, "ticks", engine.tick + 1, deferring?.span);
  }
  const { shown } = program;
  const facts = engine.facts().filter((fact) => shown?.includes(signatureOf(fact)) ?? true);
  return spelt(facts, program, limits).sort();
}

/** Terms share their parts and text does not. It is held four times over on its way out. */
function spelt(facts: readonly Fact[], { rules }: Program, limits: Limits): string[] {
  let characters = 0;
  return facts.map((fact) => {
    const line = showFact(fact);
    characters += line.length;
    if (4 * characters <= limits.memory * megabyte) return line;
    const rule = rules.findLast(({ head }) => head.relation === fact.relation);
    throw limitReached(limits, "memory", rule?.span);
  });
}
