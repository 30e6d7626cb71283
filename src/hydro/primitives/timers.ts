/** What spec/hydro/timers.md calls. */
import { functions, type Call, type Library } from "../../rust/library.js";
import { panic } from "../../rust/runtime/value.js";
import { Moment } from "../../rust-lib/std/instant.js";
import type { Duration } from "../../rust-lib/std/time.js";
import type { Stream } from "../../rust-lib/tasks/stream.js";
import { intervalAt } from "../../rust-lib/tasks/timers.js";
import { systemOf } from "../running/system.js";
import { Timer } from "../running/timers.js";
import type { Spot } from "../plan/plan.js";

function beats(delay: Duration, period: Duration, { span }: Spot, call: Call): Stream {
  const { run } = call;
  const system = systemOf(run);
  const first = run.world.now() + delay.nanos;
  const instantOf = (beat: number) =>
    new Moment(first + BigInt(beat) * period.nanos, { name: "Instant", run });
  if (!system.isSimulated) return intervalAt(instantOf(0), period, call);
  if (period.nanos === 0n) panic("`period` must be non-zero.");
  return system.addTimer(new Timer(span, instantOf, system.run));
}

export const timerPrimitives: Library = [
  functions("hydro_primitives", {
    "beats(Duration, Duration, Spot) -> impl Stream<Item = tokio::time::Instant>": beats,
  }),
];
