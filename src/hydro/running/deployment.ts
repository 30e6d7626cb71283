/** Runs a system on the eager schedule, as one task beside the program's own. See spec/hydro/deployment.md. */
import { checkLimit } from "../../base/limits.js";
import { resumable, type Steps } from "../../rust/runtime/future.js";
import { Native, unit } from "../../rust/runtime/value.js";
import { currentExecutor } from "../../rust-lib/tasks/spawn.js";
import { until } from "../../rust-lib/tasks/future.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { FirstChoices } from "../../world/choices.js";
import type { Run } from "../../world/run.js";
import type { Port, Site } from "../plan/plan.js";
import { Console } from "./console.js";
import { Machine } from "./machine.js";
import { OpenPort } from "./open-port.js";
import type { Blueprint } from "./blueprint.js";
import { System } from "./system.js";

export class DeployedFlow extends Native {
  readonly ports = new Map<Port, OpenPort>();
  /** Of each site, by member. */
  readonly consoles = new Map<Site, Console[]>();
  private state: "built" | "running" | "stopped" = "built";

  constructor(
    private readonly blueprint: Blueprint,
    names: ReadonlyMap<Site, string>,
    private readonly run: Run,
  ) {
    super();
    for (const port of blueprint.plan.ports) this.ports.set(port, new OpenPort(port, run));
    for (const [site, name] of names) {
      const consoleOf = (member: number) =>
        new Console(site.kind === "cluster" ? `${name} / ${member}` : name, run.trace);
      const length = blueprint.sizes.get(site) ?? 0;
      this.consoles.set(
        site,
        Array.from({ length }, (_, member) => consoleOf(member)),
      );
    }
  }

  start(): void {
    const { blueprint, run } = this;
    if (this.state !== "built") return;
    this.state = "running";
    // A Hydro test must pass under every schedule, so this one is enough to fail it.
    if (!run.simulation) run.choices.forgo?.("the schedule of a deployment");
    const task = resumable(() => this.serve(new System(blueprint, new FirstChoices(), run)));
    currentExecutor("runtime", run).addProcess(task, run);
  }

  stop(): void {
    this.state = "stopped";
    for (const port of this.ports.values()) port.close();
  }

  private *serve(system: System): Steps {
    const scheduler = schedulerOf(this.run);
    const machines = [...this.consoles].flatMap(([site, consoles]) =>
      consoles.map((console, member) => new Machine(system, site, member, console)),
    );
    const ports = [...this.ports.values()];
    const hasWork = () =>
      ports.some((port) => port.hasInput) || machines.some((machine) => machine.hasWork);

    let busyRounds = 0;
    while (this.state === "running") {
      checkLimit(this.run.limits, "ticks", ++busyRounds);
      const { arrivals } = scheduler;
      for (const port of ports) port.takeIn(system);
      for (const machine of machines) machine.takeTurn();
      for (const port of ports) port.sendOut(system);
      system.spin();
      if (scheduler.arrivals > arrivals || !hasWork()) busyRounds = 0;
      yield* scheduler.yieldNow();
      yield* until(() => this.state !== "running" || hasWork());
    }
    return unit;
  }
}
