import type { Fact } from "../../datalog/relation.js";
import { tuple, type Compound } from "../../datalog/term.js";
import type { Choices } from "../../world/choices.js";
import type { Gate } from "../graph/order.js";

/** The items that wait in front of one node. Each is wrapped, so that equal ones stay apart. */
export class Queue {
  /** One line for each input edge, by position. */
  private readonly lines: Compound[][];
  /** Those whose order is already chosen, the next one last. */
  private arranged: Compound[] = [];
  private readonly conclusions = new Map<Compound, () => void>();

  constructor(
    readonly gate: Gate,
    readonly about: string,
  ) {
    this.lines = gate.shuffles.map(() => []);
  }

  get isEmpty(): boolean {
    return this.conclusions.size === 0;
  }

  /** How many items could go next. */
  get options(): number {
    if (this.gate.seesAll) return this.isEmpty ? 0 : 1;
    return this.lines.reduce((sum, _, position) => sum + this.optionsAt(position), 0);
  }

  add({ args: [position, item] }: Fact, conclude: () => void): void {
    const waiting = tuple(item);
    this.lines[Number(position)].push(waiting);
    this.conclusions.set(waiting, conclude);
  }

  release(option: number, choices: Choices): void {
    const [next] = this.gate.seesAll ? this.takeArranged(choices) : this.take(option);
    this.conclusions.get(next)?.();
    this.conclusions.delete(next);
  }

  private optionsAt(position: number): number {
    const { length } = this.lines[position];
    return this.gate.shuffles[position] ? length : Math.min(length, 1);
  }

  private take(option: number): Compound[] {
    let position = 0;
    while (option >= this.optionsAt(position)) option -= this.optionsAt(position++);
    return this.lines[position].splice(option, 1);
  }

  private takeArranged(choices: Choices): Compound[] {
    if (this.arranged.length === 0) {
      const sequences = this.lines.flatMap((line, position) =>
        this.gate.shuffles[position] ? line.splice(0).map((item) => [item]) : [line.splice(0)],
      );
      this.arranged = choices.interleave(sequences, this.about).toReversed();
    }
    return this.arranged.splice(-1);
  }
}

/** Lets one item through, by choice among the gates of the lowest rank. Says if there was one. */
export function releaseOne(queues: readonly Queue[], choices: Choices): boolean {
  const occupied = queues.filter(({ isEmpty }) => !isEmpty);
  if (occupied.length === 0) return false;
  const rank = Math.min(...occupied.map(({ gate }) => gate.rank));
  const rivals = occupied.filter(({ gate }) => gate.rank === rank);
  const count = rivals.reduce((sum, { options }) => sum + options, 0);

  let option = count === 1 ? 0 : choices.pick(count, rivals[0].about);
  let chosen = 0;
  while (option >= rivals[chosen].options) option -= rivals[chosen++].options;
  rivals[chosen].release(option, choices);
  return true;
}
