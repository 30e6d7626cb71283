/** Makes a failing program smaller, one cut at a time, while it fails in the same way. */
import type { Bench, Finding, Specimen } from "./bench.js";

/** A compiler takes little longer over this many programs than over one. */
const roundSize = 8;
/** A hang costs a whole timeout. */
const costOfHang = 10;

export interface Effort {
  /** The most candidates to run. */
  readonly candidates: number;
  isOutOfTime(): boolean;
}

export interface Shrunk<Sketch = unknown> extends Finding<Sketch> {
  /** No cut is left to try. Otherwise the effort ran out. */
  readonly isMinimal: boolean;
}

interface Candidate<Sketch> extends Specimen<Sketch> {
  /** Among the cuts that it was one of. */
  readonly position: number;
}

export async function shrink<Sketch>(
  bench: Bench<Sketch>,
  finding: Finding<Sketch>,
  name: string,
  effort: Effort,
): Promise<Shrunk<Sketch>> {
  const cost = finding.symptom.kind === "hang" ? costOfHang : 1;
  const tried = new Set<string>();
  let best = finding;
  let candidates = candidatesOf(bench, best.sketch, { name, tried, from: 0 });
  for (let spent = 0; spent < effort.candidates && !effort.isOutOfTime();) {
    const round = bench.inOracle(() => take(candidates, roundSize));
    if (round.length === 0) return { ...best, isMinimal: true };
    spent += round.length * cost;
    const alike = await bench.failingLike(finding, round);
    if (alike.length === 0) continue;
    [best] = alike.toSorted((a, b) => bench.sizeOf(a.sketch) - bench.sizeOf(b.sketch));
    // The cuts before the first that worked are unlikely to work now, so they go last.
    const from = round.find((it) => it.case === alike[0].case)?.position ?? 0;
    candidates = candidatesOf(bench, best.sketch, { name, tried, from });
  }
  return { ...best, isMinimal: false };
}

/** The fair cuts that are smaller and not yet tried. Each is evaluated only when asked for. */
function* candidatesOf<Sketch>(
  bench: Bench<Sketch>,
  sketch: Sketch,
  { name, tried, from }: { name: string; tried: Set<string>; from: number },
): Iterator<Candidate<Sketch>> {
  const size = bench.sizeOf(sketch);
  const cuts = [...bench.generator.cuts(sketch).entries()];
  for (const [position, cut] of [...cuts.slice(from), ...cuts.slice(0, from)]) {
    const text = bench.textOf(cut);
    if (text === undefined || bench.sizeOf(cut, text) >= size || tried.has(text)) continue;
    tried.add(text);
    const specimen = bench.fairSpecimenOf(cut, name);
    if (specimen) yield { ...specimen, position };
  }
}

function take<T>(iterator: Iterator<T>, count: number): T[] {
  const items: T[] = [];
  while (items.length < count) {
    const next = iterator.next();
    if (next.done) break;
    items.push(next.value);
  }
  return items;
}
