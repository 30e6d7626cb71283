/**
 * Spells facts as `showFact` does, sorted as text. A model has many facts and few terms, so each term
 * is spelt and compared once, and the facts are sorted by their terms' ranks.
 */
import { concatenated } from "../base/concatenated.js";
import { Chains, nowhere } from "./chains.js";
import { showFact, showTerm } from "./print.js";
import type { Fact } from "./relation.js";
import { shownTerm } from "./syntax.js";
import { mixIn, sameTerm, type Term } from "./term.js";

/** Is told of the text that each fact is about to take, and may throw. */
export type Meter = (characters: number) => void;

/** Each list holds facts of one relation. */
export function sortedLines(
  relations: readonly (readonly Fact[])[],
  meterFor: (relation: string) => Meter,
): string[] {
  const runs = relations
    .filter((facts) => facts.length > 0)
    .map((facts) => linesOf(facts, meterFor(facts[0].relation)))
    .sort((a, b) => (a[0] < b[0] ? -1 : 1));
  const lines = concatenated(runs);
  const overlap = runs.some((run, i) => i > 0 && run[0] < (runs[i - 1].at(-1) as string));
  return overlap ? lines.sort() : lines;
}

function linesOf(facts: readonly Fact[], meter: Meter): string[] {
  const [{ relation, args }] = facts;
  if (args.length === 0 || relation === shownTerm) {
    const lines = facts.map((fact) => {
      const line = showFact(fact);
      meter(line.length);
      return line;
    });
    return lines.sort();
  }
  // With what follows it, no term's text is the start of another's.
  const columns = args.map((_, i) =>
    columnOf(facts, i, [i === 0 ? `${relation}(` : "", i < args.length - 1 ? "," : ")."], meter),
  );
  let order: Int32Array = new Int32Array(facts.length).map((_, row) => row);
  for (const column of columns.toReversed()) order = stablySorted(order, column);
  const lines = new Array<string>(facts.length);
  for (let i = 0; i < lines.length; i++) {
    let line = "";
    for (const { texts, ids } of columns) line += texts[ids[order[i]]];
    lines[i] = line;
  }
  return lines;
}

interface Column {
  /** That of each distinct term, with what stands before and after it. */
  readonly texts: readonly string[];
  /** Which of them each fact has. */
  readonly ids: Int32Array;
}

function columnOf(facts: readonly Fact[], at: number, around: string[], meter: Meter): Column {
  const chains = new Chains();
  const terms: Term[] = [];
  const texts: string[] = [];
  const ids = new Int32Array(facts.length);
  for (let row = 0; row < facts.length; row++) {
    const term = facts[row].args[at];
    const hash = mixIn(0, term);
    let id = chains.first(hash);
    while (id !== nowhere && !sameTerm(terms[id], term)) id = chains.after(id);
    if (id === nowhere) {
      id = terms.push(term) - 1;
      texts.push(around.join(showTerm(term)));
      chains.add(hash, id);
    }
    ids[row] = id;
    meter(texts[id].length);
  }
  return { texts, ids };
}

/** A counting sort of the rows, by their texts in one column. */
function stablySorted(rows: Int32Array, { texts, ids }: Column): Int32Array {
  const counts = new Int32Array(texts.length);
  for (let i = 0; i < ids.length; i++) counts[ids[i]]++;
  const places = new Int32Array(texts.length);
  let place = 0;
  for (const id of [...texts.keys()].sort((a, b) => (texts[a] < texts[b] ? -1 : 1))) {
    places[id] = place;
    place += counts[id];
  }
  const sorted = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[places[ids[rows[i]]]++] = rows[i];
  return sorted;
}
