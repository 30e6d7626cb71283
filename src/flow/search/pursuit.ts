/**
 * Runs one tick, led by the observed text. Each stretch of steps has a goal: that one operator
 * prints next, or that the tick ends. Only steps that can help that goal are tried.
 */
import { calls } from "../traits.js";
import { mayBegin, showForm } from "./forms.js";
import type { Lead } from "./guide.js";
import { endingMoves, otherMoves, printingMoves, type Move } from "./moves.js";
import type { Post } from "./post.js";
import { lastingState, stateOf } from "./state.js";
import type { Tick } from "./tick.js";
import { wantedFor } from "./wants.js";

interface Speaking {
  readonly post: Post;
  readonly since: number;
}

/** `finish` is to end the tick. `stop` is to end it or else the run, once all has been printed. */
type Goal = "finish" | "stop" | Speaking;

type Option = readonly [Move, Goal?];

export function pursue(tick: Tick): void {
  const { guide } = tick;
  const speakers = tick.posts.filter(({ plan }) => plan.isLoud && guide.lead);
  const hasChoices = tick.posts.some(mayHaveOtherMoves(tick));
  let goal: Goal | undefined;
  for (tick.settle(); !tick.isOver; tick.settle()) {
    const offset = guide.lead?.offset;
    const options = goal ? continuations(tick, goal) : beginnings(tick, speakers, hasChoices);
    const name = typeof goal === "object" ? `${goal.post.id} since ${goal.since}` : goal;
    const [move, pursued]: Option = guide.among(orMiss(tick, options), () => stateOf(tick, name));
    const post = typeof pursued === "object" ? pursued.post : undefined;
    const taken = post?.taken.length;
    move();
    // A printer gets its turn after such a step, since only a run in which both step shows a race.
    const isTrial = post && post.taken.length !== taken && mayRaceUnseen(tick, post);
    goal = guide.lead?.offset === offset && !isTrial ? pursued : undefined;
    // An operator that has just printed is the likeliest to print again.
    if (!goal && typeof pursued === "object" && speakers.includes(pursued.post)) {
      speakers.unshift(...speakers.splice(speakers.indexOf(pursued.post), 1));
    }
  }
  guide.lead?.endTick(() => lastingState(tick));
}

/** Whether it changes state that another operator could read, in code that has yet to run. */
function mayRaceUnseen(tick: Tick, { id, plan }: Post): boolean {
  const { posts, setting } = tick;
  const { habits, suspects = [], forms = [] } = setting.lessons;
  const hasWork = ({ station, inputs }: Post) =>
    station.isBusy || inputs.some((input) => input.waiting.size > 0 || !tick.isComplete(input));
  const isReader = (other: Post) => other.id !== id && !forms[other.id] && hasWork(other);
  return (
    habits.remembers.has(id) &&
    suspects.some((other) => isReader(posts[other]) && !plan.rivals?.has(other))
  );
}

function mayHaveOtherMoves({ plan: { open } }: Tick) {
  return ({ plan, inputs }: Post) =>
    plan.pace === "stepped" ||
    plan.isPartial ||
    inputs.some(({ edge, offer }) => offer || (plan.isLoud && plan.isSeen && open.has(edge)));
}

function* beginnings(
  tick: Tick,
  speakers: readonly Post[],
  hasChoices: boolean,
): Generator<Option> {
  for (const post of speakers) for (const move of printingMoves(tick, post)) yield [move];
  if (hasChoices) {
    for (const goal of goalsOf(tick, speakers)) {
      for (const move of movesToward(tick, goal)) yield [move, goal];
    }
  }
  for (const post of tick.posts) for (const move of endingMoves(tick, post)) yield [move];
}

function* continuations(tick: Tick, goal: Goal): Generator<Option> {
  const { lead } = tick.guide;
  if (typeof goal === "object") {
    for (const move of printingMoves(tick, goal.post, goal.since)) yield [move, goal];
  }
  let count = 0;
  for (const move of movesToward(tick, goal)) {
    if (lead?.isHasty && count++ > 0) {
      lead.hasSkipped = true;
      break;
    }
    yield [move, goal];
  }
  const enders = goal === "stop" ? tick.posts : typeof goal === "object" ? [goal.post] : [];
  for (const post of enders) for (const move of endingMoves(tick, post)) yield [move];
}

function* goalsOf(tick: Tick, speakers: readonly Post[]): Generator<Goal> {
  const { lead, lessons } = tick.guide;
  const isAllPrinted = !lead || lead.offset === lead.observed.length;
  for (const post of isAllPrinted ? [] : speakers) {
    const isHeldUp = [...post.plan.finishedBefore].some((id) => mustPrint(tick.posts[id]));
    if (isHeldUp || post.hasFinished) continue;
    const goal = { post, since: sinceOf(tick, post) };
    if (mayPrintNext(tick, goal)) yield goal;
  }
  if (isAllPrinted || lessons.outlivesPanic) yield "stop";
  else if (tick.posts.some(mustPrint)) yield* lessonsToSeek(tick);
  else {
    yield "finish";
    for (const goal of lessonsToSeek(tick)) if (mayRaceUnseen(tick, goal.post)) yield goal;
  }
}

/** Steps toward an operator are wasted if none of its format strings fits the next line. */
function mayPrintNext(tick: Tick, goal: Speaking): boolean {
  const { post } = goal;
  const lead = tick.guide.lead as Lead;
  const { forms, habits } = tick.setting.lessons;
  const own = forms?.[post.id];
  if (!own?.length || habits.remembers.has(post.id) || post.plan.rivals) return true;
  if (own.some((form) => mayBegin(form, lead.observed, lead.offset))) return true;
  if (post.outbox.loudCount === 0 && !movesToward(tick, goal).next().done) {
    for (const form of own) lead.miss(showForm(form), tick.speakerOf(post), true);
  }
  return false;
}

/** An operator that has not yet printed may do so, or change what another prints, for a new item. */
function* lessonsToSeek({ posts, setting }: Tick): Generator<Speaking> {
  for (const post of (setting.lessons.suspects ?? []).map((id) => posts[id])) {
    const isHeldUp = [...post.plan.finishedBefore].some((id) => mustPrint(posts[id]));
    if (!post.plan.isLoud && !post.hasFinished && !isHeldUp) yield { post, since: 0 };
  }
}

/** What it could print already is tried with no steps before it, unless its own steps fix an order. */
function sinceOf({ plan: { open } }: Tick, { plan, inputs, outbox }: Post): number {
  return plan.isSeen && inputs.some(({ edge }) => open.has(edge)) ? 0 : outbox.clock;
}

/** Whether the operator cannot finish without printing, or ending the run. */
function mustPrint({ outbox, plan }: Post): boolean {
  return outbox.loudCount > 0 && !plan.isPartial;
}

function* movesToward(tick: Tick, goal: Goal): Generator<Move> {
  const mayEnd = goal === "stop";
  const wanted = wantedFor(tick, targetsOf(tick, goal));
  const hasMoves = (post: Post) => !otherMoves(tick, post, mayEnd).next().done;
  const posts = tick.plan.components
    .flat()
    .map((id) => tick.posts[id])
    .filter((post) => wanted.has(post.id) && hasMoves(post));

  // If an operator has to step before the goal, and nothing else can change its options, it goes first.
  const goesFirst = ({ id, plan }: Post) =>
    (typeof goal === "object" ? goal.post.plan.finishedBefore.has(id) : !(mayEnd && plan.isLoud)) &&
    !plan.rivals &&
    !plan.isPartial &&
    !(mayEnd && tick.guide.lessons.outlivesPanic) &&
    !posts.some((other) => other.id !== id && plan.upstream.has(other.id));
  // A wrong line would end the run before a silent operator had shown what it shares.
  const silent = goal === "finish" ? posts.filter(({ plan }) => !plan.isLoud) : [];
  const first = silent.find(goesFirst) ?? posts.find(goesFirst);
  const loud = goal === "finish" ? loudFirst(tick, posts) : undefined;
  // The operator nearest to the goal is the likeliest to have what it needs.
  const order = typeof goal === "object" ? posts.toReversed() : posts;
  for (const post of loud ?? (first ? [first] : order)) yield* otherMoves(tick, post, mayEnd);
}

/**
 * A tick seldom finishes while an operator that prints has an item to take, and that is best found
 * out at once. It goes first with its rivals, if no other operator can change their options or has
 * a lesson to teach.
 */
function loudFirst(tick: Tick, posts: readonly Post[]): Post[] | undefined {
  if (!tick.guide.lessons.isPlain) return undefined;
  const { suspects = [], forms = [] } = tick.setting.lessons;
  const isKnown = ({ id, plan, hasFinished }: Post) => hasFinished || (plan.isLoud && forms[id]);
  for (const { id, plan } of posts.filter((post) => post.plan.isLoud)) {
    const ids = plan.rivals ?? new Set([id]);
    const others = posts.filter((post) => !ids.has(post.id));
    const isApart = (member: number) => {
      const { isPartial, upstream } = tick.posts[member].plan;
      return !isPartial && !others.some((other) => upstream.has(other.id));
    };
    if ([...ids].every(isApart) && suspects.every((it) => ids.has(it) || isKnown(tick.posts[it])))
      return posts.filter((post) => ids.has(post.id));
  }
  return undefined;
}

/** A tick that cannot finish can still end in a panic, of any operator that runs the program's code. */
function targetsOf({ posts, graph, guide }: Tick, goal: Goal): number[] {
  if (typeof goal === "object") return [goal.post.id];
  const mayPanic = ({ id, plan }: Post) => {
    const { operator } = graph.nodes[id];
    const { arguments: given, functions, order } = operator.facts;
    // With no closure, an operator that only counts does the same with any item.
    const runsCode = given || (functions && order !== "counted");
    return plan.isLoud || runsCode || calls(operator, "each", "awaited", "each_awaited");
  };
  const isStuck = guide.lead !== undefined && posts.some(mustPrint);
  return posts.filter((post) => !isStuck || mayPanic(post)).map(({ id }) => id);
}

/** Where there is no option, tells the lead what could have been printed. */
function* orMiss(tick: Tick, options: Iterable<Option>): Generator<Option> {
  let isEmpty = true;
  for (const option of options) {
    isEmpty = false;
    yield option;
  }
  if (!isEmpty) return;
  for (const post of tick.posts) {
    const speaker = tick.speakerOf(post);
    for (const { text } of post.outbox.heads())
      if (text !== "") tick.guide.lead?.miss(text, speaker);
  }
}
