/** An explanation as text: numbered steps, so that depth costs no indent and nothing is said twice. */
import { plural } from "../../base/plural.js";
import { showTime } from "../../base/time.js";
import type { Explanation, ExplanationStep } from "./explanation.js";
import { clipped } from "./values.js";

/** How many of a long list's first and last entries are shown. */
const kept = { premises: [4, 1], absent: [4, 1], steps: [40, 10] } as const;
const longestFact = 400;
const longestReference = 70;

/** Unless it is to be `whole`, the middle of a long list of premises or steps is left out. */
export function showExplanation(explanation: Explanation, { whole = false } = {}): string {
  const { subject, steps } = explanation;
  const hasTicks = steps.some(({ tick, operator }) => tick || operator);
  const shown = whole ? [...steps.keys()] : reachedBriefly(explanation);
  const numbers = new Map(shown.map((index, i) => [index, i + 1]));
  const style = { whole, hasTicks, steps, numbers, margin: String(shown.length).length + 1 };
  const paragraphs = brief(shown, "steps", style, (index) => showStep(index, style)).map((it) =>
    typeof it === "number" ? `… ${plural(it, "more step")}; \`--whole\` shows all` : it,
  );
  return `${[printable(cut(subject, longestFact, style)), ...paragraphs].join("\n\n")}\n`;
}

interface Style {
  readonly whole: boolean;
  readonly hasTicks: boolean;
  readonly steps: readonly ExplanationStep[];
  /** By index, for the steps that some listed premise leads to. */
  readonly numbers: ReadonlyMap<number, number>;
  readonly margin: number;
}

/** The steps that are reached through the premises that are listed. */
function reachedBriefly({ root, steps }: Explanation): number[] {
  const reached = new Set([root]);
  for (const index of reached) {
    for (const premise of endsOf(steps[index].premises, "premises").flat()) reached.add(premise);
  }
  return [...reached].sort((a, b) => a - b);
}

function endsOf<T>(items: readonly T[], kind: keyof typeof kept): (readonly T[])[] {
  const [first, last] = kept[kind];
  return items.length <= first + last + 1 ? [items] : [items.slice(0, first), items.slice(-last)];
}

/** Shows a list's two ends, with the number of items between them. */
function brief<T>(
  items: readonly T[],
  kind: keyof typeof kept,
  { whole }: Style,
  show: (item: T) => string,
): (string | number)[] {
  const [first, last] = whole ? [items] : endsOf(items, kind);
  if (!last) return first.map(show);
  return [...first.map(show), items.length - first.length - last.length, ...last.map(show)];
}

function showStep(index: number, style: Style): string {
  const step = style.steps[index];
  const margin = " ".repeat(style.margin);
  const number = `${style.numbers.get(index)}.`.padStart(style.margin);
  const place = step.place && `${step.place.file}:${step.place.line}:${step.place.column}`;
  const when = style.hasTicks && step.tick !== undefined && showTime(step);
  const where = [place, step.location && `on ${step.location}`, when].filter(Boolean);
  const lines = [
    `${number} ${titleOf(step, longestFact, style)}`,
    ...(where.length > 0 ? [`${margin} --> ${where.join(", ")}`] : []),
    ...detailsOf(step, style).map((detail) => `${margin} = ${detail}`),
  ];
  return lines.map(printable).join("\n");
}

function detailsOf(step: ExplanationStep, style: Style): string[] {
  const reference = (index: number) =>
    `${titleOf(style.steps[index], longestReference, style)} [${style.numbers.get(index)}]`;
  const labelled = (label: string) => (entry: string | number) =>
    `${label}: ${typeof entry === "number" ? `… ${entry} more` : entry}`;
  const absence = (atom: string) => cut(atom, longestFact, style);
  return [
    ...ruleOf(step),
    ...brief(step.premises, "premises", style, reference).map(labelled("from")),
    ...brief(step.absent, "absent", style, absence).map(labelled("was absent")),
    ...(step.note?.split("\n") ?? []).map(labelled("note")),
  ];
}

function ruleOf({ rule, fact }: ExplanationStep): string[] {
  if (!rule) return [];
  if (rule.text.replace(/\s/g, "") === `${fact.replace(/\s/g, "")}.`) return ["given"];
  const text = rule.text.replace(/\s*\n\s*/g, " ");
  return [`rule: ${text}${rule.page ? `  (${rule.page}:${rule.line})` : ""}`];
}

function titleOf({ operator, fact }: ExplanationStep, length: number, style: Style): string {
  return (operator ? `${operator}: ` : "") + cut(fact, length, style);
}

function cut(text: string, length: number, { whole }: Style): string {
  return whole ? text : clipped(text, length);
}

/** A control character in a program or its output must not act on the terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, "\ufffd");
}
