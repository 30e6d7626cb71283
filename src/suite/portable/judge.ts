/** Holds an engine's result to what a portable case expects. */
import { plural } from "../../base/plural.js";
import { bagDiffOf, brief, diffOf } from "../difference.js";
import type { Delivery, PortableCase, PortableFlow, PortableRules } from "./form.js";

export interface PortableVerdict {
  readonly status: "passed" | "failed";
  readonly reason?: string;
  readonly details?: readonly string[];
}

const passed: PortableVerdict = { status: "passed" };

/** `result` is parsed JSON. One that has not the shape of a `PortableResult` fails. */
export function judgePortable(given: PortableCase, result: unknown): PortableVerdict {
  const { ticks, model } = Object(result) as Record<string, unknown>;
  return given.kind === "flow" ? judgeTicks(given, ticks) : judgeModel(given, model);
}

/** Judges a result that a command has printed. */
export function judgePrinted(given: PortableCase, stdout: string): PortableVerdict {
  let result: unknown;
  try {
    result = JSON.parse(stdout);
  } catch {
    return failed("stdout is not JSON", brief(stdout.split("\n")));
  }
  return judgePortable(given, result);
}

function failed(reason: string, details?: readonly string[]): PortableVerdict {
  return { status: "failed", reason, details };
}

function isTable(json: unknown): json is Record<string, unknown[]> {
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  return isObject && Object.values(json).every(Array.isArray);
}

function judgeTicks({ nodes, expected }: PortableFlow, ticks: unknown): PortableVerdict {
  if (!Array.isArray(ticks) || !ticks.every(isTable)) {
    return failed("the result is malformed", [
      "`ticks` must have an object for each tick, with an array of items for each sink",
    ]);
  }
  if (ticks.length !== expected.length) {
    const counts = `the case has ${plural(expected.length, "tick")}, and the result ${ticks.length}`;
    return failed("the number of ticks differs", [counts]);
  }
  for (const [tick, deliveries] of expected.entries()) {
    for (const [id, delivery] of Object.entries(deliveries)) {
      const difference = differenceOf(delivery, ticks[tick][id] ?? []);
      if (difference.length === 0) continue;
      const order = delivery.order === "bag" ? "in any order" : "in this order";
      const sink = `node ${id}, a \`${nodes[Number(id)].op}\``;
      const place = `in tick ${tick}, ${sink}, must get ${plural(delivery.items.length, "item")}`;
      return failed("a sink's items differ", [`${place} ${order}`, ...difference]);
    }
  }
  return passed;
}

function differenceOf({ order, items }: Delivery, observed: readonly unknown[]): string[] {
  const [ours, theirs] = [items.map(spelt), observed.map(spelt)];
  if (order === "bag") return bagDiffOf(ours, theirs);
  const [left, right] = [ours, theirs].map((lines) => lines.map((line) => `${line}\n`).join(""));
  return left === right ? [] : diffOf(left, right);
}

function judgeModel({ show, expected }: PortableRules, model: unknown): PortableVerdict {
  if (!isTable(model)) {
    return failed("the result is malformed", [
      "`model` must be an object with an array of rows for each relation",
    ]);
  }
  const linesOf = (rows: Readonly<Record<string, readonly unknown[]>>) =>
    show.flatMap((relation) => (rows[relation] ?? []).map((row) => `${relation} ${spelt(row)}`));
  const difference = bagDiffOf(linesOf(expected), linesOf(model));
  return difference.length === 0 ? passed : failed("the model differs", difference);
}

/** Equal values have the same text, whatever the order of their keys. */
function spelt(json: unknown): string {
  if (Array.isArray(json)) return `[${json.map(spelt).join(",")}]`;
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  const entries = Object.entries(json).sort(([a], [b]) => (a < b ? 1 : -1));
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${spelt(value)}`).join(",")}}`;
}
