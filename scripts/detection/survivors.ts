/** The explanations in survivors.toml. */
import { readFileSync } from "node:fs";
import { parse } from "smol-toml";

/** Only a mutant that is `missed` counts as one that changes behaviour. */
export const kinds = ["same", "open", "outside", "missed"] as const;
export type Kind = (typeof kinds)[number];

interface Entry {
  readonly kind: Kind;
  readonly why: string;
  readonly mutants: readonly string[];
}

export function explainedSurvivors(subject: string): Map<string, Kind> {
  const file = parse(readFileSync("scripts/detection/survivors.toml", "utf8"));
  const entries = (file[subject] ?? []) as unknown as readonly Entry[];
  for (const { kind, why } of entries) {
    if (!kinds.includes(kind) || !why)
      throw new Error(`an entry needs a \`why\`, and a \`kind\` of ${kinds.join(", ")}`);
  }
  return new Map(entries.flatMap(({ kind, mutants }) => mutants.map((name) => [name, kind])));
}
