/** One deployed process or cluster member: its dataflow outside ticks, and its ticks. */
import { Unsupported } from "../../base/errors.js";
import type { Site } from "../plan/plan.js";
import type { Console } from "./console.js";
import type { Copy, System } from "./system.js";

export class Machine {
  private readonly outside: readonly Copy[];
  private readonly ticks: readonly Copy[];
  private hasStarted = false;

  constructor(
    private readonly system: System,
    site: Site,
    member: number,
    private readonly console: Console,
  ) {
    const isOwn = (copy: Copy) => copy.graph.clock.site === site && copy.member === member;
    // A tick that reads another's output got that input later, so it runs later in a turn.
    const lastInput = ({ graph }: Copy) =>
      system.blueprint.plan.channels.findLastIndex(({ way }) => way.to?.leader === graph.clock);
    this.outside = system.outside.filter(isOwn);
    this.ticks = system.ticks.filter(isOwn).sort((a, b) => lastInput(a) - lastInput(b));
  }

  get hasWork(): boolean {
    return this.isWoken || this.ticks.some((tick) => hasNews(tick) && canRun(tick));
  }

  /** Whatever wakes a machine runs all of its ticks. What they leave each other runs only its reader. */
  takeTurn(): void {
    if (!this.hasWork) return;
    const { isWoken, system } = this;
    this.hasStarted = true;
    this.console.during(() => {
      this.settle();
      for (const tick of this.ticks) {
        if (!canRun(tick) || !(isWoken || hasNews(tick))) continue;
        system.runTick(tick);
        this.settle();
      }
    });
    this.checkNoTickIsStuck();
  }

  /** A singleton's first version comes from some tick's first run, if it is not there at the start. */
  private checkNoTickIsStuck(): void {
    const unstarted = this.ticks.filter(({ flow }) => flow.tick === 0n);
    if (unstarted.length === 0 || unstarted.some(canRun)) return;
    const { span } = unstarted[0].graph.clock;
    throw new Unsupported(
      "a tick that takes a snapshot of its own `latest` is not supported",
      span,
    );
  }

  private get isWoken(): boolean {
    return !this.hasStarted || this.outside.some(({ flow }) => flow.isPending);
  }

  /** Runs the dataflow outside ticks, and lets through all that waits there for an order. */
  private settle(): void {
    const { system } = this;
    for (const copy of this.outside) {
      if (copy.flow.tick === 0n || copy.flow.isPending) system.runFlow(copy);
      while (hasNews(copy)) {
        for (const gate of copy.gates) while (gate.hasNews) system.releaseOne(copy, gate);
        system.runFlow(copy);
      }
    }
  }
}

const hasNews = ({ gates }: Copy) => gates.some((gate) => gate.hasNews);
const canRun = ({ gates }: Copy) => !gates.some((gate) => gate.lacksValue);
