/** Takes the place of one copy of a flow. Its state is one value, so a search can go back to it. */
import type { Mailbox } from "../running/mailbox.js";
import type { Flow } from "../running/system.js";
import type { Wiring } from "../running/wiring.js";
import type { SavedFlow } from "./flow-states.js";
import type { Batches, Transition, Transitions } from "./transitions.js";

export class StandIn implements Flow {
  state: SavedFlow | undefined;
  private readonly mailboxes: readonly Mailbox[];

  /** `take` chooses one of the things that the flow can do, and carries it out. */
  constructor(
    readonly transitions: Transitions,
    readonly wiring: Wiring,
    private readonly take: (flow: StandIn, batches: Batches) => Transition,
  ) {
    this.mailboxes = transitions.inputs.map((channel) => wiring.mailboxOf(channel));
  }

  /** Only tells the first tick from the others. */
  get tick(): bigint {
    return this.state ? 1n : 0n;
  }

  get isPending(): boolean {
    return !!this.state?.state.wantsTick || this.mailboxes.some((it) => it.isReady());
  }

  runTick(): void {
    const batches = this.mailboxes.map((it) => it.takeAll());
    this.state = this.take(this, batches).to;
  }
}
