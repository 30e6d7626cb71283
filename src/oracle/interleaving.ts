/** Reads an output as an interleaving of one stage's lanes. */
import { isWhole, itemsOf, linesOf, TextBag, type Stage, type TextLane } from "./stages.js";

/** How many wrong turns a match may still take back. */
export interface Allowance {
  left: number;
}

export interface Reading {
  /** Each offset at which the stage can end. Some may be lacking if the allowance ran out. */
  readonly ends: ReadonlySet<number>;
  /** Where the best attempt got to. */
  readonly furthest: number;
}

/** How much of a lane has been seen. */
class Progress {
  seen = 0;
  leaders: readonly Progress[] = [];
  followers: readonly Progress[] = [];
  readonly bag: TextBag | undefined;

  constructor(readonly lane: TextLane) {
    this.bag = lane.ordered ? undefined : new TextBag(lane.items);
  }

  get mayEnd(): boolean {
    return this.seen === this.lane.items.length || this.lane.partial === true;
  }

  /** The items that may come next, and do stand at this offset. */
  itemsAt(output: string, offset: number): string[] {
    if (!this.leaders.every(({ mayEnd }) => mayEnd)) return [];
    if (this.followers.some(({ seen }) => seen > 0)) return [];
    if (this.bag) return this.bag.at(output, offset);
    const next = this.lane.items.at(this.seen);
    return next !== undefined && output.startsWith(next, offset) ? [next] : [];
  }
}

interface Move {
  readonly progress: Progress;
  readonly text: string;
}

/** `state` is the same for all paths that made the same moves, in whatever order. */
interface Turn {
  readonly move?: Move;
  readonly offset: number;
  readonly state: bigint;
  readonly untried: Move[];
}

/** Depth first. There is more than one move to try only where lanes share text. */
export function read(stage: Stage, output: string, start: number, allowance: Allowance): Reading {
  const lanes = progressOf(stage);
  const whole = isWhole(stage);
  const ends = new Set<number>();
  const exhausted = new Set<bigint>();
  const weightOf = weights();
  const path: Turn[] = [];
  let furthest = start;

  const enter = (offset: number, state: bigint, move?: Move) => {
    furthest = Math.max(furthest, offset);
    if (stage.interrupted || lanes.every(({ mayEnd }) => mayEnd)) ends.add(offset);
    path.push({ move, offset, state, untried: movesAt(lanes, output, offset).reverse() });
  };

  enter(start, 0n);
  while (path.length > 0 && !(whole && ends.size > 0) && allowance.left >= 0) {
    const turn = path[path.length - 1];
    const move = turn.untried.pop();
    if (move) {
      const state = turn.state + weightOf(move);
      if (exhausted.has(state)) continue;
      if (exhausted.size > 0) allowance.left--;
      move.progress.seen++;
      move.progress.bag?.take(move.text);
      enter(turn.offset + move.text.length, state, move);
    } else {
      if (exhausted.size === 0 && whole && !countsAgree(stage, output, start)) break;
      exhausted.add(turn.state);
      path.pop();
      if (turn.move) takeBack(turn.move);
    }
  }
  return { ends, furthest };
}

function takeBack({ progress, text }: Move): void {
  progress.seen--;
  progress.bag?.add(text);
}

function progressOf({ lanes }: Stage): Progress[] {
  const all = lanes.map((lane) => new Progress(lane));
  for (const one of all) {
    one.leaders = all.filter(({ lane }) => one.lane.after.includes(lane.id));
    one.followers = all.filter(({ lane }) => lane.after.includes(one.lane.id));
  }
  return all;
}

function movesAt(lanes: readonly Progress[], output: string, offset: number): Move[] {
  let moves: Move[] = [];
  for (const progress of lanes) {
    for (const text of progress.itemsAt(output, offset)) {
      const move = { progress, text };
      if (moves.some((other) => isNoWorse(other, move))) continue;
      moves = [...moves.filter((other) => !isNoWorse(move, other)), move];
    }
  }
  return moves;
}

/** A bag can as well give its copy of a text later, unless that holds up more lanes. */
function isNoWorse({ progress: one, text }: Move, { progress: other, text: same }: Move): boolean {
  if (text !== same || !other.bag || (one.lane.partial && !other.lane.partial)) return false;
  // To start a lane is to end those before it that could have gone on.
  if (one.seen === 0 && one.leaders.some(({ lane }) => lane.partial)) return false;
  return other.followers.every((follower) => one.followers.includes(follower));
}

/** No order can help unless the same lines, or else the same characters, are there. */
function countsAgree(stage: Stage, output: string, start: number): boolean {
  const items = itemsOf(stage);
  const expected = items.join("");
  const split = items.every((item) => item.endsWith("\n")) ? linesOf : (text: string) => [...text];
  const pieces = new TextBag(split(expected));
  const found = split(output.slice(start, start + expected.length));
  return found.every((piece) => pieces.take(piece)) && pieces.size === 0;
}

/** Gives each kind of move 127 scattered bits, so that their sum identifies a state. */
function weights(): (move: Move) => bigint {
  const known = new Map<string, bigint>();
  let last = 0x9e3779b97f4a7c15f39cc0605cedc834n;
  return ({ progress, text }) => {
    const kind = `${progress.lane.id} ${progress.bag ? text : ""}`;
    const weight = known.get(kind) ?? (last = (last * last + 1n) % (2n ** 127n - 1n));
    known.set(kind, weight);
    return weight;
  };
}
