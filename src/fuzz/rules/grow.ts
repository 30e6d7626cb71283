/** Grows a program a stratum at a time, with the oracle in the loop, so that its rules matter. */
import { showFact } from "../../datalog/print.js";
import { defaultSize, noProgram } from "../generator.js";
import type { Random } from "../random.js";
import { givenTables } from "./facts.js";
import type { RulesSketch } from "./lines.js";
import type { Mix } from "./mix.js";
import { Model } from "./model.js";
import { barren, freehand, idiomatic, recursive, twin, type Kind } from "./stratum.js";

const triesForRelation = 30;

/** `size` is the most relations to derive. `more` are kinds of stratum to add to the usual ones. */
export function growRules(
  random: Random,
  mix: Mix,
  size = defaultSize,
  more: readonly Kind[] = [],
): RulesSketch {
  const model = new Model(mix.features, 130 + Math.min(18 * mix.rows, 600 + mix.rows));
  const given = givenTables(random, mix);
  model.add(given);
  const kinds = [
    ...[freehand, freehand, freehand, freehand, idiomatic, twin, ...more],
    ...(mix.features.has("recursion")
      ? [recursive, recursive, recursive, recursive, recursive]
      : []),
    ...(mix.habits.has("emptiness") ? [barren] : []),
  ];
  const wanted = random.between(Math.ceil(size / 2), size);
  const lines: string[] = [];
  const derived = () => model.tables.slice(given.length);
  for (let tries = 0; derived().length < wanted && tries < triesForRelation * size; tries++) {
    const first = derived().length;
    const names = [0, 1, 2].slice(0, wanted - first).map((i) => `p${tries}${"abc"[i]}`);
    const stratum = random.pick(kinds)({ random, mix, model }, names, lines);
    // The first stratum derives something, so that each program does.
    if (!stratum || (first === 0 && stratum.facts === 0)) continue;
    model.add(stratum.tables);
    lines.push(...stratum.lines);
  }
  if (lines.length === 0) throw noProgram();

  const words = new Set(lines.join().match(/\w+/g));
  const facts = given
    .filter(({ name }) => words.has(name))
    .flatMap(({ name, rows }) => rows.map((args) => showFact({ relation: name, args })));
  const repeated = mix.habits.has("slack") ? facts.slice(0, 1) : [];
  const shown = mix.features.has("show") ? derived() : [];
  const parts = [[...facts, ...repeated], lines];
  return renumbered([
    ...(random.chance(30) ? [parts.flat()] : parts).flatMap((part) => random.shuffled(part)),
    ...shown.map(({ name, arity }) => `#show ${name}/${arity}.`),
  ]);
}

/** Relations are numbered as they first appear, so that their names do not give the strata away. */
function renumbered(lines: readonly string[]): string[] {
  const numbers = new Map<string, number>();
  const rename = (name: string) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return `p${numbers.get(name)}`;
  };
  return lines.map((line) => line.replace(/p\d+[abc]\b/g, rename));
}
