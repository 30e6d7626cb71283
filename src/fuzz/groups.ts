/** Sorts new findings by their cause, so that each cause is shrunk and reported once. */
import type { Bench, Finding, Specimen } from "./bench.js";
import { shrink, type Effort, type Shrunk } from "./shrink.js";
import { covers, signatureOf, type Signature } from "./signature.js";
import { isSameSymptom } from "./symptom.js";

export interface Group<Sketch = unknown> {
  /** The member that shrank to the fewest suspects. */
  shrunk: Shrunk<Sketch>;
  /** Those suspects. */
  cause: readonly string[];
  readonly members: Finding<Sketch>[];
  /** The name among the expected failures that excuses it. */
  readonly expected?: string;
}

/** An expected failure that nothing in the run resembles. */
export interface Unseen {
  readonly name: string;
  /** How many programs passed that have its cause. */
  readonly passes: number;
}

/** How many programs without a cause are tried before it gets the blame. */
const controls = 2;

export class Groups<Sketch> {
  readonly all: Group<Sketch>[] = [];
  private readonly passes = new Map<Signature, number>();

  constructor(
    private readonly bench: Bench<Sketch>,
    private readonly effort: Effort,
    private readonly listed: readonly Signature[] = [],
  ) {}

  countPass(sketch: Sketch): void {
    for (const entry of this.listed.filter(({ cause }) => this.has(sketch, cause))) {
      this.passes.set(entry, (this.passes.get(entry) ?? 0) + 1);
    }
  }

  unseen(): Unseen[] {
    const findings = this.all.flatMap(({ members, shrunk }) => [shrunk, ...members]);
    return this.listed
      .filter((entry) => !findings.some((finding) => this.resembles(finding, entry)))
      .map((entry) => ({ name: entry.name, passes: this.passes.get(entry) ?? 0 }));
  }

  /** Gives the finding's group, of which it is the only member if its cause is new. */
  async add(finding: Finding<Sketch>): Promise<Group<Sketch>> {
    const group = await this.groupFor(finding, `${finding.case.name}_shrunk`);
    group.members.push(finding);
    return group;
  }

  /** A program that has a group's cause, but still fails without it, has another one too. */
  private async groupFor(finding: Finding<Sketch>, name: string): Promise<Group<Sketch>> {
    const likely = this.all.find(({ shrunk: { symptom }, cause }) =>
      this.resembles(finding, { symptom, cause }),
    );
    if (!likely) return this.shrunkGroupFor(finding, name);
    if (this.effort.isOutOfTime() && !likely.expected) return likely;
    const specimens = this.bench.inOracle(() => this.without(likely.cause, finding.sketch, name));
    if (specimens.length === 0 && likely.expected) return this.shrunkGroupFor(finding, name);
    const [other] = await this.bench.failingLike(finding, specimens);
    return other ? this.groupFor(other, name) : likely;
  }

  private async shrunkGroupFor(finding: Finding<Sketch>, name: string): Promise<Group<Sketch>> {
    // The clock must not decide whether a failure is expected.
    const mayBeListed = this.listed.some((entry) => this.resembles(finding, entry));
    const effort = mayBeListed ? { ...this.effort, isOutOfTime: () => false } : this.effort;
    const shrunk = await shrink(this.bench, finding, name, effort);
    const expected = this.excuseFor(shrunk);
    const earlier = expected && this.all.find((it) => it.expected === expected);
    if (earlier) return earlier;
    const cause = this.causeIn(shrunk.sketch);
    const kin = !expected && shrunk.isMinimal ? this.kinOf(shrunk, cause) : undefined;
    if (kin && cause.length < kin.cause.length) Object.assign(kin, { shrunk, cause });
    if (kin) return kin;
    const group = { shrunk, cause, members: [], expected };
    this.all.push(group);
    return group;
  }

  /** Shrinking may leave more than a bug needs, so a cause that holds another is taken for the same. */
  private kinOf({ symptom }: Shrunk<Sketch>, cause: readonly string[]): Group<Sketch> | undefined {
    const own = signatureOf(symptom, cause);
    return this.all.find(({ shrunk, cause, expected }) => {
      const other = signatureOf(shrunk.symptom, cause);
      return !expected && shrunk.isMinimal && (covers(own, other) || covers(other, own));
    });
  }

  /** A program that is not fully shrunk has many constructs by chance, so only its own name will do. */
  private excuseFor({ symptom, sketch, isMinimal }: Shrunk<Sketch>): string | undefined {
    const own = signatureOf(symptom, this.causeIn(sketch));
    return this.listed.find((it) => it.name === own.name || (isMinimal && covers(it, own)))?.name;
  }

  /** If nothing but commonplace constructs is left, one of those is at fault. */
  private causeIn(sketch: Sketch): string[] {
    const { suspects, coverage } = this.bench.generator;
    const cause = [...new Set(suspects(sketch))].sort();
    return cause.length > 0 ? cause : [...coverage(sketch).operators];
  }

  private resembles(
    finding: Finding<Sketch>,
    { symptom, cause }: Omit<Signature, "name">,
  ): boolean {
    return isSameSymptom(finding.symptom, symptom) && this.has(finding.sketch, cause);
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
