import type { Scheduler } from "../../core/engine.js";
import type { Fact } from "../../core/relation.js";
import type { Rule } from "../../core/syntax.js";
import type { Choices } from "../../world/choices.js";
import type { Gate } from "../graph/order.js";

interface Line extends Gate {
  readonly about: string;
  readonly waiting: (() => void)[];
}

/** Holds items at the gates until nothing else can move, then lets one through by choice. */
export class Gates implements Scheduler {
  private readonly byRule = new Map<Rule, readonly Line[]>();
  private readonly lines: Line[] = [];

  constructor(private readonly choices: Choices) {}

  /** `gates` has the gate of each of a node's input edges, by position. */
  add(rules: readonly Rule[], gates: readonly (Gate | undefined)[], about: string): void {
    const lines = gates.map((gate) => ({ shuffles: false, rank: 0, ...gate, about, waiting: [] }));
    for (const rule of rules) this.byRule.set(rule, lines);
    this.lines.push(...lines);
  }

  hold(rule: Rule, [arrived]: readonly Fact[], conclude: () => void): boolean {
    const line = this.byRule.get(rule)?.[Number(arrived.args[0])];
    line?.waiting.push(conclude);
    return line !== undefined;
  }

  release(): boolean {
    const occupied = this.lines.filter(({ waiting }) => waiting.length > 0);
    if (occupied.length === 0) return false;
    const rank = Math.min(...occupied.map((line) => line.rank));
    const lines = occupied.filter((line) => line.rank === rank);
    const optionsIn = ({ shuffles, waiting }: Line) => (shuffles ? waiting.length : 1);
    const count = lines.reduce((sum, line) => sum + optionsIn(line), 0);

    let option = count === 1 ? 0 : this.choices.pick(count, lines[0].about);
    let line = 0;
    while (option >= optionsIn(lines[line])) option -= optionsIn(lines[line++]);
    const [conclude] = lines[line].waiting.splice(option, 1);
    conclude();
    return true;
  }
}
