/**
 * Chooses the moves that are enough to try in a state: a persistent set. Nothing outside the set
 * can feed it or contest anything with it, so any schedule could have made one of its moves first.
 */
import type { Work } from "../running/moves.js";
import type { Copy, System } from "../running/system.js";
import { footprintOfBody, footprintOfWork, type Footprint } from "./footprints.js";
import type { Lessons } from "./lessons.js";

export interface Outlook {
  /** The positions of the moves to try. */
  readonly moves: readonly number[];
  /** The copies that may yet run. The state of the others makes no difference. */
  readonly copies: ReadonlySet<Copy>;
}

/** What may still happen: the body sends, the body sees how far the program has got, a crash. */
interface Phase {
  readonly sends: boolean;
  readonly watches: boolean;
  readonly mayCrash: boolean;
}

export class PersistentSets {
  private readonly footprints: ReadonlyMap<Work, Footprint>;
  private readonly ofBody: Footprint;
  private readonly known = new Map<string, Outlook>();

  constructor(
    private readonly system: System,
    private readonly lessons: Lessons,
  ) {
    this.footprints = new Map(
      system.allWork.map((it) => [it, footprintOfWork(it, system, lessons)]),
    );
    this.ofBody = footprintOfBody(system, lessons);
  }

  /** When this work is all that can move, and the body has sent this many items. */
  outlookOf(ready: readonly Work[], pushes: number): Outlook {
    const { system, lessons } = this;
    const phase = {
      sends: pushes <= lessons.sendsUntil,
      watches: pushes <= lessons.watchesUntil,
      mayCrash: system.faults.allows("crashes"),
    };
    let key = `${phase.sends} ${phase.watches} ${phase.mayCrash}`;
    for (const { id } of ready) key += id;
    let outlook = this.known.get(key);
    if (outlook) return outlook;

    const live = this.liveFrom(phase.sends ? [...ready, ...this.ofBody.feeds] : ready);
    const footprints = [
      ...[...live].map((it) => this.of(it)),
      ...(phase.sends ? [this.ofBody] : []),
    ];
    const copies = new Set(footprints.flatMap(({ runs }) => [...runs]));
    this.known.set(key, (outlook = { moves: this.smallest(ready, live, phase), copies }));
    return outlook;
  }

  private smallest(ready: readonly Work[], live: ReadonlySet<Work>, phase: Phase): number[] {
    const { sends, watches, mayCrash } = phase;
    let chosen = [...ready.keys()];
    if (!this.lessons.areFlowsIdle || (sends && this.lessons.observes)) return chosen;
    const involvesBody = (work: Work) =>
      ((sends || watches) && this.of(work).fillsPort) ||
      (sends && this.needs(work, this.ofBody, mayCrash));
    for (const seed of ready) {
      const set = this.closure(seed, live, mayCrash);
      const positions = [...ready.keys()].filter((at) => set.has(ready[at]));
      if (positions.length < chosen.length && ![...set].some(involvesBody)) chosen = positions;
    }
    return chosen;
  }

  /** The work that may yet be able to run. */
  private liveFrom(first: readonly Work[]): Set<Work> {
    const live = new Set(first);
    for (const work of live) for (const fed of this.of(work).feeds) live.add(fed);
    return live;
  }

  private closure(seed: Work, live: ReadonlySet<Work>, mayCrash: boolean): Set<Work> {
    const set = new Set([seed]);
    for (const work of set) {
      for (const other of live)
        if (this.of(work).hurries.has(other) || this.needs(work, this.of(other), mayCrash))
          set.add(other);
    }
    return set;
  }

  /** Whether `work` might do something else after a move with that footprint than before it. */
  private needs(work: Work, other: Footprint, mayCrash: boolean): boolean {
    const { contested, mortal } = this.of(work);
    return (
      other.feeds.has(work) ||
      overlap(contested, other.contested) ||
      (mayCrash && overlap(mortal, other.mortal))
    );
  }

  private of(work: Work): Footprint {
    return this.footprints.get(work) as Footprint;
  }
}

function overlap(one: ReadonlySet<string>, other: ReadonlySet<string>): boolean {
  return [...one].some((it) => other.has(it));
}
