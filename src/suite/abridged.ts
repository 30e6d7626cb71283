/** Once a trial is judged, only as much of it is kept as a report needs. */
import type { Payload } from "../world/script.js";
import type { Observed, Trial } from "./implementation.js";
import type { Verdict } from "./judge.js";

const mostCharacters = 10_000;
const mostColumns = 1000;
const mostDetails = 200;

type Judged = Trial & Pick<Verdict, "reason" | "details">;

/** About how many characters a trial holds of what the implementation wrote. */
export function weightOf({ observed }: Trial): number {
  return textsOf(observed).reduce((sum, [, text]) => sum + text.length, 0);
}

/** A slice of a string keeps all of it alive, so what is kept is a copy. */
export function abridged<T extends Judged>(judged: T): T {
  const { observed, reason, details } = judged;
  const line = (text: string) =>
    structuredClone(text.length > mostColumns ? `${text.slice(0, mostColumns)}...` : text);
  const rest = (details?.length ?? 0) - mostDetails;
  const more = rest > 0 ? [`... and ${rest} more lines`] : [];
  return {
    ...judged,
    observed: abridgedObservation(observed),
    ...(reason !== undefined && { reason: line(reason) }),
    ...(details && { details: [...details.slice(0, mostDetails).map(line), ...more] }),
  };
}

function abridgedObservation(observed: Observed): Observed {
  const long = textsOf(observed).filter(([, text]) => text.length > mostCharacters);
  if (long.length === 0) return observed;
  const omitted = long.map(([key, text]) => [key, text.length - mostCharacters]);
  const kept = { ...observed, omitted: Object.fromEntries(omitted) };
  for (const [key, text] of long) {
    const start = structuredClone(text.slice(0, mostCharacters));
    const path = /^written\/(.*)/s.exec(key)?.[1];
    if (path !== undefined && "written" in kept) {
      const data = typeof kept.written?.[path] === "string" ? start : { hex: start };
      kept.written = { ...kept.written, [path]: data };
    } else Object.assign(kept, { [key]: start });
  }
  return kept;
}

/** Each thing that an implementation can make as long as it likes, by its key. */
function textsOf(observed: Observed): [string, string][] {
  if (observed.kind === "skipped") return [];
  const texts: [string, string][] = [["stderr", observed.stderr]];
  if (observed.kind === "refused") return texts;
  if (observed.kind === "answered")
    return [...texts, ["result", JSON.stringify(observed.result) ?? ""]];
  const files = Object.entries(observed.written ?? {});
  return [
    ...texts,
    ["stdout", observed.stdout],
    ...files.map(([path, data]): [string, string] => [`written/${path}`, textOf(data)]),
  ];
}

function textOf(data: Payload): string {
  return typeof data === "string" ? data : data.hex;
}
