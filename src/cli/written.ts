/** The report of a command that writes cases. */
import { writeAll } from "../node/io/descriptors.js";
import type { Written } from "../node/runner/case-writer.js";

export type Result =
  Written | { readonly kind: "left out"; readonly path: string; readonly why: string };

/** Reports each case that was not written, and then the totals, which it gives. */
export function summarise(
  results: Iterable<Result>,
  folder?: string,
): Record<Result["kind"], number> {
  const totals = { written: 0, replaced: 0, unchanged: 0, conflict: 0, "left out": 0 };
  for (const result of results) {
    totals[result.kind]++;
    if (result.kind === "left out") say(`left out ${result.path}: ${result.why}`);
    if (result.kind === "conflict") say(`kept ${result.path}: it differs; \`--force\` replaces it`);
  }
  const counts = Object.entries(totals)
    .filter(([kind, total]) => total > 0 || kind === "written")
    .map(([kind, total]) => `${total} ${kind === "conflict" ? "kept" : kind}`);
  say(`${folder}: ${counts.join(", ")}`);
  return totals;
}

export function say(line: string): void {
  writeAll("stdout", `${line}\n`);
}
