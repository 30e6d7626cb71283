/** A campaign's summary, as text and as JSON. */
import { plural } from "../base/plural.js";
import { rounded, visible } from "../suite/reports.js";
import type { Finding } from "./bench.js";
import { countOfNames, type Summary } from "./campaign.js";
import type { Group } from "./groups.js";

/** Where a finding's program and its report were saved. */
export type Locate = (finding: Finding) => { readonly program: string; readonly report: string };

export function titleOf({ shrunk, cause }: Group): string {
  return shrunk.symptom.kind + (cause.length > 0 ? ` with ${cause.join(", ")}` : "");
}

const reasonsShown = 5;

/** Why the implementation does not support some programs, the commonest reason first. */
function reasonsOf({ unsupported }: Summary) {
  return [...unsupported]
    .map(([reason, cases]) => ({ reason, cases }))
    .sort((a, b) => b.cases.length - a.cases.length || (a.reason < b.reason ? -1 : 1));
}

export function textOfSummary(summary: Summary, locate: Locate): string {
  const { implementation, plan, programs, withOutput, unjudged, groups, known } = summary;
  const { oracle, engine, elapsed } = summary.seconds;
  const shard = plan.shard ? `, shard ${plan.shard.index}/${plan.shard.of}` : "";
  const pairs = summary.pairs.size > 0 ? `, ${plural(summary.pairs.size, "pair")}` : "";
  const findings = groups.flatMap(({ members }) => members).length;
  const unsupported = countOfNames(summary.unsupported);
  const lines = [
    `${implementation} on ${plan.dialect}, seed ${plan.seed}${shard}, in ${elapsed.toFixed(1)} s`,
    `  programs  ${programs}, ${percent(withOutput, programs)} with output` +
      (unjudged > 0 ? `, ${unjudged} not judged` : "") +
      (unsupported > 0 ? `, ${unsupported} unsupported` : ""),
    ...reasonsOf(summary)
      .slice(0, reasonsShown)
      .map(({ reason, cases }) => `    ${cases.length} x unsupported: ${reason}`),
    `  covered   ${plural(summary.operators.size, "operator")}${pairs}`,
    `  time      ${oracle.toFixed(1)} s in the oracle (${percent(oracle, oracle + engine)}), ` +
      `${engine.toFixed(1)} s in the engine`,
    `  findings  ${findings} new in ${plural(groups.length, "group")}, ` +
      `${countOfNames(known)} known`,
    ...groups.map((group) => {
      return `    ${group.members.length} x ${titleOf(group)}: ${locate(group.shrunk).report}`;
    }),
    ...[...known].map(([id, names]) => `    ${names.length} x known deviation ${id}`),
  ];
  return lines.map((line) => `${visible(line)}\n`).join("");
}

export function jsonOfSummary(summary: Summary, locate: Locate): string {
  const { implementation, plan, programs, withOutput, unjudged } = summary;
  const { oracle, engine, elapsed } = summary.seconds;
  const json = {
    version: 1,
    implementation,
    dialect: plan.dialect,
    seed: plan.seed,
    shard: plan.shard,
    programs,
    withOutput,
    unjudged,
    unsupported: countOfNames(summary.unsupported),
    seconds: { oracle: rounded(oracle), engine: rounded(engine), elapsed: rounded(elapsed) },
    groups: summary.groups.map(({ shrunk, cause, members }) => ({
      ...shrunk.symptom,
      cause,
      ...locate(shrunk),
      minimal: shrunk.isMinimal,
      members: members.map((member) => locate(member).program),
    })),
    known: [...summary.known].map(([deviation, cases]) => ({ deviation, cases })),
    unsupportedReasons: reasonsOf(summary),
    operators: [...summary.operators].sort(),
    pairs: [...summary.pairs].sort(),
  };
  return `${JSON.stringify(json, null, 1)}\n`;
}

function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : ((100 * part) / whole).toFixed(1)}%`;
}
