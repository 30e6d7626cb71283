/** What the reduced search assumes of a test until it sees otherwise. It then starts again. */
import type { Channel } from "../plan/plan.js";

export class Relearn extends Error {}

export class Lessons {
  /** Whether nothing can tell the order of items that have none by their type. */
  areBags = true;
  /** Whether a flow outside ticks does nothing in a run that has no input. */
  areFlowsIdle = true;
  /** The outputs whose order the body may see. */
  private readonly orderedPorts = new Set<Channel>();
  /** Once the body has sent more items than this, it sends no more. */
  sendsUntil = -1;
  /** Once it has sent more than this, it neither ends nor asks what is left before all is quiet. */
  watchesUntil = -1;
  /** Whether it is under 0.17's rules for sending after an output has ended. */
  observes = false;

  learn<K extends keyof Lessons>(fact: K, value: Lessons[K]): void {
    if ((this as Lessons)[fact] === value) return;
    (this as Lessons)[fact] = value;
    throw new Relearn();
  }

  learnUntil(fact: "sendsUntil" | "watchesUntil", pushes: number): void {
    this.learn(fact, Math.max(this[fact], pushes));
  }

  learnOrdered(port: Channel): void {
    if (this.orderedPorts.has(port)) return;
    this.orderedPorts.add(port);
    throw new Relearn();
  }

  /** Whether the order of what waits in a channel makes no difference. */
  isBag(channel: Channel): boolean {
    const { release, to } = channel.way;
    if (release === "AnyOne" || release === "AnySome") return true;
    return this.areBags && (to ? release === "Subset" : !this.orderedPorts.has(channel));
  }
}
