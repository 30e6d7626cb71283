/** An order that a search settles only as far as the program shows it. */
import type { Foresight } from "../../world/choices.js";
import { stopRehearsal } from "./rehearsal.js";
import type { Value } from "./value.js";

/** Some of an order's members must come with these labels in turn, wherever the others fall. */
interface Lane {
  readonly labels: string[];
  /** How many of them have been placed. */
  placed: number;
}

/** Which labels could come next, likeliest first. It is given those that are left. */
export type Offer = (left: ReadonlyMap<string, unknown>) => readonly string[];

/** An order of the numbers below `values.length`, each of which stands for its value. */
export class OpenOrder {
  private readonly placed: number[] = [];
  private unplaced: number[] | undefined;
  /** No member is in two lanes, so some order always satisfies them all. */
  private readonly lanes = new Map<number, { lane: Lane; label: string }>();

  constructor(
    readonly foresight: Foresight,
    private readonly values: readonly Value[],
  ) {}

  get isChosen(): boolean {
    return this.placed.length > 0 || this.lanes.size > 0;
  }

  /** The member at a position. */
  at(position: number): number {
    while (this.placed.length <= position) this.place(this.candidates());
    return this.placed[position];
  }

  /**
   * The labels of some members, in this order. It does not settle where the other members fall, or
   * which is which of those that have one label, unless an earlier use makes that matter.
   */
  *labelsInTurn(labels: ReadonlyMap<number, string>, offer: Offer): Generator<string, void> {
    const left = new Map<string, number[]>();
    for (const [member, label] of labels) {
      if (!left.get(label)?.push(member)) left.set(label, [member]);
    }
    if (left.size <= 1) return yield* labels.values();
    const known = this.knownOrder([...labels.keys()]);
    if (known) return yield* known.map((member) => labels.get(member) ?? "");
    const isFree = this.placed.length === 0 && ![...labels.keys()].some((it) => this.lanes.has(it));
    const turns = isFree ? this.newLane(labels, left, offer) : this.byPlace(labels, left, offer);
    for (const label of turns) {
      left.get(label)?.pop();
      if (left.get(label)?.length === 0) left.delete(label);
      yield label;
    }
  }

  /** The members in order, if one lane tells them all apart. */
  private knownOrder(members: number[]): number[] | undefined {
    const lane = this.lanes.get(members[0])?.lane;
    if (!lane || members.some((it) => this.lanes.get(it)?.lane !== lane)) return undefined;
    const turns = new Map(lane.labels.map((label, turn) => [label, turn]));
    const turnOf = (member: number) => turns.get(this.lanes.get(member)?.label ?? "") ?? 0;
    const areDistinct = turns.size === lane.labels.length;
    return areDistinct ? members.sort((a, b) => turnOf(a) - turnOf(b)) : undefined;
  }

  private *newLane(labels: ReadonlyMap<number, string>, left: Map<string, number[]>, offer: Offer) {
    stopRehearsal();
    const lane: Lane = { labels: [], placed: 0 };
    for (const [member, label] of labels) this.lanes.set(member, { lane, label });
    while (left.size > 0) {
      const members = offer(left).map((label) => left.get(label)?.[0] ?? 0);
      const label = labels.get(this.foresight.oneOf(members)) ?? "";
      lane.labels.push(label);
      yield label;
    }
  }

  private *byPlace(labels: ReadonlyMap<number, string>, left: Map<string, number[]>, offer: Offer) {
    for (let position = 0; left.size > 0; position++) {
      if (position === this.placed.length) {
        const [candidates, offered] = [this.candidates(), new Set(offer(left))];
        const fitting = candidates.filter((it) => {
          const label = labels.get(it);
          return label === undefined || offered.has(label);
        });
        this.place(fitting.length > 0 ? fitting : candidates.slice(0, 1), candidates.length > 1);
      }
      const label = labels.get(this.placed[position]);
      if (label !== undefined) yield label;
    }
  }

  /** The members that the lanes let come next. */
  private candidates(): readonly number[] {
    this.unplaced ??= this.foresight.likeliest(this.values);
    if (this.lanes.size === 0) return this.unplaced;
    return this.unplaced.filter((member) => {
      const bound = this.lanes.get(member);
      return !bound || bound.lane.labels[bound.lane.placed] === bound.label;
    });
  }

  private place(options: readonly number[], isChoice = options.length > 1): void {
    const member = isChoice ? this.foresight.oneOf(options) : options[0];
    this.unplaced?.splice(this.unplaced.indexOf(member), 1);
    this.placed.push(member);
    const bound = this.lanes.get(member);
    if (bound) bound.lane.placed++;
  }
}
