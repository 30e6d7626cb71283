/** What a `FlowBuilder` gathers: flow operators on clocks, and the channels between clocks. */
import { Panic } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../../flow/dialects.js";
import type { Operator } from "../../flow/operators.js";
import type { RunningFlow } from "../../flow/running/flow.js";
import type { Codec } from "../../rust-lib/crates/codec.js";
import { touch } from "../../rust/runtime/touch.js";
import { Native, type Callable, type Value } from "../../rust/runtime/value.js";
import type { Policy, Release, Scheduler } from "./scheduler.js";

/** A process, a cluster, or the world outside. */
export interface Site {
  readonly kind: "process" | "cluster" | "external";
  readonly name: string;
  /** The full path of the type that names it. */
  readonly tag: string;
}

/** Stands for the state of plans, and of the systems that run them. */
export const anyPlan = {};

abstract class PlanPart extends Native {
  override touch(): void {
    touch(anyPlan, this.born, true);
  }
}

/** One flow: a tick of a site, or the site's dataflow outside ticks. */
export class Clock extends PlanPart {
  private alias: Clock | undefined;

  constructor(
    readonly plan: Plan,
    readonly site: Site,
    readonly isTick: boolean,
    readonly span: Span,
  ) {
    super();
    plan.clocks.push(this);
  }

  /** Clocks that an atomic region ties together are one flow, and this one stands for them. */
  get leader(): Clock {
    return this.alias?.leader ?? this;
  }

  tieTo(other: Clock): void {
    if (this.site !== other.site) throw mismatchedLocations();
    if (this.leader !== other.leader) this.leader.alias = other.leader;
  }
}

export function mismatchedLocations(): Panic {
  return new Panic("locations do not match", undefined, [
    "note: two processes, or two ticks, are different places even if they have one type",
  ]);
}

export type Cloner = ((item: Value) => Value) | undefined;

export interface Step {
  readonly clock: Clock;
  readonly operator: Operator;
  readonly span: Span;
  /** The channel that it is an end of, or its arguments in one `life` of one copy of its flow. */
  readonly binding: Channel | ((flow: RunningFlow, life: object) => ReadonlyMap<string, Callable>);
}

/** An output of a step. Any number of steps may read it, and each sees every item. */
export class Wire extends PlanPart {
  constructor(
    readonly step: Step,
    readonly port: string | undefined,
    readonly cloner: Cloner,
  ) {
    super();
    step.clock.plan.wires.push(this);
  }
}

export interface Connection {
  readonly from: Wire;
  readonly to: Step;
  readonly port?: string;
}

/** Carries items out of one flow and into another. A port lacks one of the two. */
export class Channel extends PlanPart {
  constructor(
    readonly way: {
      readonly from?: Clock;
      readonly to?: Clock;
      readonly release: Release;
      /** The items are pairs, and the release is made for each key on its own. */
      readonly byKey?: boolean;
      /** An item leaves paired with the member that it is for, and arrives with its sender. */
      readonly isNetwork?: boolean;
      /** What its links do when they fail. */
      readonly policy?: Policy;
      /** The number of a member of this cluster arrives when that member crashes. */
      readonly departuresOf?: Site;
      /** A unit arrives whenever all else has settled. */
      readonly spins?: boolean;
      /** The versions are options, and a `None` that comes first is there from the start. */
      readonly startsAbsent?: boolean;
      /** A unit waits from the beginning, and nothing reads it. It only lets its tick run. */
      readonly isStart?: boolean;
    },
    readonly span: Span,
  ) {
    super();
  }
}

/** A place in the program, for a schedule's steps to name. */
export class Spot extends PlanPart {
  constructor(readonly span: Span) {
    super();
  }
}

/** The choice that a hook hands to the test: a channel's release, or an order inside a tick. */
export interface HookBinding {
  readonly hook: bigint;
  readonly choice: Channel | Spot;
  readonly clock: Clock;
}

/** Where clients outside the flow reach a process. Each item is paired with its client's number. */
export class Port extends PlanPart {
  constructor(
    readonly way: {
      readonly requests: Channel;
      readonly replies: Channel;
      /** Tells who comes and goes. A port without it has a single client. */
      readonly presence?: Channel;
      /** Number 0 asks for any free one. */
      readonly socket?: { readonly number: number; readonly codec: Codec };
    },
  ) {
    super();
    way.requests.way.to?.plan.ports.push(this);
  }
}

export class Plan extends PlanPart {
  readonly clocks: Clock[] = [];
  readonly steps: Step[] = [];
  readonly wires: Wire[] = [];
  readonly connections: Connection[] = [];
  readonly channels: Channel[] = [];
  readonly ports: Port[] = [];
  /** For a step that has to do with a loan, the steps that must finish before it starts. */
  readonly follows = new Map<Step, readonly Step[]>();
  /** The cycles and forward references that have not been completed. */
  readonly loose = new Set<Step>();
  /** Whether some item may be repeated, and whether some `timeout` may expire. */
  hasRepeats = false;
  hasTimeouts = false;
  /** Whether its tests claim nothing about progress. */
  isSafetyOnly = false;
  /** Whether some channel leaves its format to code outside Hydro. */
  hasEmbedded = false;
  readonly hookBindings: HookBinding[] = [];
  hookCount = 0n;
  /** Where the program first claims a consistency that its types do not give it. */
  claim: Span | undefined;
  /** The wires whose versions are already spaced out by the schedule, so that none is skipped. */
  readonly paced = new Set<Wire>();
  /** The singletons that leave their tick, and so have no version outside until it has run. */
  readonly awaited = new Map<Wire, Span>();
  /** The steps that defer items which have no order. */
  readonly bags = new Set<Step>();
  /** For each step, the arguments of the program's call that added it. */
  readonly origins = new Map<Step, readonly Value[]>();

  constructor(
    /** The flow dialect of its operators. */
    readonly dialect: Dialect,
    readonly scheduler: Scheduler,
    private readonly currentCall: () => readonly Value[],
  ) {
    super();
  }

  add(step: Step): Step {
    this.origins.set(step, this.currentCall());
    this.steps.push(step);
    return step;
  }

  connect(from: Wire, to: Step, port?: string): void {
    if (from.step.clock.leader !== to.clock.leader) throw mismatchedLocations();
    this.connections.push({ from, to, port });
  }
}
