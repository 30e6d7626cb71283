/** What spec/hydro/faults.md calls. */
import { functions, type Call, type Library } from "../../rust/library.js";
import { Sequence, type Value } from "../../rust/runtime/value.js";
import { drain, newChannel } from "../plan/channels.js";
import type { Clock, Plan, Spot, Wire } from "../plan/plan.js";
import { ask } from "../running/requests.js";
import { systemOf } from "../running/system.js";
import { callSite } from "./building.js";

function withRepeats(item: Value, { span }: Spot, call: Call): Sequence {
  const items = [item];
  while (systemOf(call.run).faults.repeats(item, span))
    items.push(call.cloner(call.type("T"))(item));
  return new Sequence(items);
}

function departures({ site }: Clock, to: Clock, call: Call): Wire {
  const channel = newChannel({ to, release: "All", departuresOf: site }, callSite(call));
  return drain(channel, to, undefined);
}

export const faultPrimitives: Library = [
  functions("hydro_primitives", {
    "note_repeats(Wire)": ({ step }: Wire) => void (step.clock.plan.hasRepeats = true),
    "with_repeats(T, Spot) -> Vec<T>": withRepeats,
    "departures(Clock, Clock) -> Wire": departures,
    "note_safety_only(Plan)": (plan: Plan) => void (plan.isSafetyOnly = true),
    "is_for_safety_only() -> bool": ({ run }: Call) => systemOf(run).blueprint.plan.isSafetyOnly,
    "has_lost_anything() -> bool": ({ run }: Call) => ask(run, { kind: "hasLostAnything" }),
  }),
];
