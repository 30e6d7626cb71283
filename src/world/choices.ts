/** What a program forgoes when it reads a clock. A script settles it, with its virtual clock. */
export const clockReading = "what the clock reads";

/** What a search that is led by an observed text knows. It lets a run choose less, and later. */
export interface Foresight {
  /** What the run must still print. */
  upcoming(): string;
  /** The indexes of the items, in the order in which the text seems to speak of them. */
  likeliest(items: readonly unknown[]): number[];
  /** One of the options, of which the first is tried first. */
  oneOf(options: readonly number[]): number;
}

/** Something that may move next. It has the same `id` at every step of every schedule. */
export interface Mover {
  readonly id: string;
  readonly kind: string;
}

/** Settles whatever a program leaves open. The first option is the one that `eval` takes. */
export abstract class Choices {
  readonly foresight?: Foresight;

  /** One of the options from 0 up to `count`. `about` says what is being chosen. */
  abstract pick(count: number, about: string): number;

  /** Which of these goes next. It is asked even if there is only one. */
  pickMove(moves: readonly Mover[]): number {
    return moves.length > 1 ? this.pick(moves.length, "a step of a Hydro schedule") : 0;
  }

  /** Says that the choices which `release` makes are those of one batch or snapshot. */
  within<T>(_gate: object, release: () => T): T {
    return release();
  }

  /** Says that the program leaves something open for which burn-ref has only one option. */
  forgo?(about: string): void;

  /** The items in some order. The first option is the order that they came in. */
  permute<T>(items: readonly T[], about: string): readonly T[] {
    return this.interleave(
      items.map((item) => [item]),
      about,
    );
  }

  /** The items in some order, of which each is chosen only when it is asked for. */
  *shuffled<T>(items: readonly T[], about: string): Generator<T, void> {
    const rest = items.toReversed();
    while (rest.length > 0) {
      const skipped = rest.length > 1 ? this.pick(rest.length, about) : 0;
      yield* rest.splice(rest.length - 1 - skipped, 1);
    }
  }

  /** As `shuffled`, for `count` items that take time to list. */
  shuffledLazily<T>(items: Iterable<T>, _count: number, about: string): Iterator<T> {
    return this.shuffled([...items], about);
  }

  /** Merges sequences, keeping the order of each. The first option puts one after another. */
  interleave<T>(sequences: readonly (readonly T[])[], about: string): readonly T[] {
    // Everything is reversed, so that the first option is the cheapest to remove.
    const rests = sequences.filter(({ length }) => length > 0).map((items) => items.toReversed());
    rests.reverse();
    const merged: T[] = [];
    while (rests.length > 0) {
      const last = rests.length - 1;
      const chosen = last === 0 ? 0 : last - this.pickSequence(rests, about);
      merged.push(...rests[chosen].splice(-1));
      if (rests[chosen].length > 0) continue;
      rests[chosen] = rests[last];
      rests.pop();
    }
    return merged;
  }

  /** Which of the sequences gives the next item, counting from the last. */
  protected pickSequence(rests: readonly (readonly unknown[])[], about: string): number {
    return this.pick(rests.length, about);
  }
}

export class FirstChoices extends Choices {
  pick(_count?: number, _about?: string): number {
    return 0;
  }

  override permute<T>(items: readonly T[], _about: string): readonly T[] {
    return items;
  }

  override *shuffled<T>(items: readonly T[], about: string): Generator<T, void> {
    yield* this.permute(items, about);
  }

  override shuffledLazily<T>(items: Iterable<T>, count: number, about: string): Iterator<T> {
    // A subclass may watch for choices.
    if (count > 1) this.pick(count, about);
    return items[Symbol.iterator]();
  }
}
