/** What the pages of spec/hydro call to build a plan, beside `flow!`. */
import { Panic, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../../flow/dialects.js";
import { tuple } from "../../datalog/term.js";
import { same } from "../../rust/exec/derived.js";
import { functions, opaque, type Call, type Library } from "../../rust/library.js";
import { unsupported, type Callable, type Data, type Value } from "../../rust/runtime/value.js";
import { dataOf, showType } from "../../rust/types/type.js";
import { drain, fill, newChannel } from "../plan/channels.js";
import { plainOperator } from "../plan/graphs.js";
import { Clock, mismatchedLocations, Plan, Spot, Wire } from "../plan/plan.js";
import type { Channel, Cloner, Site } from "../plan/plan.js";
import {
  policyType,
  releaseType,
  Scheduler,
  type Policy,
  type Release,
} from "../plan/scheduler.js";
import { addStarts } from "../plan/starts.js";

export function callSite({ machine }: Call): Span {
  if (!machine.callSite) throw new Error("the program has called nothing");
  return machine.callSite;
}

function clonerOf(call: Call): Cloner {
  const clone = call.cloner(call.type("T"));
  return clone === same ? undefined : clone;
}

function site(plan: Plan, kind: Site["kind"], call: Call): Clock {
  const type = showType(call.type("T"));
  const tag = type.replace(/^\w+/, (last) => dataOf(call.type("T"))?.path ?? last);
  const name = type === "()" ? kind : `${kind} ${type}`;
  const twins = plan.clocks.filter((it) => !it.isTick && it.site.name.split(" #")[0] === name);
  const suffix = twins.length > 0 ? ` #${twins.length + 1}` : "";
  return new Clock(plan, { kind, name: name + suffix, tag }, false, callSite(call));
}

function carry(from: Wire, to: Clock, { name }: Data, byKey: boolean, call: Call): Wire {
  const { clock } = from.step;
  if (clock.site !== to.site) throw mismatchedLocations();
  if (clock.isTick && to.isTick) unsupported("a tick inside a tick or an atomic region");
  const release = name === "Version" && clock.plan.paced.has(from) ? "Latest" : (name as Release);
  return through({ from: clock, to, release, byKey }, from, call);
}

function carryOptional(from: Wire, to: Clock, call: Call): Wire {
  const { clock } = from.step;
  if (clock.site !== to.site) throw mismatchedLocations();
  return through({ from: clock, to, release: "Version", startsAbsent: true }, from, call);
}

function transmit(from: Wire, to: Clock, { name }: Data, call: Call): Wire {
  const way = { from: from.step.clock, to, isNetwork: true, policy: name as Policy };
  return through({ ...way, release: "All" }, from, call);
}

function through(way: Channel["way"] & { to: Clock }, from: Wire, call: Call): Wire {
  const channel = newChannel(way, callSite(call));
  fill(channel, from);
  return drain(channel, way.to, from.cloner);
}

function looseEnd(clock: Clock, call: Call): Wire {
  const span = callSite(call);
  const operator = plainOperator(clock.plan, "identity", span);
  const step = clock.plan.add({ clock, operator, span, binding: () => new Map() });
  clock.plan.loose.add(step);
  return new Wire(step, undefined, clonerOf(call));
}

/** `from`, by way of a channel if its items may come from `end` within one run of their flow. */
function loopedBack(end: Wire, from: Wire, call: Call): Wire {
  const { clock } = from.step;
  if (!feeds(end, from)) return from;
  return through({ from: clock, to: clock, release: "All" }, from, call);
}

/** Whether items may pass from one wire to the other within one run of their flow. */
function feeds(source: Wire, target: Wire): boolean {
  const { connections } = target.step.clock.plan;
  const upstream = new Set([target.step]);
  for (const step of upstream) {
    if (step.operator.facts.delays) continue;
    for (const it of connections) if (it.to === step) upstream.add(it.from.step);
  }
  return upstream.has(source.step);
}

function tieOff({ step }: Wire, from: Wire): void {
  const { plan } = step.clock;
  if (!plan.loose.delete(step)) throw new Panic("this cycle is complete already");
  plan.connect(from, step);
}

export function planPrimitive(dialect: Dialect): Library[number] {
  return functions("hydro_primitives", {
    "new_plan(C, M, P, F) -> Plan": (
      canRun: Callable,
      moves: Callable,
      passing: Callable,
      fates: Callable,
      { machine }: Call,
    ) =>
      new Plan(
        dialect,
        new Scheduler({ canRun, moves, passing, fates }),
        () => machine.callArguments,
      ),
  });
}

export const buildingPrimitives: Library = [
  ...["Plan", "Clock", "Wire", "Channel", "Spot"].map((it) => opaque(`hydro_primitives::${it}`)),
  releaseType,
  policyType,
  functions("hydro_primitives", {
    "new_site<T>(Plan, &str) -> Clock": site,
    "new_tick(Clock) -> Clock": ({ plan, site }: Clock, call: Call) =>
      new Clock(plan, site, true, callSite(call)),
    "retyped<T, U>(T) -> U": (value: Value) => value,
    "tie(Clock, Clock)": (one: Clock, other: Clock) => one.tieTo(other),
    "carry(Wire, Clock, Release, bool) -> Wire": carry,
    "carry_optional(Wire, Clock) -> Wire": carryOptional,
    "note_claim<L, M>(Wire)": ({ step }: Wire, call: Call) => {
      if (showType(call.type("L")) !== showType(call.type("M")))
        step.clock.plan.claim ??= callSite(call);
    },
    "check_no_claim(Plan)": ({ claim }: Plan) => {
      if (!claim) return;
      throw new Unsupported("no simulator can test this claim of consistency", claim, [
        "help: call `.skip_consistency_assertions()` after `.sim()`",
      ]);
    },
    "note_bag(Wire)": ({ step }: Wire) => void step.clock.plan.bags.add(step),
    "note_paced(Wire)": (wire: Wire) => void wire.step.clock.plan.paced.add(wire),
    "note_awaited(Wire)": (wire: Wire, call: Call) =>
      void wire.step.clock.plan.awaited.set(wire, callSite(call)),
    "add_starts(Plan)": addStarts,
    "number_of(Clock) -> usize": (clock: Clock) =>
      BigInt(clock.plan.clocks.filter(({ isTick }) => isTick === clock.isTick).indexOf(clock)),
    "transmit(Wire, Clock, Policy) -> Wire": transmit,
    "has_endless_delay(Plan) -> bool": ({ channels }: Plan) =>
      channels.some(({ way }) => way.policy === "DelayedForever"),
    "note_embedded(Clock)": ({ plan }: Clock) => void (plan.hasEmbedded = true),
    "has_embedded(Plan) -> bool": (plan: Plan) => plan.hasEmbedded,
    "loose_end<T>(Clock) -> Wire": looseEnd,
    "feeds(Wire, Wire) -> bool": feeds,
    "looped_back(Wire, Wire) -> Wire": loopedBack,
    "unsupported(&str)": (what: string) => unsupported(what),
    "tie_off(Wire, Wire)": tieOff,
    "spinning(Clock) -> Wire": (to: Clock, call: Call) =>
      drain(newChannel({ to, release: "All", spins: true }, callSite(call)), to, undefined),
    "new_input<T>(Clock) -> (Channel, Wire)": (to: Clock, call: Call) => {
      const channel = newChannel({ to, release: "All" }, callSite(call));
      return tuple(channel, drain(channel, to, clonerOf(call)));
    },
    "new_output(Wire) -> Channel": (from: Wire, call: Call) => {
      const channel = newChannel({ from: from.step.clock, release: "All" }, callSite(call));
      fill(channel, from);
      return channel;
    },
    "here() -> Spot": (call: Call) => new Spot(callSite(call)),
  }),
];
