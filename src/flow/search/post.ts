/** One operator during one tick of a planned run: what waits for it, and what it has done. */
import type { Run } from "../../world/run.js";
import type { Edge } from "../graph/graph.js";
import { portRelation } from "../lower.js";
import type { Station } from "../machine/station.js";
import { foldingOf } from "../traits.js";
import { Fold } from "./folds.js";
import { Guesser } from "./guesses.js";
import type { Guide } from "./guide.js";
import { Fifo, Offer, type Item } from "./items.js";
import type { FlowLessons } from "./lessons.js";
import type { Monitor } from "./monitor.js";
import { Outbox } from "./outbox.js";
import type { Pairing } from "./pairs.js";
import type { Time } from "../../base/time.js";
import type { Block } from "../graph/loops.js";
import type { Pass } from "./passes.js";
import type { NodePlan, Plan } from "./plan.js";

export interface TickSetting {
  readonly lessons: FlowLessons;
  readonly plan: Plan;
  readonly guide: Guide;
  readonly run: Run;
  readonly stations: readonly Station<Item>[];
  timeIn(block: Block): Time;
  /** Tells this tick from all others of the run. */
  readonly serial: number;
  /** In a flow with loops, the part of it that runs now. */
  readonly pass?: Pass;
}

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

export function inputOf(edge: Edge, setting: TickSetting, monitor: Monitor): Input {
  const { lessons, plan, stations, guide } = setting;
  if (!plan.chosen.has(edge)) return { edge, waiting: new Fifo() };
  const { node, role } = edge.to;
  const { names } = guide.lessons;
  const offer = new Offer(names);
  const { remembers, sends, picks } = lessons.habits;
  const isPure =
    plan.nodes[node].pace === "free" && ![remembers, sends, picks].some((it) => it.has(node));
  const folding = foldingOf(lessons.graph.nodes[node].operator, portRelation("in", role));
  const fold =
    folding && isPure ? new Fold(folding, stations[node], offer, monitor, setting) : undefined;
  return { edge, waiting: offer, offer, fold, guesser: new Guesser(offer) };
}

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
    readonly pairing?: Pairing,
  ) {}
}
