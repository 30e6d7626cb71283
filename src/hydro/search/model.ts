/**
 * One pass of the reduced search. It runs a system whose flows are stand-ins and whose body is a
 * tree of requests, so it can go back to any state, and goes on from each state only once.
 */
import { Failure } from "../../base/errors.js";
import type { Picks } from "../../world/schedule.js";
import type { ClockGraph } from "../plan/graphs.js";
import type { Subject } from "../running/attempt.js";
import { isWork, type Move } from "../running/moves.js";
import { boundsOf } from "../running/replay.js";
import { answerTo, type Request } from "../running/requests.js";
import { System } from "../running/system.js";
import { unsteady, type Point } from "./body.js";
import { Branches, type Rules } from "./branches.js";
import type { SavedFlow } from "./flow-states.js";
import { Irreducible } from "./irreducible.js";
import type { Lessons } from "./lessons.js";
import type { Names } from "./names.js";
import { PersistentSets } from "./persistent.js";
import { Progress } from "./progress.js";
import { Snapshots, type Snapshot } from "./snapshots.js";
import { StandIn } from "./stand-in.js";
import type { Batches, Transition, Transitions } from "./transitions.js";

/** What lasts from one pass to the next. */
export interface Knowledge {
  readonly names: Names;
  readonly lessons: Lessons;
  readonly body: Point;
  transitionsOf(graph: ClockGraph, member: number): Transitions;
  /** Runs the real body and the real flows under a schedule that starts so. A failure ends the search. */
  runReally(picks: Picks): void;
  /** Counts one step against the budget, which may end the search. */
  step(): void;
}

/** A state from which some moves are still to be tried. */
interface Fork {
  readonly state: string;
  readonly snapshot: Snapshot;
  readonly progress: Progress;
  /** The positions of those moves. */
  readonly moves: readonly number[];
  readonly branches: Branches;
}

/** A program that goes on for longer is likely to go on for ever, which the plain search reports. */
const mostMoves = 5000;

/** Is thrown just before a move. It is no `Error`, so it costs no stack trace. */
class Paused {
  constructor(readonly moves: readonly Move[]) {}
}

export class Model {
  /** For each state that has been reached, whether it is on the way to the present one. */
  readonly states = new Map<string, boolean>();
  private readonly system: System;
  private readonly snapshots: Snapshots;
  private readonly persistent: PersistentSets;
  private readonly path: Fork[] = [];
  private readonly rules: Rules;
  private readonly opening: Branches;
  private readonly checked = new Set<SavedFlow>();
  private branches: Branches;
  private progress: Progress;
  /** The moves to try from the fork that has just been restored, until one is made. */
  private due: readonly number[] | undefined;
  /** Whether the latest move was a tick, whose output may be in the order of a bag. */
  private hasTicked = false;
  /** Whether what is thrown comes from a real run. */
  private isReal = false;

  constructor(
    { blueprint, run, mode }: Subject,
    private readonly knowledge: Knowledge,
  ) {
    const { names, lessons, body } = knowledge;
    this.rules = { areBags: lessons.areBags, movesAmong: (moves) => this.movesAmong(moves) };
    this.branches = this.opening = new Branches(names, this.rules);
    this.progress = new Progress(body, names.ofText("at the start"));
    this.system = new System(blueprint, this.opening, run, {
      mode,
      bounds: boundsOf(run),
      onMove: () => {},
      standIn: (graph, member, wiring) =>
        new StandIn(knowledge.transitionsOf(graph, member), wiring, (flow, batches) =>
          this.take(flow, batches, graph),
        ),
    });
    this.snapshots = new Snapshots(this.system, names, lessons);
    this.persistent = new PersistentSets(this.system, lessons);
  }

  explore(): void {
    const { path, snapshots, progress } = this;
    const start = snapshots.save();
    do {
      snapshots.restore(start);
      [this.progress, this.branches] = [progress, this.opening];
      let isNew = this.runToFork();
      while (path.length > 0) {
        const fork = path[path.length - 1];
        if (isNew || fork.branches.advance()) {
          snapshots.restore(fork.snapshot);
          [this.progress, this.branches, this.due] = [fork.progress, fork.branches, fork.moves];
          isNew = this.runToFork();
        } else {
          this.states.set(fork.state, false);
          path.pop();
        }
      }
    } while (this.opening.advance());
  }

  /** Runs until the body ends or a further move is due. Says whether that is in a new state. */
  private runToFork(): boolean {
    this.knowledge.step();
    this.hasTicked = false;
    this.system.choices = this.branches;
    this.system.run.system = this.system;
    try {
      for (let next; (next = this.nextRequest()) !== "end";) this.answer(next);
      return false;
    } catch (thrown) {
      if (thrown instanceof Paused) return this.reach(thrown.moves);
      if (!(thrown instanceof Failure) || this.isReal) throw thrown;
      return this.fail();
    }
  }

  private nextRequest(): Request | "end" {
    const { point } = this.progress;
    if (!point.next) this.runReally();
    if (!point.next) throw unsteady();
    const { lessons } = this.knowledge;
    const kind = point.next === "end" ? "end" : point.next.kind;
    if (this.path.length === 0) return point.next;
    if (kind === "push") lessons.learnUntil("sendsUntil", point.pushes);
    if ((kind === "end" || kind === "settle") && !this.system.isQuiet)
      lessons.learnUntil("watchesUntil", point.pushes);
    return point.next;
  }

  private answer(request: Request): void {
    const { names, lessons } = this.knowledge;
    const answer = answerTo(request, this.system);
    this.progress = this.progress.answered(request, answer, names, lessons);
  }

  private movesAmong(moves: readonly Move[]): readonly number[] | undefined {
    const { due } = this;
    if (!due && moves.some(isWork)) throw new Paused(moves);
    this.due = undefined;
    return due;
  }

  private reach(moves: readonly Move[]): boolean {
    const { names, lessons } = this.knowledge;
    const { progress, path } = this;
    if (names.mayTie) lessons.learn("areBags", false);
    const { pushes } = progress.point;
    const outlook = moves.every(isWork) ? this.persistent.outlookOf(moves, pushes) : undefined;
    const state = this.snapshots.spelling(progress.name, outlook?.copies);
    const isOnPath = this.states.get(state);
    if (isOnPath || path.length >= mostMoves) throw new Irreducible("may run for ever");
    if (isOnPath === false) return false;
    this.states.set(state, true);
    path.push({
      state,
      snapshot: this.snapshots.save(),
      progress,
      moves: outlook?.moves ?? [...moves.keys()],
      branches: new Branches(names, this.rules),
    });
    return true;
  }

  private take(flow: StandIn, batches: Batches, graph: ClockGraph): Transition {
    const { system, branches } = this;
    const all = flow.transitions.of(flow.state, batches, system);
    this.hasTicked ||= graph.clock.isTick;
    const taken = all[branches.fork(all.length)];
    if (taken.hasBurst && this.hasTicked && system.faults.allows("crashes"))
      this.knowledge.lessons.learn("areBags", false);
    for (const { channel, item, picks } of taken.sends) {
      branches.note(picks);
      flow.wiring.send(channel, item);
    }
    branches.note(taken.picks);
    system.faults.used.repeats += taken.repeats;
    if (!taken.to) return this.fail();
    if (taken.unseen !== "") this.runReally();
    taken.unseen = "";
    if (!graph.clock.isTick) this.checkIdle(flow, taken.to, batches);
    return taken;
  }

  /** A move runs the whole of a flow, so the parts that its footprint leaves out must not mind. */
  private checkIdle(flow: StandIn, state: SavedFlow, batches: Batches): void {
    if (state.state.wantsTick || this.checked.has(state)) return;
    this.checked.add(state);
    const nothing = batches.map(() => []);
    const all = flow.transitions.of(state, nothing, this.system);
    if (all.some(({ to, sends, unseen }) => to !== state || sends.length > 0 || unseen !== ""))
      this.knowledge.lessons.learn("areFlowsIdle", false);
  }

  /** Only a real run can report what has gone wrong. */
  private fail(): never {
    this.runReally();
    throw unsteady();
  }

  private runReally(): void {
    const ways = [this.opening, ...this.path.map(({ branches }) => branches)];
    this.isReal = true;
    this.knowledge.runReally(ways.flatMap(({ picks }) => picks));
    this.isReal = false;
    this.system.run.system = this.system;
  }
}
