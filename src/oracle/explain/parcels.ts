/** What is in each channel, with the step that put it there. */
import type { Grounds, Proof } from "../../datalog/proof.js";
import type { Term } from "../../datalog/term.js";
import type { Release } from "../../world/witness.js";

interface Queue {
  readonly release: Release | undefined;
  /** A queue hands on the very value that it got, so an item's sendings are found by identity. */
  readonly sendings: Map<Term, Sendings>;
}

interface Sendings {
  readonly proofs: Proof[];
  taken: number;
}

const doubt = "the same value was sent more than once, and this may have been another sending";

export class Parcels {
  private readonly queues = new WeakMap<object, Queue>();

  put(channel: object, item: Term, sending: Proof, release?: Release): void {
    const queue = this.queues.get(channel) ?? { release, sendings: new Map<Term, Sendings>() };
    this.queues.set(channel, queue);
    const earlier = queue.sendings.get(item);
    if (earlier) earlier.proofs.push(sending);
    else queue.sendings.set(item, { proofs: [sending], taken: 0 });
  }

  take(channel: object, item: Term): Grounds {
    const queue = this.queues.get(channel);
    const sendings = queue?.sendings.get(item);
    if (!queue || !sendings) return { premises: [], absent: [], notes: [] };
    const { proofs } = sendings;
    const index = queue.release === "snapshot" ? proofs.length - 1 : sendings.taken++;
    if (sendings.taken === proofs.length) queue.sendings.delete(item);
    const isInDoubt = queue.release !== undefined && proofs.length > 1;
    return { premises: [proofs[index]], absent: [], notes: isInDoubt ? [doubt] : [] };
  }
}
