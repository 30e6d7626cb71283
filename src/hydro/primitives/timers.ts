/** What spec/hydro/timers.md calls. */
import { functions, type Call, type Library } from "../../rust/library.js";
import { panic } from "../../rust/runtime/value.js";
import { Moment } from "../../rust-lib/std/instant.js";
import type { Duration } from "../../rust-lib/std/time.js";
import type { Stream } from "../../rust-lib/tasks/stream.js";
import { intervalAt } from "../../rust-lib/tasks/timers.js";
import { boundOf } from "../running/bounds.js";
import { systemOf, type System } from "../running/system.js";
import { Timeout, Timer } from "../running/timers.js";
import type { Clock, Spot } from "../plan/plan.js";

function beats(delay: Duration, period: Duration, { span }: Spot, call: Call): Stream {
  const { run } = call;
  const system = systemOf(run);
  const first = run.world.now() + delay.nanos;
  const instantOf = (beat: number) =>
    new Moment(first + BigInt(beat) * period.nanos, { name: "Instant", run });
  if (!system.isSimulated) return intervalAt(instantOf(0), period, call);
  if (period.nanos === 0n) panic("`period` must be non-zero.");
  const timer = new Timer(span, system.runningMember, instantOf, system.run);
  system.timers.push(timer);
  return timer;
}

/** The copy of a `timeout` that belongs to the member whose code is running. */
function timeoutAt(spot: Spot, system: System): Timeout {
  const { timeouts, member, run } = system;
  const known = timeouts.find((it) => it.spot === spot && it.owner.member === member);
  return known ?? timeouts[timeouts.push(new Timeout(spot, system.runningMember, run)) - 1];
}

/** Sets the timeout, as it has heard an item, and says whether it expires early. */
function expiresEarly(spot: Spot, { run }: Call): boolean {
  const system = systemOf(run);
  const [timeout, { faults, log }] = [timeoutAt(spot, system), system];
  const expires = faults.strikes("timeouts");
  timeout.isSet = !expires && boundOf(faults.bounds, "timeouts") > 0;
  timeout.silence = 0;
  if (expires) log.begin(`${timeout.name} expires early`);
  return expires;
}

export const timerPrimitives: Library = [
  functions("hydro_primitives", {
    "beats(Duration, Duration, Spot) -> impl Stream<Item = tokio::time::Instant>": beats,
    "note_timeout(Clock)": ({ plan }: Clock) => void (plan.hasTimeouts = true),
    "idle_expiries(Spot) -> impl Stream<Item = bool>": (spot: Spot, { run }: Call) =>
      timeoutAt(spot, systemOf(run)),
    "expires_early(Spot) -> bool": expiresEarly,
    "is_simulated() -> bool": ({ run }: Call) => systemOf(run).isSimulated,
  }),
];
