/** What an adapter says it supports, and so which cases it is sent. */
import type { Limits } from "../base/limits.js";
import { plural } from "../base/plural.js";
import type { Case } from "./case.js";
import type { Outside, Trial } from "./implementation.js";
import { exportPortable } from "./portable/export.js";
import type { PortableCase } from "./portable/form.js";
import { visible } from "./reports.js";

export type Form =
  | { readonly cases: readonly PortableCase[]; readonly outside?: undefined }
  | { readonly cases?: undefined; readonly outside: Outside };

export class Claim {
  private readonly forms = new WeakMap<Case, Form>();

  /** With no `features`, all of them are claimed. */
  constructor(
    readonly features?: readonly string[],
    private readonly limits?: Partial<Limits>,
  ) {}

  formOf(given: Case): Form {
    const form = this.forms.get(given) ?? this.exported(given);
    this.forms.set(given, form);
    return form;
  }

  private exported(given: Case): Form {
    const { cases, unfit } = exportPortable(given, given.limits ?? this.limits);
    if (unfit) return { outside: { reason: unfit.message, lacks: [] } };
    const needed = new Set(cases.flatMap((it) => it.features));
    const lacks = [...needed].filter((it) => this.features?.includes(it) === false).sort();
    if (lacks.length === 0) return { cases };
    return { outside: { reason: `the adapter does not claim ${lacks.join(", ")}`, lacks } };
  }
}

const featuresShown = 8;

/** The features that most of these cases wait for, as in `zip (12), scan (3)`. */
export function mostWanted(outsides: readonly Pick<Outside, "lacks">[]): string {
  const counts = new Map<string, number>();
  for (const it of outsides.flatMap(({ lacks }) => lacks))
    counts.set(it, (counts.get(it) ?? 0) + 1);
  return [...counts]
    .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
    .slice(0, featuresShown)
    .map(([feature, count]) => `${feature} (${count})`)
    .join(", ");
}

/** Why the case of a trial was not sent to its adapter, if it was not. */
export function outsideOf({ observed }: Trial): Outside | undefined {
  if (observed.kind !== "skipped" || !observed.lacks) return undefined;
  return { reason: observed.reason, lacks: observed.lacks };
}

/** In place of a line for each case that an adapter was not sent. */
export function digestOf(trials: readonly Trial[]): string {
  const outsides = trials.flatMap((trial) => outsideOf(trial) ?? []);
  const unclaimed = outsides.filter(({ lacks }) => lacks.length > 0).length;
  const line = (count: number, why: string) =>
    count === 0 ? "" : `skipped ${plural(count, "case")} ${why}\n`;
  return (
    line(outsides.length - unclaimed, "with no portable form") +
    line(unclaimed, `for what the adapter does not claim: ${visible(mostWanted(outsides))}`)
  );
}
