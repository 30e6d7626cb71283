/** Sorts new findings by their cause, so that each cause is shrunk and reported once. */
import type { Bench, Finding, Specimen } from "./bench.js";
import { shrink, type Effort, type Shrunk } from "./shrink.js";
import { isSameSymptom } from "./symptom.js";

export interface Group<Sketch = unknown> {
  readonly shrunk: Shrunk<Sketch>;
  /** What was left of the first member's suspects once it was shrunk. */
  readonly cause: readonly string[];
  readonly members: Finding<Sketch>[];
}

/** How many programs without a cause are tried before it gets the blame. */
const controls = 2;

export class Groups<Sketch> {
  readonly all: Group<Sketch>[] = [];

  constructor(
    private readonly bench: Bench<Sketch>,
    private readonly effort: Effort,
  ) {}

  /** Gives the finding's group, of which it is the only member if its cause is new. */
  async add(finding: Finding<Sketch>): Promise<Group<Sketch>> {
    const group = await this.groupFor(finding, `${finding.case.name}_shrunk`);
    group.members.push(finding);
    return group;
  }

  /** A program that has a group's cause, but still fails without it, has another one too. */
  private async groupFor(finding: Finding<Sketch>, name: string): Promise<Group<Sketch>> {
    const likely = this.all.find((group) => this.fits(finding, group));
    if (!likely) return this.shrunkGroupFor(finding, name);
    if (this.effort.isOutOfTime()) return likely;
    const specimens = this.bench.inOracle(() => this.without(likely.cause, finding.sketch, name));
    const [other] = await this.bench.failingLike(finding, specimens);
    return other ? this.groupFor(other, name) : likely;
  }

  private async shrunkGroupFor(finding: Finding<Sketch>, name: string): Promise<Group<Sketch>> {
    const shrunk = await shrink(this.bench, finding, name, this.effort);
    const group = { shrunk, cause: this.causeIn(shrunk.sketch), members: [] };
    this.all.push(group);
    return group;
  }

  /** If nothing but commonplace constructs is left, one of those is at fault. */
  private causeIn(sketch: Sketch): string[] {
    const { suspects, coverage } = this.bench.generator;
    const cause = [...new Set(suspects(sketch))].sort();
    return cause.length > 0 ? cause : [...coverage(sketch).operators];
  }

  private fits({ sketch, symptom }: Finding<Sketch>, { shrunk, cause }: Group<Sketch>): boolean {
    return isSameSymptom(symptom, shrunk.symptom) && this.has(sketch, cause);
  }

  private has(sketch: Sketch, cause: readonly string[]): boolean {
    const { suspects, coverage } = this.bench.generator;
    const present = [...suspects(sketch), ...coverage(sketch).operators];
    return cause.every((part) => present.includes(part));
  }

  /** The largest fair cuts that lack a part of the cause. */
  private without(cause: readonly string[], whole: Sketch, name: string): Specimen<Sketch>[] {
    const { bench } = this;
    const size = bench.sizeOf(whole);
    const cuts = bench.generator
      .cuts(whole)
      .map((sketch) => ({ sketch, size: bench.sizeOf(sketch) }))
      .filter((cut) => cut.size < size)
      .sort((a, b) => b.size - a.size);
    const specimens: Specimen<Sketch>[] = [];
    for (const { sketch } of cuts) {
      if (specimens.length === controls) break;
      const specimen = !this.has(sketch, cause) && bench.fairSpecimenOf(sketch, name);
      if (specimen) specimens.push(specimen);
    }
    return specimens;
  }
}
