/** One run of a search for an observed output. It ends at its first write that does not fit. */
import type { Guide, Lead, Speaker, State } from "../flow/search/guide.js";
import type { Lessons } from "../flow/search/lessons.js";
import { Sightings, type Script } from "../flow/search/script.js";
import { stopRehearsal } from "../rust/runtime/rehearsal.js";
import type { Value } from "../rust/runtime/value.js";
import type { Foresight } from "../world/choices.js";
import { Schedule } from "../world/schedule.js";
import type { Frontier } from "./frontier.js";
import type { Mentions } from "./mentions.js";

/** Ends a run that cannot print the observed text, or that has come to a state already tried. */
export class DeadEnd extends Error {}

// A search meets many dead ends, and a stack trace for each would be most of its cost.
const deadEnd = new DeadEnd();

/** A place where the run had more than one option. */
export interface Fork {
  taken: number;
  isLast: boolean;
  /** What runs have worked out between this option and their next fork. */
  memos?: Map<string, unknown>;
}

/** What all the runs of one search share. */
export interface Trail {
  readonly observed: string;
  readonly lessons: Lessons;
  readonly frontier: Frontier;
  readonly mentions: () => Mentions;
  readonly isLoose: boolean;
  readonly isHasty: boolean;
  readonly script?: Script;
  /** The options that the next run takes. After these it takes first options, and adds its forks. */
  readonly forks: Fork[];
  /** What runs have worked out before their first fork. */
  readonly memos: Map<string, unknown>;
  /** The states from which every option has been tried, or is being tried. */
  readonly visited: Set<string>;
}

export class LedRun extends Schedule implements Guide, Lead {
  readonly lead = this;
  override readonly foresight: Foresight = this;
  readonly observed: string;
  readonly lessons: Lessons;
  readonly isLoose: boolean;
  readonly isHasty: boolean;
  readonly script: Script | undefined;
  readonly sightings: Sightings | undefined;
  offset = 0;
  hasSkipped = false;
  hasEnded = false;
  isInStep = false;
  speaker: Speaker | undefined;
  /** What it has taken for granted, if anything. */
  supposed: string | undefined;

  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** How many forks it has passed, and how many it was given. */
  private depth = 0;
  private readonly givenForks: number;
  /** Names all that the ticks so far have left behind. */
  private past = 0;
  /** How many of `picks` that name covers. */
  private pastPicks = 0;
  private picksAtTick: number | undefined;

  constructor(private readonly trail: Trail) {
    super();
    ({ observed: this.observed, lessons: this.lessons, script: this.script } = trail);
    ({ isLoose: this.isLoose, isHasty: this.isHasty } = trail);
    this.sightings = trail.isLoose ? new Sightings(trail.lessons.names) : undefined;
    this.givenForks = trail.forks.length;
    this.script?.rewind();
  }

  write(data: string | Uint8Array): void {
    const text = typeof data === "string" ? data : this.decoder.decode(data, { stream: true });
    if (this.hasEnded && text !== "") this.lessons.learnOutlivesPanic();
    if (!this.observed.startsWith(text, this.offset)) {
      this.miss(text, this.speaker);
      throw deadEnd;
    }
    this.offset += text.length;
  }

  miss(text: string, speaker: Speaker | undefined, isForm = false): void {
    this.trail.frontier.note(this.offset, text, speaker, isForm);
  }

  recall<T>(key: string, make: () => T): T {
    const fork = this.trail.forks[this.depth - 1] as Fork | undefined;
    const memos = fork ? (fork.memos ??= new Map()) : this.trail.memos;
    if (!memos.has(key)) memos.set(key, make());
    return memos.get(key) as T;
  }

  suppose(what: string): void {
    this.supposed ??= what;
  }

  override pick(count: number): number {
    stopRehearsal();
    const option = count > 1 ? this.fork().taken : 0;
    if (count > 1) this.trail.forks[this.depth - 1].isLast = option === count - 1;
    this.picks.push(option);
    return option;
  }

  override *shuffled<T>(items: readonly T[]): Generator<T, void> {
    const rest = this.likeliest(items);
    while (rest.length > 0) {
      const index = this.oneOf(rest);
      rest.splice(rest.indexOf(index), 1);
      yield items[index];
    }
  }

  likeliest(items: readonly unknown[]): number[] {
    const ranks = items.length < 2 ? [] : this.ranksOf(items);
    return [...items.keys()].sort((a, b) => ranks[a] - ranks[b]);
  }

  upcoming(): string {
    return this.observed.slice(this.offset);
  }

  /** It notes the option and not its place in the list, since the list depends on the text. */
  oneOf(options: readonly number[]): number {
    const option = options[this.pick(options.length)];
    this.picks[this.picks.length - 1] = option;
    return option;
  }

  override permute<T>(items: readonly T[]): readonly T[] {
    return [...this.shuffled(items)];
  }

  ranksOf(values: readonly Value[] | readonly unknown[]): number[] {
    return this.trail.mentions().ranksOf(values, this.offset);
  }

  startTick(time: Speaker): void {
    this.speaker = time;
    this.picksAtTick = this.picks.length;
  }

  among<T>(options: Iterable<T>, state: State): T {
    const iterator = options[Symbol.iterator]();
    let option = iterator.next();
    if (option.done) throw deadEnd;
    let next = iterator.next();
    if (next.done) return option.value;
    if (this.givenForks > 0 && this.depth >= this.givenForks - 1) this.visit(this.nameOf(state));
    const taken = this.trail.forks[this.depth]?.taken ?? 0;
    for (let i = 0; i < taken; i++) [option, next] = [next, iterator.next()];
    this.fork().isLast = next.done === true;
    return option.value as T;
  }

  /** The first run has no earlier one to meet, and often is the only one, so it names no states. */
  endTick(state: State): void {
    this.speaker = undefined;
    if (this.givenForks === 0) return;
    const way = () => this.trail.forks.slice(0, this.depth).map(({ taken }) => taken);
    const name = this.nameOf(state) ?? `${this.past} by ${way()}`;
    this.visit(`end ${name}`);
    [this.past, this.pastPicks] = [this.lessons.names.of(name), this.picks.length];
  }

  private nameOf(state: State): string | undefined {
    const now = state();
    const hostPicks = this.picks.slice(this.pastPicks, this.picksAtTick);
    const place = `${this.past} ${this.offset} ${!this.supposed}`;
    return now === undefined ? undefined : `${place} ${hostPicks} ${now}`;
  }

  /** The states before the last given fork are those of earlier runs too. */
  private visit(name: string | undefined): void {
    if (name === undefined) return;
    const { visited } = this.trail;
    if (this.depth >= this.givenForks && visited.has(name)) throw deadEnd;
    visited.add(name);
  }

  private fork(): Fork {
    return (this.trail.forks[this.depth++] ??= { taken: 0, isLast: false });
  }
}
