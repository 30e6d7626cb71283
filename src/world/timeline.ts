/** The virtual clock, and the script that it plays. Both move only while the program waits. */
import { Invalid, Unsupported } from "../base/errors.js";
import type { Pipe } from "./inbox.js";
import type { MemoryNetwork } from "./memory-network.js";
import { scriptedPeer, type ScriptedPeer } from "./peers.js";
import { bytesOf, faultOfConversation, isAnswer, peersOf, Stopped } from "./script.js";
import type { Conversation, Step } from "./script.js";
import type { Inbox } from "./world.js";

const nanosecondsOf = (milliseconds: number) => BigInt(Math.round(milliseconds * 1e6));

export class Timeline {
  now = 0n;
  /** Whether the program ever waited with a timer running. */
  hasTimers = false;
  isStopped = false;
  private readonly steps: readonly Step[];
  private readonly until: Conversation["until"];
  private readonly lastStdin: number;
  private readonly peers = new Map<string | undefined, ScriptedPeer>();
  private readonly past: Step[] = [];
  private next = 0;

  /** A `hasty` script waits only for the answers that it lists, as one played for real does. */
  constructor(
    conversation: Conversation,
    network: MemoryNetwork,
    private readonly stdin: Pipe,
    private readonly hasty = false,
  ) {
    const fault = faultOfConversation(conversation);
    if (fault) throw new Invalid(fault);
    const { peers, script, until } = conversation;
    this.steps = script ?? [];
    this.until = until ?? ((peers ?? script) && "quiet");
    this.lastStdin = this.steps.findLastIndex((step) => step.stdin !== undefined);
    for (const [name, peer] of peersOf(conversation)) {
      this.peers.set(name, scriptedPeer(name, peer, network));
    }
  }

  get isScripted(): boolean {
    return this.until !== undefined;
  }

  get hasStdinToCome(): boolean {
    return this.next <= this.lastStdin;
  }

  /** The script with the answers that this run gave. */
  transcript(): Step[] {
    this.listen();
    return [...this.past, ...this.steps.slice(this.next).filter((step) => !isAnswer(step))];
  }

  wait(inboxes: readonly Inbox<unknown>[], deadline?: bigint): boolean {
    if (this.isStopped) throw new Stopped();
    this.hasTimers ||= deadline !== undefined;
    while (!inboxes.some((inbox) => inbox.ready()) && (deadline ?? Infinity) > this.now) {
      this.listen();
      const step = this.upcoming();
      const due = step && nanosecondsOf(step.at ?? 0);
      const isDue = due !== undefined && due <= this.now;
      const obstacle = isDue ? this.takeSteps() : undefined;
      if (isDue && obstacle === undefined) continue;

      const time = earlier(isDue ? undefined : due, deadline);
      const end = typeof this.until === "number" ? nanosecondsOf(this.until) : undefined;
      if (time !== undefined && time <= (end ?? time)) this.now = time;
      else if (obstacle) throw this.stuck(obstacle);
      else if (this.until === undefined) return false;
      else throw this.stop();
    }
    return true;
  }

  private upcoming(): Step | undefined {
    while (this.next < this.steps.length && isAnswer(this.steps[this.next])) this.next++;
    return this.steps.at(this.next);
  }

  /** Says why the next step cannot be taken yet, if it cannot. */
  private takeSteps(): string | undefined {
    const obstacle = this.take(this.steps[this.next]);
    while (this.hasty && obstacle === undefined) {
      const step = this.steps.at(this.next);
      if (!step || isAnswer(step) || this.take(step) !== undefined) break;
    }
    return obstacle;
  }

  private take(step: Step): string | undefined {
    const obstacle = this.peers.get(step.peer)?.take(step);
    if (obstacle !== undefined) return obstacle;
    if (step.stdin !== undefined) this.stdin.push(bytesOf(step.stdin));
    if (this.next++ === this.lastStdin) this.stdin.end();
    this.past.push(step);
    return undefined;
  }

  private listen(): void {
    if (this.isStopped) return;
    const at = this.now > 0n ? { at: Number(this.now) / 1e6 } : {};
    for (const peer of this.peers.values()) {
      for (const answer of peer.answers()) this.past.push({ ...at, ...answer });
    }
  }

  private stuck(obstacle: string): Unsupported {
    return new Unsupported(`step ${this.next + 1} of the script can never be taken: ${obstacle}`);
  }

  private stop(): Stopped {
    this.isStopped = true;
    return new Stopped();
  }
}

function earlier(a: bigint | undefined, b: bigint | undefined): bigint | undefined {
  return a === undefined || (b !== undefined && b < a) ? b : a;
}
