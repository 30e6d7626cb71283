/** A trace's stdout as a case spells it: text, and ticks whose order is open. */
import type { Lane, Segment, Trace, Write } from "../world/trace.js";
import type { OutputStream } from "../world/world.js";

export type Output = readonly (string | OpenTick)[];

export interface OpenTick {
  readonly tick: number;
  readonly interrupted?: boolean;
  readonly lanes: readonly OutputLane[];
}

export interface OutputLane {
  readonly operator: string;
  /** `line:column`. The file's name is left out, so that a case can be moved. */
  readonly at?: string;
  readonly ordered: boolean;
  readonly partial?: boolean;
  /** Indexes into the tick's lanes. */
  readonly after?: readonly number[];
  readonly items: readonly string[];
}

/** Whatever can be seen in only one way becomes plain text. */
export function outputOf(trace: Trace, stream: OutputStream): Output {
  const parts: (string | OpenTick)[] = [];
  for (const part of trace.map((segment) => partOf(segment, stream))) {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else if (part !== "") parts.push(part);
  }
  return parts;
}

/** The output's text, if it leaves nothing open. */
export function onlyText(output: Output): string | undefined {
  return output.every((part) => typeof part === "string") ? output.join("") : undefined;
}

export function traceOf(output: Output, file: string): Trace {
  const writesOf = (text: string): Write[] => [{ stream: "stdout", text }];
  return output.map((part) => {
    if (typeof part === "string") return { kind: "host", writes: writesOf(part) };
    const lanes = part.lanes.map(({ operator, at, ordered, partial, after = [], items }, id) => {
      const place = at ? `${file}:${at}` : file;
      return { id, operator, place, ordered, partial, after, calls: items.map(writesOf) };
    });
    return { kind: "tick", tick: part.tick, lanes, interrupted: part.interrupted ?? false };
  });
}

function partOf(segment: Segment, stream: OutputStream): string | OpenTick {
  if (segment.kind === "host") return textOf(segment.writes, stream);
  const itemsOf = (lane: Lane) => lane.calls.map((call) => textOf(call, stream)).filter(Boolean);
  const written = segment.lanes.filter((lane) => itemsOf(lane).length > 0);
  const lanes = written.map((lane): OutputLane => {
    const items = itemsOf(lane);
    const after = written.flatMap(({ id }, index) => (lane.after.includes(id) ? [index] : []));
    return {
      operator: lane.operator,
      at: /\d+:\d+$/.exec(lane.place)?.[0],
      ordered: lane.ordered || new Set(items).size === 1,
      partial: lane.partial || undefined,
      after: after.length > 0 ? after : undefined,
      items,
    };
  });
  const { tick, interrupted } = segment;
  if (interrupted && lanes.length > 0) return { tick, interrupted, lanes };
  return lanes.every(hasOnePlace) ? lanes.flatMap((lane) => lane.items).join("") : { tick, lanes };
}

/** The lane is a whole sequence, and follows the lane before it. */
function hasOnePlace({ ordered, partial, after }: OutputLane, index: number): boolean {
  return ordered && !partial && (index === 0 || (after?.includes(index - 1) ?? false));
}

function textOf(writes: readonly Write[], stream: OutputStream): string {
  return writes.map((write) => (write.stream === stream ? write.text : "")).join("");
}
