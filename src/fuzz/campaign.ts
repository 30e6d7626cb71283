/** Generates programs, runs them on both sides, and follows up those on which the sides differ. */
import { Failure, LimitReached } from "../base/errors.js";
import { BadSelection, selectionOf } from "../oracle/features/selection.js";
import type { Case } from "../suite/case.js";
import { FeatureTable } from "../suite/feature-table.js";
import type { Implementation } from "../suite/implementation.js";
import { Bench, type Finding, type Judged, type Specimen } from "./bench.js";
import { choiceOf, Sieve } from "./claimed.js";
import { drawCase, generatorFor, nameOfCase } from "./generate.js";
import type { Covered, GeneratorOptions } from "./generator.js";
import { Groups, type Group, type Unseen } from "./groups.js";
import { Random } from "./random.js";
import type { Signature } from "./signature.js";

export interface Plan extends GeneratorOptions {
  readonly dialect: string;
  readonly seed: number;
  /** Of all shards together. It may be infinite. */
  readonly count: number;
  /** After these, nothing more is started. */
  readonly seconds?: number;
  /** Shards are numbered from 1. */
  readonly shard?: { readonly index: number; readonly of: number };
  /** Without it, a program that the implementation does not support fails the run. */
  readonly allowsUnsupported?: boolean;
  /** The groups that are expected. */
  readonly listed?: readonly Signature[];
  /** Asks for the summary's `table`. */
  readonly tabulates?: boolean;
  /** Ends with the batch that has the first new finding. */
  readonly bail?: boolean;
  /** The most candidates to run in shrinking one finding. */
  readonly candidates?: number;
  /** How many programs the implementation is given at once. */
  readonly batchSize?: number;
}

export interface Listener {
  onProgress?(programs: number): void;
  /** Is told before any shrinking. */
  onFinding?(finding: Finding): void;
  /** Is told when a new finding has been given its group. */
  onGrouped?(finding: Finding, group: Group): void;
  onUnjudged?(name: string, reason: string): void;
}

export interface Tally {
  programs: number;
  passed: number;
  withOutput: number;
  /** Those on which the oracle or the judge gave no answer, or which the implementation skipped. */
  unjudged: number;
  /** The names of the programs that the implementation does not support, by the reason it gave. */
  readonly unsupported: Map<string, string[]>;
  readonly operators: Set<string>;
  readonly pairs: Set<string>;
  readonly features: Set<string>;
  /** The names of the cases that each known deviation explains. */
  readonly known: Map<string, string[]>;
}

export interface Summary extends Readonly<Tally> {
  readonly implementation: string;
  readonly plan: Plan;
  readonly groups: readonly Group[];
  readonly unseen: readonly Unseen[];
  readonly table?: FeatureTable;
  /** What the programs could have covered, if their generator can tell. */
  readonly whole?: Covered;
  readonly seconds: { readonly oracle: number; readonly engine: number; readonly elapsed: number };
}

export const defaultCandidates = 400;
const firstBatchSize = 8;

export function fuzz(
  implementation: Implementation,
  plan: Plan,
  listener: Listener = {},
): Promise<Summary> {
  return new Campaign(implementation, plan, listener).run();
}

/** The shards take the programs in turn, so that they share out any count. */
export function programsInShard({ count, shard: { index, of } = wholeRun }: Plan): number {
  return Math.max(0, Math.ceil((count - index + 1) / of));
}

const wholeRun = { index: 1, of: 1 };

class Campaign {
  private readonly started = performance.now();
  private readonly bench: Bench<unknown>;
  private readonly groups: Groups<unknown>;
  private readonly sieve: Sieve;
  private readonly table?: FeatureTable;
  private readonly tally: Tally = {
    programs: 0,
    passed: 0,
    withOutput: 0,
    unjudged: 0,
    unsupported: new Map(),
    operators: new Set(),
    pairs: new Set(),
    features: new Set(),
    known: new Map(),
  };

  constructor(
    private readonly implementation: Implementation,
    private readonly plan: Plan,
    private readonly listener: Listener,
  ) {
    const { dialect, excusesKnown = false, candidates = defaultCandidates } = plan;
    const chosen = { only: plan.selection && [...plan.selection] };
    const selection = selectionOf(dialect, chosen, choiceOf(implementation.claim, dialect));
    const { lacksClock } = implementation;
    const generator = generatorFor(dialect, { ...plan, selection, lacksClock });
    this.bench = new Bench(generator, implementation, dialect, excusesKnown);
    const effort = { candidates, isOutOfTime: () => this.isOutOfTime() };
    this.groups = new Groups(this.bench, effort, plan.listed);
    if (plan.tabulates) this.table = new FeatureTable();
    this.sieve = new Sieve(implementation.claim);
  }

  async run(): Promise<Summary> {
    const { plan, tally, bench } = this;
    const total = programsInShard(plan);
    while (tally.programs < total && !this.isOutOfTime() && !this.hasBailed()) {
      const length = Math.min(total - tally.programs, this.batchSize());
      const turns = Array.from({ length }, (_, i) => tally.programs + i);
      await this.runBatch(bench.inOracle(() => turns.flatMap((turn) => this.specimenAt(turn))));
    }
    const seconds = { ...bench.seconds, elapsed: this.elapsed() };
    const { name } = this.implementation;
    const found = { groups: this.groups.all, unseen: this.groups.unseen(), table: this.table };
    return {
      ...tally,
      ...found,
      whole: bench.generator.whole,
      implementation: name,
      plan,
      seconds,
    };
  }

  /** Against the clock, a batch is as large as the pace so far leaves time for. */
  private batchSize(): number {
    const { seconds, batchSize = 40 } = this.plan;
    if (seconds === undefined) return batchSize;
    const fitting = Math.ceil(this.tally.programs * (seconds / this.elapsed() - 1));
    return Math.min(batchSize, this.tally.programs === 0 ? firstBatchSize : Math.max(1, fitting));
  }

  private specimenAt(turn: number): Specimen<unknown>[] {
    const { seed, shard = wholeRun } = this.plan;
    const index = turn * shard.of + shard.index - 1;
    const name = nameOfCase(seed, index);
    try {
      const random = new Random(seed, index);
      return [
        this.sieve.draw(() => drawCase(this.bench.generator, random, name, this.plan.dialect)),
      ];
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof BadSelection) throw error;
      this.tally.programs++;
      const help = error instanceof LimitReached ? error.notes : [];
      this.setAside(name, [`the oracle has no answer: ${error.message}`, ...help].join("; "));
      return [];
    }
  }

  private async runBatch(specimens: readonly Specimen<unknown>[]): Promise<void> {
    const { bench, listener, tally } = this;
    const fresh = new Map<Case, Finding>();
    for await (const judged of bench.run(specimens)) {
      this.count(judged);
      const finding = bench.findingOf(judged);
      if (!finding || finding.known)
        this.table?.add(judged.case, finding ? "known" : judged.status);
      if (finding) listener.onFinding?.(finding);
      if (finding?.known) file(tally.known, finding.known, finding.case.name);
      else if (finding) fresh.set(finding.case, finding);
      listener.onProgress?.(tally.programs);
    }
    // In the programs' order, so that the groups do not depend on which job ended first.
    for (const finding of specimens.flatMap((specimen) => fresh.get(specimen.case) ?? [])) {
      const group = await this.groups.add(finding);
      this.table?.add(finding.case, group.expected ? "expected" : "failed");
      listener.onGrouped?.(finding, group);
    }
  }

  private count({ case: given, sketch, status, reason = status }: Judged<unknown>): void {
    const { bench, tally } = this;
    const covered = bench.inOracle(() => bench.generator.coverage(sketch));
    tally.programs++;
    if (hasOutput(given)) tally.withOutput++;
    if (status === "undecided" || status === "skipped") return this.setAside(given.name, reason);
    if (status === "unsupported") return file(tally.unsupported, messageOf(reason), given.name);
    if (status === "passed") {
      tally.passed++;
      bench.inOracle(() => this.groups.countPass(sketch));
    }
    for (const kind of ["operators", "pairs", "features"] as const) {
      for (const name of covered[kind] ?? []) tally[kind].add(name);
    }
  }

  private setAside(name: string, reason: string): void {
    this.tally.unjudged++;
    this.listener.onUnjudged?.(name, reason);
  }

  private hasBailed(): boolean {
    const { bail = false, allowsUnsupported } = this.plan;
    const isLacking = this.tally.unsupported.size > 0 && !allowsUnsupported;
    return bail && (this.groups.all.some((it) => !it.expected) || isLacking);
  }

  private elapsed(): number {
    return (performance.now() - this.started) / 1000;
  }

  private isOutOfTime(): boolean {
    return this.elapsed() >= (this.plan.seconds ?? Infinity);
  }
}

function file(names: Map<string, string[]>, key: string, name: string): void {
  names.set(key, [...(names.get(key) ?? []), name].sort());
}

/** A reason without the program's path and the place in it, which no other program shares. */
function messageOf(reason: string): string {
  return reason.replace(/\S*\bseed\d+_\d+\.\w+(:\d+)*/g, "_");
}

export function countOfNames(names: ReadonlyMap<string, readonly string[]>): number {
  return [...names.values()].flat().length;
}

/** The dashes that a flow's host prints after `run_available` are not the flow's output. */
function hasOutput({
  expected: { allowed, stdout = allowed?.at(0) ?? "", lines = [], output = [], outcomes },
}: Case): boolean {
  if (outcomes) return /\d/.test(Object.values(outcomes).join());
  return lines.length > 0 || output.length > 0 || stdout.replaceAll("--\n", "") !== "";
}
