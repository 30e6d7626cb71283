/** The rules for a few new relations, which may depend on each other and on all earlier ones. */
import { showFact, showTerm } from "../../datalog/print.js";
import { Body, type Setting } from "./body.js";
import { plainIdioms, recursiveIdioms } from "./idioms.js";
import { literalsOf } from "./lines.js";
import type { Derived, Table } from "./model.js";

export interface Stratum extends Derived {
  readonly lines: readonly string[];
}

/** Tries to define the first of `names`, and perhaps others. `earlier` are the program's lines. */
export type Kind = (
  setting: Setting,
  names: readonly string[],
  earlier: readonly string[],
) => Stratum | undefined;

export function stratumOf({ model }: Setting, lines: readonly string[]): Stratum | undefined {
  const derived = model.derive(lines);
  return derived && { ...derived, lines };
}

export const freehand: Kind = (setting, names, earlier) => {
  const { random, mix } = setting;
  let stratum: Stratum | undefined;
  for (const name of names.slice(0, random.pick([1, 1, 2, 3]))) {
    const head = headOf(setting, name, earlier);
    for (let rules = random.pick([1, 1, 2, 3]); rules > 0; rules--) {
      const body = new Body(setting);
      stratum = extended(setting, stratum, body.rule(head.name, body.terms(head.arity)));
    }
    if (!stratum || !mix.habits.has("seeds") || random.chance(50)) continue;
    const args = Array.from({ length: head.arity }, () => mix.values[random.between(0, 4)]);
    stratum = extended(setting, stratum, showFact({ relation: head.name, args }));
  }
  return stratum && pruned(setting, random.chance(50) ? tangled(setting, stratum) : stratum);
};

export const recursive: Kind = (setting, names) => idiom(setting, names, recursiveIdioms);
export const idiomatic: Kind = (setting, names) => idiom(setting, names, plainIdioms);

/** An earlier rule with one variable changed, which an optimiser must not take for the same. */
export const twin: Kind = (setting, [name], earlier) => {
  const { random } = setting;
  const rules = earlier.filter((line) => / :- [^=]*$/.test(line) && /X1/.test(line));
  if (rules.length === 0) return undefined;
  const rule = random.pick(rules).replace(/^\w+/, name);
  const uses = [...rule.matchAll(/X\d+/g)];
  const [{ 0: old, index }, [other]] = [random.pick(uses), random.pick(uses)];
  if (old === other) return undefined;
  return extended(
    setting,
    undefined,
    rule.slice(0, index) + other + rule.slice(index + old.length),
  );
};

/** A rule that just fails to hold. An engine that derives too much gives it facts. */
export const barren: Kind = (setting, [name]) => {
  const body = new Body(setting);
  const terms = body.terms(setting.random.pick(setting.mix.arities));
  return body.contradict() ? stratumOf(setting, [body.rule(name, terms)]) : undefined;
};

function headOf({ random, mix, model }: Setting, name: string, earlier: readonly string[]) {
  const arity = random.pick(mix.arities);
  if (!mix.habits.has("homonyms") || earlier.length === 0) return { name, arity };
  const other = random.pick(model.tables).name;
  const isFree = model.tables.every((it) => it.name !== other || it.arity !== arity);
  return { name: isFree && random.chance(50) ? other : `not${name}`, arity };
}

/** With the line, if that derives something new. */
function extended(setting: Setting, stratum: Stratum | undefined, line: string) {
  const next = stratumOf(setting, [...(stratum?.lines ?? []), line]);
  return next && next.facts > (stratum?.facts ?? 0) ? next : stratum;
}

/** With some rules that read the stratum's own relations. */
function tangled(setting: Setting, start: Stratum): Stratum {
  const { random, mix } = setting;
  let stratum = start;
  for (let tries = mix.features.has("recursion") ? random.between(1, 4) : 0; tries > 0; tries--) {
    const { name, arity } = random.pick(stratum.tables);
    const filled = stratum.tables.filter(({ rows }) => rows.length > 0);
    const body = new Body(setting, filled);
    stratum = extended(setting, stratum, body.rule(name, body.terms(arity))) ?? stratum;
  }
  return stratum;
}

/** Without the lines that later ones have made needless. */
function pruned(setting: Setting, whole: Stratum): Stratum {
  return whole.lines.reduce((stratum, line) => {
    const rest = stratum.lines.toSpliced(stratum.lines.indexOf(line), 1);
    const smaller = rest.length > 0 ? stratumOf(setting, rest) : undefined;
    return smaller?.facts === stratum.facts ? smaller : stratum;
  }, whole);
}

function idiom(setting: Setting, names: readonly string[], idioms: readonly string[]) {
  const { random, mix, model } = setting;
  const pairs = model.tables.filter(({ arity, rows }) => arity === 2 && rows.length > 1);
  const e = random.chance(60) ? pairs[0] : random.pick(pairs);
  const valueOf = ({ rows }: Table) => showTerm(random.pick(rows)[1]);
  const words: Record<string, string | undefined> = {
    ...{ p: names[0], q: names[1], r: names[2] },
    ...{ e: e.name, f: (random.chance(40) ? e : random.pick(pairs)).name },
    ...{ a: showTerm(e.rows[0][0]), b: valueOf(e), c: valueOf(e), n: `${mix.rows}` },
  };
  const holes = /\$(\w)/g;
  const fitting = idioms.filter((it) => [...it.matchAll(holes)].every(([, hole]) => words[hole]));
  const lines = random
    .pick(fitting)
    .split(/(?<=\.) /)
    .map((line) => {
      const [head, literals] = literalsOf(line);
      const body = literals.length > 0 ? ` :- ${random.shuffled(literals).join(", ")}` : "";
      return `${head}${body}.`.replace(holes, (_, hole: string) => words[hole] ?? "");
    });
  const stratum = stratumOf(setting, lines);
  if (!stratum?.tables.every(({ rows }) => rows.length > 0)) return undefined;
  if (pruned(setting, stratum) !== stratum) return undefined;
  // Arithmetic in an idiom is bounded only on the values that the idiom gives it.
  const mayTangle = lines.every((line) => !/[+-]/.test(line)) && random.chance(25);
  return mayTangle ? pruned(setting, tangled(setting, stratum)) : stratum;
}
