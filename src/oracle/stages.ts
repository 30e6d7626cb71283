/** A trace as one stream shows it: stretches that follow one another, each made of lanes. */
import type { OutputStream } from "../world/world.js";
import type { Lane, Segment, Trace, Write } from "../world/trace.js";

export interface TextLane extends Partial<Pick<Lane, "operator" | "place" | "partial">> {
  readonly id: number;
  readonly ordered: boolean;
  readonly after: readonly number[];
  /** What each call wrote to the stream. None is empty. */
  readonly items: readonly string[];
}

export interface Stage {
  /** Missing for the host's own writes, which are one ordered lane of lines. */
  readonly tick?: number;
  readonly interrupted: boolean;
  readonly lanes: readonly TextLane[];
}

export function stagesOf(trace: Trace, stream: OutputStream): Stage[] {
  return trace
    .map((segment) => stageOf(segment, stream))
    .map((stage) => ({ ...stage, lanes: stage.lanes.filter(({ items }) => items.length > 0) }))
    .filter(({ lanes }) => lanes.length > 0);
}

function stageOf(segment: Segment, stream: OutputStream): Stage {
  const textOf = (writes: readonly Write[]) =>
    writes.map((write) => (write.stream === stream ? write.text : "")).join("");
  if (segment.kind === "host") {
    const items = linesOf(textOf(segment.writes));
    return { interrupted: false, lanes: [{ id: 0, ordered: true, after: [], items }] };
  }
  const lanes = segment.lanes.map(({ calls, ...plan }) => {
    return { ...plan, items: calls.map(textOf).filter((text) => text !== "") };
  });
  return { tick: segment.tick, interrupted: segment.interrupted, lanes };
}

export function itemsOf({ lanes }: Stage): string[] {
  return lanes.flatMap(({ items }) => items);
}

/** Whether every item must be seen, so that the stage's length is known. */
export function isWhole({ interrupted, lanes }: Stage): boolean {
  return !interrupted && !lanes.some(({ partial }) => partial);
}

/** Each line keeps its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Counts texts, and finds those that stand at some place in an output. */
export class TextBag {
  size = 0;
  private readonly counts = new Map<string, number>();
  private readonly lengths: readonly number[];

  constructor(texts: readonly string[]) {
    for (const text of texts) this.add(text);
    this.lengths = [...new Set(texts.map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** The longest comes first. */
  at(output: string, offset: number): string[] {
    return this.lengths
      .filter((length) => offset + length <= output.length)
      .map((length) => output.slice(offset, offset + length))
      .filter((text) => this.counts.get(text));
  }

  add(text: string): void {
    this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    this.size++;
  }

  /** Says whether there was one to take. */
  take(text: string): boolean {
    const count = this.counts.get(text);
    if (!count) return false;
    this.counts.set(text, count - 1);
    this.size--;
    return true;
  }
}
