/**
 * What one tick sends on one channel, in a loose run. The order is left open until the items are
 * received, which is when the text can tell it.
 */
import { OpenSequence, sequenceOf, shuffleOf } from "../../rust/runtime/shuffle.js";
import type { Preview, Unsorted } from "../../rust/runtime/touch.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import type { Choices } from "../../world/choices.js";
import type { Lead } from "./guide.js";
import { Offer, type Item } from "./items.js";
import { Guesser } from "./guesses.js";
import type { Names } from "./names.js";

const mostPreviews = 200;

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

  receive(preview?: Preview): Value {
    const { offer, lead } = this;
    const guess = this.guesser.likeliest(lead) as Item;
    const fitting = preview && offer.width <= mostPreviews ? this.fitting(preview) : undefined;
    const option = this.choices.pick(fitting?.length ?? offer.width, "the order of what was sent");
    const isFirst = !fitting || fitting.includes(guess);
    const others = () => (fitting ?? [...offer.heads()]).filter((it) => it !== guess);
    const letter = isFirst && option === 0 ? guess : others()[option - Number(isFirst)];
    offer.remove(letter);
    if (letter.parent) lead.sightings?.noteSent(letter, this);
    return letter.value;
  }

  /** The letters for which the receiver would print what comes next. If none, then any ends the run. */
  private fitting(preview: Preview): Item[] {
    const { lead } = this;
    const heads = [...this.offer.heads()];
    const textOf = ({ value }: Item) => preview(value) ?? "";
    const fitting = heads.filter((it) => lead.observed.startsWith(textOf(it), lead.offset));
    if (fitting.length > 0) return fitting;
    for (const head of heads) lead.miss(textOf(head), undefined);
    return heads.slice(0, 1);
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
