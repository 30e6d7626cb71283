/** The choices that a test makes itself, through hooks. spec/hydro/hooks.md gives the rules. */
import { Panic, Unsupported } from "../../base/errors.js";
import { placeOf, type Span } from "../../base/source.js";
import type { Value } from "../../rust/runtime/value.js";
import { Channel, type HookBinding, type Site, type Spot } from "../plan/plan.js";
import type { Gate } from "./gate.js";
import type { Work } from "./moves.js";
import type { Copy } from "./system.js";

export interface Decision {
  /** Where the test made it. */
  readonly span: Span;
  /** The positions of the items that pass, or nothing while too few have come. */
  choose(waiting: readonly Value[], hasPassedAny: boolean): readonly number[] | undefined;
}

/** One member's copy of a hook. */
export class Control {
  isPaused = false;
  /** Whether it pauses again after each decision. */
  staysPaused = false;
  /** Whether its location has run since it was last found unable to move. */
  isExposed = false;
  decision?: Decision;
  /** What the decision chose from what waits now. */
  chosen?: readonly number[];

  /** An order inside a tick has no gate. */
  constructor(
    readonly binding: HookBinding,
    readonly copy: Copy,
    readonly gate: Gate | undefined,
  ) {}

  get place(): string {
    const member = this.copy.graph.clock.site.kind === "cluster";
    return (
      placeOf(this.binding.choice.span) + (member ? ` (cluster member ${this.copy.member})` : "")
    );
  }

  isPartOf({ copy, gates }: Work): boolean {
    return this.gate ? gates.includes(this.gate) : copy === this.copy;
  }
}

export class Script {
  private readonly controls: readonly Control[];
  private readonly byGate = new Map<Gate | undefined, Control>();
  /** The hooks whose decisions make up one move, which has yet to be made. */
  private group: Control[] = [];
  private isGroupOpen = false;

  constructor(bindings: readonly HookBinding[], copies: readonly Copy[]) {
    this.controls = bindings.flatMap((binding) =>
      copies
        .filter(({ graph }) => graph.clock === binding.clock.leader)
        .map((copy) => {
          const gate = copy.gates.find(({ channel }) => channel === binding.choice);
          return new Control(binding, copy, gate);
        }),
    );
    for (const control of this.controls) if (control.gate) this.byGate.set(control.gate, control);
  }

  /** Whether every decision so far has been carried out. */
  get isDone(): boolean {
    return this.group.length === 0;
  }

  controlsOf(hook: bigint): Control[] {
    return this.controls.filter(({ binding }) => binding.hook === hook);
  }

  /** Decisions in a row for different hooks of one tick are for the same run of it. */
  accepts(control: Control): boolean {
    if (this.isDone) return true;
    const isSameTick = control.copy === this.group[0].copy && control.copy.graph.clock.isTick;
    return this.isGroupOpen && isSameTick && !this.group.includes(control);
  }

  add(control: Control, decision: Decision): void {
    this.group.push(control);
    this.isGroupOpen = true;
    control.decision = decision;
    control.isPaused = control.staysPaused;
  }

  closeGroup(): void {
    this.isGroupOpen = false;
  }

  expose(site: Site, member: number): void {
    for (const it of this.controls)
      it.isExposed ||= it.copy.graph.clock.site === site && it.copy.member === member;
  }

  steers(gate: Gate): boolean {
    return this.byGate.has(gate);
  }

  /** Whether something new can pass the gate. */
  offers(gate: Gate): boolean {
    const control = this.byGate.get(gate);
    return control ? (control.chosen?.length ?? 0) > 0 : gate.hasNews;
  }

  /** The work that can run, with the decisions so far. This is where a faulty script is found out. */
  allowed(work: readonly Work[], canRun: (work: Work) => boolean): Work[] {
    for (const control of this.byGate.values()) this.consult(control);
    const allowed = work.filter(canRun);
    for (const it of this.controls) it.isExposed = allowed.some((move) => it.isPartOf(move));
    if (this.startsNothing() && this.group[0].copy.gates.every((gate) => this.steers(gate))) {
      throw this.fault(
        "none of the scripted decisions in this group can trigger their tick, so the tick can never run",
      );
    }
    return allowed;
  }

  /** What passes a gate that has a hook. With no decision, that is nothing new. */
  release(gate: Gate): Value[] | undefined {
    const control = this.byGate.get(gate);
    if (control && !control.chosen && gate.lacksFirstValue) {
      throw new Unsupported(
        "a tick that runs before its paused snapshot has revealed a version is not supported",
        gate.channel.span,
      );
    }
    return control && gate.releaseChosen(control.chosen ?? []);
  }

  /** The order of a tick's items, if a hook sets it. */
  order(spot: Spot, member: number, items: Value[], hasChoice: boolean): Value[] | undefined {
    const control = this.controls.find(
      (it) => it.binding.choice === spot && it.copy.member === member,
    );
    if (control?.decision) return control.decision.choose(items, false)?.map((at) => items[at]);
    if (control && hasChoice) throw forgotten(control, "give its order with `order`");
    return undefined;
  }

  noteMade(move: Work): void {
    if (!this.group[0]?.isPartOf(move)) return;
    for (const control of this.group.splice(0)) control.decision = control.chosen = undefined;
  }

  /** The panic for when all is quiet, and the group has not been carried out. */
  stuck(subject: string): Panic {
    return this.fault(
      this.startsNothing()
        ? `${subject} can never run: none of the tick's hooks can trigger it`
        : `${subject} can never be satisfied`,
    );
  }

  private consult(control: Control): void {
    const { decision, gate, isPaused, isExposed } = control;
    if (decision && gate) control.chosen = decision.choose(gate.waiting, gate.hasPassedAny);
    const isWatched =
      isExposed || (control.copy.graph.clock.isTick && this.group[0]?.copy === control.copy);
    if (!decision && !isPaused && isWatched && gate?.hasNews)
      throw forgotten(control, "make a decision, or call `pause()` if the items are meant to wait");
  }

  lacksItems(gate: Gate): boolean {
    const control = this.byGate.get(gate);
    return control?.decision !== undefined && control.chosen === undefined;
  }

  /** Whether the group has all the items that it asks for, and they are none. */
  private startsNothing(): boolean {
    const inputs = this.group.filter(({ binding }) => binding.choice instanceof Channel);
    return inputs.length > 0 && inputs.every(({ chosen }) => chosen?.length === 0);
  }

  private fault(message: string): Panic {
    const notes = this.group.map(
      ({ place, gate }) =>
        `note: the hook at ${place} has ${gate?.waiting.length ?? 0} item(s) waiting`,
    );
    return new Panic(message, this.group[0].decision?.span, notes);
  }
}

function forgotten({ place, binding }: Control, help: string): Panic {
  const message = `scripted hook has buffered input but no decision: ${place}`;
  return new Panic(message, binding.choice.span, [`help: ${help}`]);
}
