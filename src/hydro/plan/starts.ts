/** Which ticks may run once with no input, to make a first version. See `latest` in spec/hydro/ticks.md. */
import { newChannel } from "./channels.js";
import { Channel, type Clock, type Plan, type Step } from "./plan.js";

/** A start is one more input of its tick, so it may call for a start of the ticks that it reads. */
export function addStarts(plan: Plan): void {
  for (const [wire, span] of plan.awaited) {
    const giver = wire.step.clock.leader;
    const hasStart = inputsOf(giver).some(({ way }) => way.isStart);
    if (hasStart || !isWaitedFor(giver)) continue;
    newChannel({ to: giver, release: "Latest", isStart: true }, span);
    return addStarts(plan);
  }
}

/** Whether some tick reads a singleton of `giver`, and has another reason to run. */
function isWaitedFor(giver: Clock): boolean {
  const snapshots = snapshotsOf(giver);
  return snapshots.some(({ way }) => inputsOf(way.to).some((it) => !snapshots.includes(it)));
}

function inputsOf(tick: Clock | undefined): Channel[] {
  return tick?.plan.channels.filter(({ way }) => way.to?.leader === tick.leader) ?? [];
}

/** Follows the singletons that leave `giver` through the dataflow outside ticks. */
function snapshotsOf({ plan, leader }: Clock): Channel[] {
  const exits = plan.connections
    .filter(({ from }) => plan.awaited.has(from) && from.step.clock.leader === leader)
    .map(({ to }) => to);
  const reached = new Set<Step>(exits);
  const snapshots: Channel[] = [];
  for (const step of reached) {
    for (const { from, to } of plan.connections) if (from.step === step) reached.add(to);
    const { binding } = step;
    if (!(binding instanceof Channel)) continue;
    const { to, release, byKey, isNetwork } = binding.way;
    if (release === "Version" && !byKey) snapshots.push(binding);
    if (to?.isTick || isNetwork) continue;
    for (const end of plan.steps) if (end.binding === binding) reached.add(end);
  }
  return snapshots;
}
