/** An engine that is given its input a fact at a time, and works only when it is told to. */
import { Engine, type EngineOptions } from "./engine.js";
import type { LiveRule, Stratum } from "./loaded.js";
import { schemaOf } from "./schema.js";
import { splitByAwaited, type Part } from "./stratify.js";
import type { Program } from "./syntax.js";
import type { Term } from "./term.js";

export interface SteppedOptions extends EngineOptions {
  /** The relations that `feed` adds to. A rule that negates or counts one waits until it ends. */
  readonly inputs: readonly string[];
  /** Whether a lattice passes on each value that it grows to, and not only its last. */
  readonly passesGrowth: boolean;
}

/** What is left to do in this tick for one part of the rules. */
interface Work {
  readonly part: Part;
  readonly stratum: Stratum;
  unopened: LiveRule[];
  unclosed: LiveRule[];
}

export class SteppedEngine extends Engine {
  private readonly inputs: readonly string[];
  private readonly work: readonly Work[];
  private unended = new Set<string>();
  private running: Work | undefined;

  constructor(program: Program, options: SteppedOptions) {
    const parts = splitByAwaited(program.rules, schemaOf(program), options.barriers ?? [], options);
    const strata = parts.map(({ rules }) => rules);
    super(program, options, strata);
    this.inputs = options.inputs;
    this.work = parts.map((part, i) => {
      return { part, stratum: this.strata[i], unopened: [], unclosed: [] };
    });
  }

  get isBusy(): boolean {
    return this.top !== undefined || this.nextWork() !== undefined;
  }

  override startTick(): void {
    this.unended = new Set(this.inputs);
    this.top = undefined;
    for (const work of this.work) {
      const { replaying, unconditional, aggregating, queue } = work.stratum;
      const opens = ({ rule }: LiveRule) => this.tick === 0 || rule.body.length > 0;
      work.unopened = [...replaying, ...unconditional.filter(opens)];
      work.unclosed = [...aggregating];
      queue.clear();
    }
    super.startTick();
  }

  override endTick(): number {
    return super.endTick();
  }

  /** Says that nothing more will be fed to this input in this tick. */
  end(input: string): void {
    this.unended.delete(input);
  }

  /** Does the least piece of work, which derives at most one fact or closes one aggregation. */
  step(): void {
    if (!this.top) {
      this.running = this.nextWork();
      if (this.running) this.begin(this.running);
    }
    if (this.running && this.top) this.advance(this.top, this.running.stratum);
  }

  /** What the aggregator in the head of this relation's rule has folded for one group. */
  accumulatorOf(relation: string, key: readonly Term[]): Term | undefined {
    const rules = this.strata.flatMap(({ aggregating }) => aggregating);
    return rules.find(({ head }) => head.relation.name === relation)?.groups?.accumulatorOf(key);
  }

  private nextWork(): Work | undefined {
    for (const work of this.work) {
      const { part, stratum, unopened, unclosed } = work;
      const hasFacts = unopened.length > 0 || !stratum.queue.isEmpty;
      if (hasFacts && this.haveEnded(part.awaits)) return work;
      if (unclosed.length > 0 && this.haveEnded(part.closesAfter)) return work;
    }
    return undefined;
  }

  private haveEnded(inputs: readonly string[]): boolean {
    for (const input of inputs) if (this.unended.has(input)) return false;
    return true;
  }

  private begin(work: Work): void {
    const { queue } = work.stratum;
    if (work.unopened.length > 0) return this.pushOpening(work.unopened.shift() as LiveRule);
    if (queue.isEmpty) return this.close(work.unclosed.shift() as LiveRule);
    this.pushNextOf(queue);
  }
}
