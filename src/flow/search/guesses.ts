/** Guesses which of the waiting items goes next, from where the observed text speaks of each. */
import type { Lead } from "./guide.js";
import type { Item, Offer } from "./items.js";

export class Guesser {
  /** The waiting items in the order that the text suggests, the likeliest last. */
  private guesses: Item[] = [];
  /** How many items had come when that order was made. */
  private arrivals = 0;

  constructor(private readonly offer: Offer) {}

  likeliest(lead: Lead | undefined, isOffered = (_: Item) => true): Item | undefined {
    const { offer } = this;
    if (lead && offer.width > 1) {
      if (this.arrivals !== offer.arrivals) {
        const items = [...offer];
        this.guesses = arranged(items, lead.ranksOf(items.map(({ value }) => value))).reverse();
        this.arrivals = offer.arrivals;
      }
      // An item that is first in this order, and yet no head, has been taken already.
      for (let guess; (guess = this.guesses.at(-1)); this.guesses.pop()) {
        if (offer.isHead(guess) && isOffered(guess)) return guess;
      }
    }
    for (const head of offer.heads()) if (isOffered(head)) return head;
    return undefined;
  }
}

/** Whatever the ranks are, each line keeps its order: an item ranks no later than its next. */
function arranged(items: readonly Item[], ranks: number[]): Item[] {
  for (let i = items.length - 2; i >= 0; i--) {
    const { line } = items[i];
    if (line && line === items[i + 1].line) ranks[i] = Math.min(ranks[i], ranks[i + 1]);
  }
  return [...items.keys()].sort((a, b) => ranks[a] - ranks[b]).map((i) => items[i]);
}
