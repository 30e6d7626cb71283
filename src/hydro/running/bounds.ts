/** How many faults of each kind one schedule may have. See spec/hydro/faults.md. */
import type { FaultBounds } from "../../world/run.js";
import type { Plan } from "../plan/plan.js";

export type FaultKind = keyof FaultBounds;

export const defaultBounds: Required<FaultBounds> = {
  losses: 1,
  repeats: 1,
  timeouts: 1,
  crashes: 0,
};

export const faultKinds = Object.keys(defaultBounds) as FaultKind[];

export const noFaults: FaultBounds = { losses: 0, repeats: 0, timeouts: 0, crashes: 0 };

export function boundOf(bounds: FaultBounds, kind: FaultKind): number {
  return bounds[kind] ?? defaultBounds[kind];
}

/** Each bound that is set, with its kind. */
export function givenBounds(bounds: FaultBounds): [FaultKind, number][] {
  return faultKinds.flatMap((kind) => (bounds[kind] === undefined ? [] : [[kind, bounds[kind]]]));
}

/** Those of the options that are bounds. */
export function boundsIn(options: FaultBounds): FaultBounds {
  const given = givenBounds(options);
  for (const [kind, bound] of given)
    if (!Number.isSafeInteger(bound) || bound < 0)
      throw new RangeError(`\`${kind}\` takes a whole number, not \`${bound}\``);
  return Object.fromEntries(given);
}

export function flagsOf(bounds: FaultBounds): string[] {
  return givenBounds(bounds).flatMap(([kind, bound]) => [`--${kind}`, String(bound)]);
}

const words: Readonly<Record<FaultKind, readonly [one: string, many: string]>> = {
  losses: ["lost message", "lost messages"],
  repeats: ["repeated item", "repeated items"],
  timeouts: ["early timeout", "early timeouts"],
  crashes: ["crash or broken link", "crashes or broken links"],
};

/** What a verdict says of the bounds, for each kind of fault that the program is open to. */
export function remarksOnBounds(plan: Plan, bounds: FaultBounds, isScripted: boolean): string[] {
  const has = (policy: string) => plan.channels.some(({ way }) => way.policy === policy);
  const isOpen: Record<FaultKind, boolean> = {
    losses: has("Lossy") || (has("DelayedForever") && bounds.losses !== undefined),
    repeats: plan.hasRepeats,
    timeouts: plan.hasTimeouts,
    crashes: boundOf(bounds, "crashes") > 0,
  };
  const kinds = faultKinds.filter((kind) => isOpen[kind]);
  if (isScripted) return kinds.map((kind) => `note: \`deterministic\` tries no ${words[kind][1]}`);
  const remarks = kinds.map((kind) => {
    const [bound, [one, many]] = [boundOf(bounds, kind), words[kind]];
    const none = kind === "timeouts" ? "no timeouts" : `no ${many}`;
    const most = bound === 0 ? none : `at most ${bound} ${bound === 1 ? one : many}`;
    return `note: each schedule had ${most} (\`--${kind}\`)`;
  });
  if (has("DelayedForever") && bounds.losses === undefined)
    remarks.push("note: `lossy_delayed_forever` only delayed messages (`--losses` loses them)");
  if (plan.isSafetyOnly && (isOpen.losses || isOpen.crashes))
    remarks.push("note: `test_safety_only` excused each wait that a fault left unanswered");
  return remarks;
}
