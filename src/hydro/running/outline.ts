/**
 * A schedule as a list of named moves, each with its own choices. In a plain list of numbers, one
 * edit changes what all the later ones mean. In an outline they keep their meaning.
 */
import type { Mover } from "../../world/choices.js";
import { Schedule, type Picks } from "../../world/schedule.js";
import { aboutFault } from "./faults.js";

interface Pick {
  readonly about: string | undefined;
  readonly option: number;
}

export interface Step {
  readonly id: string;
  readonly picks: readonly Pick[];
}

/** The first step holds the choices that come before any move. */
export type Outline = readonly Step[];

interface Source {
  pick(count: number, about?: string): number;
  pickMove(moves: readonly Mover[]): number;
}

/** Takes its choices from a source, and writes their outline. */
export class Outlined extends Schedule {
  readonly outline: { readonly id: string; readonly picks: Pick[] }[] = [{ id: "", picks: [] }];
  faults = 0;
  private moves = 0;

  private constructor(private readonly source: Source) {
    super();
  }

  static deferringTo(schedule: Schedule): Outlined {
    return new Outlined(schedule);
  }

  /** A body that keeps state may offer other options when it runs again. */
  static ofPicks(picks: Picks): Outlined {
    let next = 0;
    return new Outlined(new Schedule([], (count) => Math.min(picks[next++] ?? 0, count - 1)));
  }

  /** Makes the earliest of the outline's moves that is possible. What it leaves open is eager. */
  static following([first, ...steps]: Outline): Outlined {
    let picks = [...first.picks];
    return new Outlined({
      pick(count, about) {
        const at = picks.findIndex((pick) => pick.about === about);
        return at < 0 ? 0 : Math.min(picks.splice(at, 1)[0].option, count - 1);
      },
      pickMove(moves) {
        const at = steps.findIndex((step) => moves.some(({ id }) => id === step.id));
        const step = at < 0 ? undefined : steps.splice(at, 1)[0];
        picks = [...(step?.picks ?? [])];
        return step ? moves.findIndex(({ id }) => id === step.id) : 0;
      },
    });
  }

  override pick(count: number, about?: string): number {
    const option = this.take(this.source.pick(count, about), count);
    this.outline[this.outline.length - 1].picks.push({ about, option });
    if (about === aboutFault && option > 0) this.faults++;
    return option;
  }

  override pickMove(moves: readonly Mover[]): number {
    const option = this.source.pickMove(moves);
    const { id, kind } = moves[option];
    this.outline.push({ id, picks: [] });
    if (kind === "crash") this.faults++;
    if (kind !== "rest") this.moves++;
    return moves.length > 1 ? this.take(option, moves.length) : option;
  }

  isSimplerThan(other: Outlined): boolean {
    const theirs = other.weights;
    return (this.weights.map((it, i) => it - theirs[i]).find((it) => it !== 0) ?? 0) < 0;
  }

  /** What makes it hard to follow, worst first. */
  private get weights(): number[] {
    const { outline } = this;
    const options = outline.flatMap(({ picks }) => picks.map(({ option }) => option));
    const switches = outline.filter(({ id }, i) => id !== outline[i - 1]?.id).length;
    const departures = options.filter((option) => option > 0).length;
    return [this.faults, this.moves, departures, switches, options.reduce((a, b) => a + b, 0)];
  }
}
