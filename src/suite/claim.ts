/** What an adapter says it supports, and so which cases it is sent. */
import type { Limits } from "../base/limits.js";
import type { Case } from "./case.js";
import type { Outside } from "./implementation.js";
import { exportPortable } from "./portable/export.js";
import type { PortableCase } from "./portable/form.js";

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
    const { cases, unfit } = exportPortable(given, this.limits);
    if (unfit) return { outside: { reason: unfit.message, lacks: [] } };
    const needed = new Set(cases.flatMap((it) => it.features));
    const lacks = [...needed].filter((it) => this.features?.includes(it) === false).sort();
    if (lacks.length === 0) return { cases };
    return { outside: { reason: `the adapter does not claim ${lacks.join(", ")}`, lacks } };
  }
}
