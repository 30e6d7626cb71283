/**
 * What one tick sends on one channel, in a loose run. The order is left open until the items are
 * received, which is when the text can tell it.
 */
import { OpenSequence, sequenceOf, shuffleOf } from "../../rust/runtime/shuffle.js";
import type { Unsorted } from "../../rust/runtime/touch.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import type { Lead } from "./guide.js";
import { Offer, type Item } from "./items.js";
import { Guesser } from "./guesses.js";
import type { Names } from "./names.js";

export class Mail implements Unsorted {
  private readonly offer: Offer;
  private readonly guesser: Guesser;

  constructor(
    private readonly lead: Lead,
    private readonly choices: Choices,
    names: Names,
  ) {
    this.offer = new Offer(names);
    this.guesser = new Guesser(this.offer);
  }

  /** The letter's parent is the item that its sender was working on. */
  send(letter: Item): void {
    this.offer.push(letter);
  }

  receive(): Value {
    const { offer, lead } = this;
    const guess = this.guesser.likeliest(lead) as Item;
    const option = this.choices.pick(offer.width, "the order of what a tick has sent");
    const letter =
      option === 0 ? guess : [...offer.heads()].filter((it) => it !== guess)[option - 1];
    offer.remove(letter);
    if (letter.parent) lead.sightings?.noteSent(letter, this);
    return letter.value;
  }

  receiveAll(): Sequence {
    const { offer, lead, choices } = this;
    const letters = [...offer];
    const values = letters.map(({ value }) => value);
    const foresight = offer.width > 1 ? choices.foresight : undefined;
    const all = foresight ? sequenceOf([shuffleOf(values, foresight)]) : new Sequence(values);
    offer.clear();
    lead.sightings?.noteLater(() => {
      if (all instanceof OpenSequence && all.isOpen) return;
      for (const value of all.items) {
        const [letter] = letters.splice(
          letters.findIndex((it) => it.value === value),
          1,
        );
        if (letter?.parent) lead.sightings?.noteSent(letter, this);
      }
    });
    return all;
  }
}
