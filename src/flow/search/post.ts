/** One operator during one tick of a planned run: what waits for it, and what it has done. */
import type { Edge } from "../graph/graph.js";
import type { Station } from "../machine/station.js";
import type { Fold } from "./folds.js";
import type { Guesser } from "./guesses.js";
import type { Fifo, Item, Offer } from "./items.js";
import { Outbox } from "./outbox.js";
import type { NodePlan } from "./plan.js";

/** An edge on which the next item is not a choice. */
export interface PlainInput {
  readonly edge: Edge;
  readonly waiting: Fifo<Item>;
  readonly offer?: undefined;
}

export interface ChosenInput {
  readonly edge: Edge;
  readonly waiting: Offer;
  readonly offer: Offer;
  readonly fold?: Fold;
  readonly guesser: Guesser;
}

export type Input = PlainInput | ChosenInput;

export class Post {
  readonly outbox = new Outbox();
  /** The items that it has taken, in order. */
  readonly taken: Item[] = [];
  /** The picks that its code has made. */
  readonly picks: number[] = [];
  /** How many steps it has taken since its last item. */
  steps = 0;
  /** It has ended the run in a step that is still held, and so does nothing more. */
  isDoomed = false;
  /** Nothing more can come from it in this tick. */
  hasFinished = false;

  constructor(
    readonly id: number,
    readonly plan: NodePlan,
    readonly station: Station<Item>,
    readonly inputs: readonly Input[],
  ) {}
}
