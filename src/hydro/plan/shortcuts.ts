/** In a deployment, what leaves a tick and is batched straight back into it stays in the same run. */
import { Channel, type Connection, type Plan, type Step } from "./plan.js";

const wayOf = ({ binding }: Step) => (binding instanceof Channel ? binding.way : undefined);

function isStraightBack({ from, to }: Connection): boolean {
  const [out, back] = [wayOf(from.step), wayOf(to)];
  if (!out?.from?.isTick || !(back?.release === "Prefix" || back?.release === "Subset"))
    return false;
  return out.from.leader === back.to?.leader;
}

/** The batch's readers read what went out instead, and the batch itself is left with none. */
export function takeShortcuts({ connections }: Plan): void {
  for (const detour of connections.filter(isStraightBack)) {
    const [out, back] = [detour.from.step.binding, detour.to.binding];
    const { from } = connections.find(({ to }) => to.binding === out) as Connection;
    connections.forEach((it, i) => {
      if (it.from.step.binding === back) connections[i] = { ...it, from };
    });
  }
}
