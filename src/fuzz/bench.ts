/** Runs sketches on both sides, and keeps the time that each side takes. */
import { Failure } from "../base/errors.js";
import { abridged } from "../suite/abridged.js";
import type { Case } from "../suite/case.js";
import type { Implementation, Trial } from "../suite/implementation.js";
import { judgeTrial, type Verdict } from "../suite/judge.js";
import { caseOfSketch } from "./generate.js";
import type { Generator } from "./generator.js";
import { isSameSymptom, symptomOf, type Symptom } from "./symptom.js";

/** A sketch, with the oracle's answer. */
export interface Specimen<Sketch> {
  readonly sketch: Sketch;
  readonly case: Case;
}

export interface Judged<Sketch> extends Specimen<Sketch>, Trial, Verdict {}

/** A trial that failed. */
export interface Finding<Sketch = unknown> extends Judged<Sketch> {
  readonly symptom: Symptom;
  /** The id of the known deviation that explains it, if those are excused. */
  readonly known?: string;
}

export class Bench<Sketch> {
  /** The engine's are summed over its jobs. */
  readonly seconds = { oracle: 0, engine: 0 };

  constructor(
    readonly generator: Generator<Sketch>,
    private readonly implementation: Implementation,
    private readonly dialect: string,
    private readonly excusesKnown: boolean,
  ) {}

  inOracle<T>(work: () => T): T {
    const started = performance.now();
    try {
      return work();
    } finally {
      this.seconds.oracle += (performance.now() - started) / 1000;
    }
  }

  specimenOf(sketch: Sketch, name: string): Specimen<Sketch> {
    return { sketch, case: caseOfSketch(this.generator, sketch, name, this.dialect) };
  }

  /** Gives nothing for a cut that is no fair test of an implementation. */
  fairSpecimenOf(sketch: Sketch, name: string): Specimen<Sketch> | undefined {
    if (this.generator.isFair?.(sketch) === false) return undefined;
    return unlessFailure(() => this.specimenOf(sketch, name));
  }

  /** Mostly the length of the program and its inputs. An invalid flow has no text. */
  sizeOf(sketch: Sketch, text = this.textOf(sketch)): number {
    return (text?.length ?? Infinity) + (this.generator.weight?.(sketch) ?? 0);
  }

  textOf(sketch: Sketch): string | undefined {
    const { render, inputs } = this.generator;
    return unlessFailure(() => render(sketch) + JSON.stringify(inputs(sketch)));
  }

  /** Yields each trial as it ends. */
  async *run(specimens: readonly Specimen<Sketch>[]): AsyncIterable<Judged<Sketch>> {
    if (specimens.length === 0) return;
    const cases = specimens.map((specimen) => specimen.case);
    for await (const trial of this.implementation.run(cases)) {
      this.seconds.engine += trial.buildSeconds + trial.runSeconds;
      const verdict = this.inOracle(() => judgeTrial(trial));
      yield { ...specimens[cases.indexOf(trial.case)], ...trial, ...verdict };
    }
  }

  findingOf(judged: Judged<Sketch>): Finding<Sketch> | undefined {
    if (judged.status !== "failed") return undefined;
    const explain = () => this.generator.knownDeviation?.(judged.sketch, judged);
    const known = this.excusesKnown ? this.inOracle(explain) : undefined;
    return { ...abridged(judged), symptom: symptomOf(judged), known };
  }

  /** Those that have the finding's symptom, and no known deviation to explain it, in order. */
  async failingLike(
    { symptom }: Finding,
    specimens: readonly Specimen<Sketch>[],
  ): Promise<Finding<Sketch>[]> {
    const findings = new Map<Case, Finding<Sketch> | undefined>();
    for await (const judged of this.run(specimens)) {
      findings.set(judged.case, this.findingOf(judged));
    }
    const ordered = specimens.flatMap((specimen) => findings.get(specimen.case) ?? []);
    return ordered.filter((it) => it.known === undefined && isSameSymptom(it.symptom, symptom));
  }
}

function unlessFailure<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
