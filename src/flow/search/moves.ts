/** The steps that one operator could take next, the likeliest first. */
import { isBarrier } from "../graph/cycles.js";
import { isUnwanted } from "../graph/order.js";
import type { Course } from "./folds.js";
import { nameOf, type Item } from "./items.js";
import { isLoud, type HeldStep } from "./outbox.js";
import type { ChosenInput, Post } from "./post.js";
import type { Tick } from "./tick.js";

export type Move = () => void;

/** The held steps whose text comes next in the output, of those that are at least this young. */
export function* printingMoves(tick: Tick, post: Post, since = 0): Generator<Move> {
  const { lead } = tick.guide;
  if (!lead || post.outbox.loudCount === 0) return;
  const { observed, offset } = lead;
  const fits = ({ text }: HeldStep) => text !== "" && observed.startsWith(text, offset);
  const isOffered = ({ ending, age }: HeldStep) => !ending && age >= since;
  const lined = post.outbox.lineHeads().filter((step) => fits(step) && isOffered(step));
  for (const step of lined) yield () => tick.reveal(post, step);
  for (const alike of post.outbox.looseAt(observed, offset)) {
    // A loose step can as well take the later place of one that holds up a line.
    if (!post.plan.isAwaited && lined.some(({ text }) => text === alike[0].text)) continue;
    for (const step of distinct(tick, post, alike)) {
      if (isOffered(step)) yield () => tick.reveal(post, step);
    }
  }
}

/** The held steps that panic or exit, and whose text comes next. */
export function* endingMoves(tick: Tick, post: Post): Generator<Move> {
  if (!tick.setting.lessons.habits.ends.has(post.id)) return;
  const { observed = "", offset = 0 } = tick.guide.lead ?? {};
  for (const step of post.outbox.heads()) {
    if (step.ending && observed.startsWith(step.text, offset)) yield () => tick.reveal(post, step);
  }
}

/** Of loose steps with one text, one for each difference that the rest of the flow could tell. */
function* distinct(tick: Tick, post: Post, alike: readonly HeldStep[]): Generator<HeldStep> {
  const seen = new Set<number>();
  for (let i = alike.length - 1; i >= 0; i--) {
    const step = alike[i];
    if (step.ending) continue;
    if (!post.plan.isAwaited) return yield step;
    const name =
      step.emissions.length > 0 ? nameOf(step.item as Item, tick.guide.lessons.names) : -1;
    if (name === 0 || !seen.has(name)) yield step;
    seen.add(name);
  }
}

/** All its other steps. Only those of a stepped operator can print. `mayEnd` adds any that could panic. */
export function* otherMoves(tick: Tick, post: Post, mayEnd: boolean): Generator<Move> {
  const { station, outbox, plan } = post;
  if (!tick.hasStarted(post)) return;
  if (outbox.size > outbox.loudCount) {
    const silent = [...outbox.lineHeads(), ...distinct(tick, post, outbox.silentLoose)];
    for (const step of silent) if (!isLoud(step)) yield () => tick.reveal(post, step);
  }
  if (plan.pace === "stepped" && station.isBusy) yield () => tick.perform(post);
  else {
    for (const input of post.inputs) {
      if (!input.offer || !tick.mayTake(post, input) || tick.isPremature(post, input)) continue;
      const courses = coursesOf(tick, input);
      for (const course of courses ?? []) yield () => tick.follow(post, input, course);
      for (const item of courses ? [] : itemsOf(tick, post, input, mayEnd))
        yield () => tick.choose(post, input, item);
    }
  }
  if (mayBeCut(tick, post)) yield () => tick.cut(post);
}

function mayBeCut({ graph, posts }: Tick, { id, plan, station, outbox, inputs }: Post): boolean {
  if (!plan.isPartial || station.isCut || !station.mayBeCut) return false;
  const hasWork =
    outbox.size > 0 || station.isBusy || inputs.some(({ waiting }) => waiting.size > 0);
  return hasWork && isUnwanted(graph, id, (node) => posts[node].station);
}

/** Once the likeliest order has failed, a fold is tried for each result and not for each order. */
function coursesOf(tick: Tick, input: ChosenInput): Iterable<Course> | undefined {
  const { lead } = tick.guide;
  const { edge, offer, fold } = input;
  if (!fold || !lead || lead.isHasty) return undefined;
  if (!tick.isComplete(input) || !isBarrier(tick.graph, edge)) return undefined;
  const group = Array.from(offer.heads(), (head) => fold.groupOf(head)).find((it) => !it.commutes);
  return group && fold.coursesOf(group, lead);
}

function* itemsOf(tick: Tick, post: Post, input: ChosenInput, mayEnd: boolean): Generator<Item> {
  const { edge, offer, fold } = input;
  const isComplete = tick.isComplete(input);
  // An operator that emits nothing before its input ends can as well start then.
  const isEarly = post.plan.pace === "free" && !isComplete && isBarrier(tick.graph, edge);
  if (isEarly && !mayEnd) return;
  const isOffered = (item: Item) => !fold?.groupOf(item).commutes;
  const guess = input.guesser.likeliest(tick.guide.lead, isOffered);
  if (!guess) return;
  yield guess;
  // The order of one key's items is all that matters, so the keys can go one after another.
  const group = isComplete ? fold?.groupOf(guess) : undefined;
  const isApart = group?.items.every(({ line }) => !line);
  for (const head of offer.heads()) {
    if (head !== guess && isOffered(head) && (!isApart || fold?.groupOf(head) === group))
      yield head;
  }
}
