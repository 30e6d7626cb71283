/** A campaign's summary, as text and as JSON. */
import { plural } from "../base/plural.js";
import { rounded, visible } from "../suite/reports.js";
import type { Finding } from "./bench.js";
import { countOfNames, type Summary } from "./campaign.js";
import type { Changes } from "../suite/expected-failures.js";
import type { Group } from "./groups.js";
import { covers, signatureOf } from "./signature.js";

/** Where a finding's program and its report were saved. */
export type Locate = (finding: Finding) => { readonly program: string; readonly report: string };

export function titleOf({ shrunk, cause }: Group): string {
  return shrunk.symptom.kind + (cause.length > 0 ? ` with ${cause.join(", ")}` : "");
}

export function nameOf({ shrunk, cause }: Group): string {
  return signatureOf(shrunk.symptom, cause).name;
}

/** A fault may spoil only a few of the programs that have its cause. */
const passesOfFixed = 100;

/** What brings a list of expected failures up to date. */
export function changesOf({ groups, unseen }: Summary): Changes {
  const fresh = groups.filter(({ expected }) => !expected);
  const all = fresh.map(({ shrunk, cause }) => signatureOf(shrunk.symptom, cause));
  const needed = all.filter(
    (it, i) =>
      !fresh[i].shrunk.isMinimal || !all.some((wide) => wide.name !== it.name && covers(wide, it)),
  );
  return {
    added: [...new Set(needed.map(({ name }) => name))],
    removed: unseen.filter(({ passes }) => passes >= passesOfFixed).map(({ name }) => name),
  };
}

export function isInconclusive({ plan, programs, unjudged, unsupported }: Summary): boolean {
  // Plain Rust leaves no order open, so a program with no answer shows a gap in the oracle.
  if (plan.dialect === "rust" && unjudged > 0) return true;
  return programs > 0 && unjudged + countOfNames(unsupported) === programs;
}

const reasonsShown = 5;

/** Why the implementation does not support some programs, the commonest reason first. */
function reasonsOf({ unsupported }: Summary) {
  return [...unsupported]
    .map(([reason, cases]) => ({ reason, cases }))
    .sort((a, b) => b.cases.length - a.cases.length || (a.reason < b.reason ? -1 : 1));
}

/** What no program that was judged has used. */
function missedIn({ whole, operators, features }: Summary) {
  if (!whole) return undefined;
  return {
    operators: whole.operators.filter((it) => !operators.has(it)).sort(),
    features: (whole.features ?? []).filter((it) => !features.has(it)).sort(),
  };
}

const widthOfList = 88;

function linesOfCoverage(summary: Summary): string[] {
  const { whole, operators, pairs } = summary;
  const missed = missedIn(summary) ?? { operators: [], features: [] };
  const share = (all: readonly string[], lacking: readonly string[], noun: string) =>
    `${all.length - lacking.length} of ${plural(all.length, noun)}`;
  const counts = [
    whole
      ? share(whole.operators, missed.operators, "operator")
      : plural(operators.size, "operator"),
    ...(whole?.features ? [share(whole.features, missed.features, "feature")] : []),
    ...(pairs.size > 0 ? [plural(pairs.size, "pair")] : []),
  ];
  const rows: string[] = [];
  for (const name of [...missed.operators, ...missed.features]) {
    const last = rows.pop();
    if (last === undefined) rows.push(name);
    else if (last.length + name.length + 2 < widthOfList) rows.push(`${last}, ${name}`);
    else rows.push(`${last},`, name);
  }
  return [
    `  covered   ${counts.join(", ")}`,
    ...rows.map((row, i) => `  ${(i === 0 ? "missed" : "").padEnd(10)}${row}`),
  ];
}

export function textOfSummary(summary: Summary, locate: Locate): string {
  const { implementation, plan, programs, withOutput, unjudged, groups, known } = summary;
  const { oracle, engine, elapsed } = summary.seconds;
  const shard = plan.shard ? `, shard ${plan.shard.index}/${plan.shard.of}` : "";
  const fresh = groups.filter(({ expected }) => !expected);
  const excused = groups.filter(({ expected }) => expected);
  const membersOf = (some: readonly Group[]) => some.flatMap(({ members }) => members).length;
  const unsupported = countOfNames(summary.unsupported);
  const lines = [
    `${implementation} on ${plan.dialect}, seed ${plan.seed}${shard}, in ${elapsed.toFixed(1)} s`,
    `  programs  ${programs}, ${percent(withOutput, programs)} with output` +
      (unjudged > 0 ? `, ${unjudged} not judged` : "") +
      (unsupported > 0 ? `, ${unsupported} unsupported` : ""),
    ...reasonsOf(summary)
      .slice(0, reasonsShown)
      .map(({ reason, cases }) => `    ${cases.length} x unsupported: ${reason}`),
    ...linesOfCoverage(summary),
    `  time      ${oracle.toFixed(1)} s in the oracle (${percent(oracle, oracle + engine)}), ` +
      `${engine.toFixed(1)} s in the engine`,
    `  findings  ${membersOf(fresh)} new in ${plural(fresh.length, "group")}, ` +
      (excused.length > 0 ? `${membersOf(excused)} expected, ` : "") +
      `${countOfNames(known)} known`,
    ...[...fresh, ...excused].map((group) => {
      const title = (group.expected ? "expected " : "") + titleOf(group);
      return `    ${group.members.length} x ${title}: ${locate(group.shrunk).report}`;
    }),
    ...[...known].map(([id, names]) => `    ${names.length} x known deviation ${id}`),
    ...summary.unseen.map(({ name, passes }) => {
      const status = passes >= passesOfFixed ? "fixed   " : "not seen";
      return `  ${status}  \`${name}\`: ${plural(passes, "program")} with its cause passed`;
    }),
  ];
  return (summary.table?.text() ?? "") + lines.map((line) => `${visible(line)}\n`).join("");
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
    groups: summary.groups.map(({ shrunk, cause, members, expected }) => ({
      name: signatureOf(shrunk.symptom, cause).name,
      expected,
      ...shrunk.symptom,
      cause,
      ...locate(shrunk),
      minimal: shrunk.isMinimal,
      members: members.map((member) => locate(member).program),
    })),
    known: [...summary.known].map(([deviation, cases]) => ({ deviation, cases })),
    unseen: summary.unseen.map((it) => ({ ...it, fixed: it.passes >= passesOfFixed })),
    features: summary.table,
    unsupportedReasons: reasonsOf(summary),
    operators: [...summary.operators].sort(),
    pairs: [...summary.pairs].sort(),
    missed: missedIn(summary),
  };
  return `${JSON.stringify(json, null, 1)}\n`;
}

function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : ((100 * part) / whole).toFixed(1)}%`;
}
