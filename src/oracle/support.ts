/** What programs use and burn-ref lacks, gathered from several builds and grouped. */
import { Unsupported } from "../base/errors.js";
import { withinLimits } from "../base/limits.js";
import { locate, placeOf, type Place, type Source } from "../base/source.js";
import { load, type LoadOptions } from "./load.js";

/** One thing that burn-ref lacks, and every place that needs it. */
export interface Gap {
  readonly message: string;
  readonly notes: readonly string[];
  readonly places: readonly Place[];
}

export interface Support {
  readonly lacking: readonly Gap[];
  /** The root files that burn-ref could not read to the end. More may be lacking in them. */
  readonly unfinished: readonly string[];
  readonly notices: readonly string[];
}

/** Opens a crate for one of its builds. */
export type Opener = (tests: boolean) => readonly [Source, LoadOptions];

export interface Subject {
  readonly name: string;
  /** For each build, whether it is one for tests. */
  readonly builds: readonly boolean[];
  readonly open: Opener;
}

export function supportOf(subjects: readonly Subject[]): Support {
  const found = new Map<string, Unsupported>();
  const [unfinished, notices] = [new Set<string>(), new Set<string>()];
  for (const { name, builds, open } of subjects) {
    let assumed: string | undefined;
    for (const tests of builds) {
      try {
        const [source, options] = open(tests);
        const dialect = options.dialect ?? assumed;
        const program = load(source, { ...options, dialect, tests, surveyed: true });
        assumed = program.dialect;
        if (program.notice) notices.add(program.notice);
        const lacking = withinLimits(options.limits, () => program.survey?.() ?? []);
        for (const failure of lacking) found.set(keyOf(failure), failure);
      } catch (error) {
        if (!(error instanceof Unsupported)) throw error;
        unfinished.add(name);
        found.set(keyOf(error), error);
      }
    }
  }
  return {
    lacking: gapsOf([...found.values()]),
    unfinished: [...unfinished],
    notices: [...notices],
  };
}

function keyOf({ message, span }: Unsupported): string {
  return `${span ? placeOf(span) : ""} ${message}`;
}

/** In the order of their first places. */
function gapsOf(failures: readonly Unsupported[]): Gap[] {
  const placed = failures.map((failure) => ({
    failure,
    place: failure.span && locate(failure.span),
  }));
  const gaps = new Map<string, Gap & { places: Place[] }>();
  for (const { failure, place } of placed.sort((a, b) => compare(a.place, b.place))) {
    const { message, notes } = failure;
    const gap = gaps.get(message) ?? { message, notes, places: [] };
    gaps.set(message, gap);
    if (place) gap.places.push(place);
  }
  return [...gaps.values()];
}

function compare(a: Place | undefined, b: Place | undefined): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}
