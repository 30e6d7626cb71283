/** Says how an output differs from a trace. Nothing here bears on the verdict. */
import { showTime } from "../base/time.js";
import { itemsOf, TextBag, type Stage, type TextLane } from "./stages.js";

export interface Mismatch {
  /** Where the output stops fitting, in UTF-16 units and as a line counted from 1. */
  readonly offset: number;
  readonly line: number;
  /** Missing if the difference is in what the host wrote. */
  readonly tick?: number;
  /** Inside `loop` blocks, the iteration of each, from the outermost in. */
  readonly iteration?: readonly number[];
  readonly operator?: string;
  readonly place?: string;
  readonly missing: readonly string[];
  readonly extra: readonly string[];
  /** Given if the right items are there, but this one comes before its turn. */
  readonly early?: string;
  /** Each text that a schedule could have printed as this line. The empty one is the output's end. */
  readonly expected?: readonly string[];
}

/** The stage at `index` could not be read from `start`, and the best try got to `offset`. */
export interface Impasse {
  readonly index: number;
  readonly start: number;
  readonly offset: number;
}

const nothing: Stage = { interrupted: false, lanes: [] };

export function mismatchAt(stages: readonly Stage[], output: string, impasse: Impasse): Mismatch {
  const { index, start, offset } = impasse;
  const stage = stages.at(index) ?? nothing;
  const { unseen, extra } = tally(stage, stages.at(index + 1) ?? nothing, output, start);
  const lacks = stage.lanes
    .filter(({ partial }) => !partial && !stage.interrupted)
    .map((lane) => ({ lane, items: lane.items.filter((item) => unseen.take(item)) }))
    .filter(({ items }) => items.length > 0);
  const missing = lacks.flatMap(({ items }) => items);
  const isOrder = missing.length === 0 && extra.length === 0;
  const early = isOrder ? new TextBag(itemsOf(stage)).at(output, offset).at(0) : undefined;

  // Items too many, before any of this stage's, are most likely the end of the tick before.
  const spills = missing.length === 0 && !isOrder && offset === start && index > 0;
  const blamed = spills && stage.tick === undefined ? stages[index - 1] : stage;
  const lane = lacks.at(0)?.lane ?? likeliestLane(blamed, early ?? extra.at(0) ?? "");
  const line = output.slice(0, offset).split("\n").length;
  const { operator, place } = lane ?? {};
  return { offset, line, tick: blamed.tick, operator, place, missing, extra, early };
}

/** Counts off a stage's items in any order, until the next stage seems to begin. */
function tally(stage: Stage, next: Stage, output: string, start: number) {
  const items = itemsOf(stage);
  const [unseen, coming] = [new TextBag(items), new TextBag(itemsOf(next))];
  const areLines = items.every((item) => item.endsWith("\n"));
  const extra: string[] = [];
  for (let offset = start; offset < output.length;) {
    const item = unseen.at(output, offset).at(0);
    if (item === undefined && coming.at(output, offset).length > 0) break;
    let end = offset + (item?.length ?? 1);
    if (item === undefined) {
      const resumes = () => !areLines && unseen.at(output, end).length > 0;
      while (end < output.length && output[end - 1] !== "\n" && !resumes()) end++;
      extra.push(output.slice(offset, end));
    } else {
      unseen.take(item);
    }
    offset = end;
  }
  return { unseen, extra };
}

/** The lane that has an item which starts most like this text. */
function likeliestLane({ lanes }: Stage, text: string): TextLane | undefined {
  const likeness = ({ items }: TextLane) =>
    items.reduce((most, item) => Math.max(most, sharedPrefix(item, text)), 0);
  return lanes.toSorted((a, b) => likeness(b) - likeness(a)).at(0);
}

function sharedPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

const itemsShown = 10;
const charactersShown = 200;

/** Several lines, each with its line end. */
export function showMismatch(mismatch: Mismatch): string {
  const { line, tick, operator, place, missing, extra, early, expected } = mismatch;
  const writer = tick === undefined ? "outside any tick" : `in ${showTime(mismatch)}`;
  const lane = operator === undefined ? "" : `, from \`${operator}\` at ${place}`;
  const heading = `line ${line} of the output differs, ${writer}${lane}\n`;
  const rows = expected
    ? [...listed("found", [extra.at(0) ?? ""], 9), ...listed("could be", expected, 9)]
    : [
        ...listed("missing", missing),
        ...listed("extra", extra),
        ...listed("too early", early === undefined ? [] : [early]),
      ];
  return heading + rows.join("");
}

function listed(label: string, items: readonly string[], width = 8): string[] {
  const more = items.length - itemsShown;
  const shown = [...items.slice(0, itemsShown).map(quoted), ...(more > 0 ? [`${more} more`] : [])];
  return shown.map((text) => `  ${`${label}:`.padEnd(width)} ${text}\n`);
}

/** A control character in an output must not act on the terminal. */
function quoted(item: string): string {
  if (item === "") return "the end of the output";
  const escape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(item.slice(0, charactersShown)).replace(/\p{Cc}/gu, escape);
  return item.length > charactersShown ? `${text}...` : text;
}
