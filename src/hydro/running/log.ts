/** What a schedule did, step by step, in words. */
import { Failure } from "../../base/errors.js";
import { placeOf, type Span } from "../../base/source.js";
import { debugSpec, format } from "../../rust/runtime/formatter.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Site } from "../plan/plan.js";

/** What passed one place in the program. */
export interface Event {
  readonly span: Span;
  readonly verb: string;
  readonly items: readonly Value[];
  /** Whom the items were for. */
  readonly to?: string;
}

/** One step of a schedule, as a report shows it. */
export interface ScheduleStep {
  readonly title: string;
  readonly events: readonly { readonly span: Span; readonly text: string }[];
}

export class Log {
  private readonly entries: { readonly title: string; readonly events: Event[] }[] = [];

  /** A server runs for ever, so its log keeps nothing. */
  constructor(private readonly keeps: boolean) {}

  begin(title: string): void {
    if (this.keeps) this.entries.push({ title, events: [] });
  }

  /** Goes on with the last step if that has either title, and otherwise begins one. */
  continue(earlier: string, title: string): void {
    const last = this.entries.at(-1)?.title;
    if (last !== earlier && last !== title) this.begin(title);
  }

  /** Something that the test does, which is one step with whatever else it does in a row. */
  noteOfTest(event: Event): void {
    if (this.entries.at(-1)?.title !== "the test") this.begin("the test");
    this.note(event);
  }

  note(event: Event): void {
    if (this.entries.length === 0) this.begin("at the start");
    this.entries.at(-1)?.events.push(event);
  }

  get steps(): ScheduleStep[] {
    return this.entries.map(({ title, events }) => ({
      title,
      events: events.map(({ span, verb, items, to }) => ({
        span,
        text: `${verb} ${show(items)}${to === undefined ? "" : ` to ${to}`}`,
      })),
    }));
  }
}

/** A file in cargo's cache is named from its crate's folder, as in `hydro_std-0.16.0/src/quorum.rs`. */
export function briefPlaceOf(span: Span): string {
  return placeOf(span).replace(/^.*\/(registry\/src\/[^/]+-[\da-f]{16}|git\/checkouts)\//, "");
}

export function nameOfMember({ kind, name }: Site, member: number): string {
  return kind === "cluster" ? `member ${member} of ${name}` : name;
}

function show(items: readonly Value[]): string {
  return items.length === 0 ? "nothing new" : items.map(showItem).join(", ");
}

function showItem(item: Value): string {
  try {
    return format(item, debugSpec);
  } catch (error) {
    if (error instanceof Failure) return "(no Debug)";
    throw error;
  }
}

export function showSteps(steps: readonly ScheduleStep[]): string[] {
  return steps.flatMap(({ title, events }, i) => [
    `${i + 1}. ${title}`,
    ...events.map(({ span, text }) => `     ${briefPlaceOf(span)} ${text}`),
  ]);
}
