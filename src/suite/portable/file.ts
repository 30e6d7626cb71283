/** Reads and writes the file of a portable case, and works out its result. */
import { Validator, type Schema } from "@cfworker/json-schema";
import schema from "../../../conformance/portable.schema.json" with { type: "json" };
import { asLimit, Invalid, located } from "../../base/errors.js";
import { withinLimits, type Limits } from "../../base/limits.js";
import type { Source, Span } from "../../base/source.js";
import { featuresOfGraph } from "../../oracle/features/flow.js";
import { featuresOfRules as featuresOfProgram } from "../../oracle/features/rules.js";
import { parseJson, type Case } from "../case.js";
import { placeOfKeys } from "../json-places.js";
import { checkingPairs, featuresOfFlow, graphOf, sinks } from "./flow/graph.js";
import { resultOfFlow } from "./flow/run.js";
import { portableVersion, type PortableCase, type PortableFlow } from "./form.js";
import type { PortableResult, PortableRules } from "./form.js";
import { programOf, resultOfRules } from "./rules/export.js";
import { faultOfStrata, featuresOfRules } from "./rules/features.js";

export function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** Each node, rule, tick or relation has a line of its own. */
export function writePortable(given: PortableCase): string {
  const entry = ([key, value]: [string, unknown], spell: (value: unknown) => string) =>
    `${JSON.stringify(key)}: ${spell(value)}`;
  const block = ([open, close]: string, lines: string[], indent: string) =>
    `${open}\n${lines.map((line) => `${indent} ${line}`).join(",\n")}\n${indent}${close}`;
  function spread(value: unknown): string {
    const parts = typeof value === "object" ? Object.entries(value as object) : [];
    if (typeof parts[0]?.[1] !== "object") return JSON.stringify(value);
    if (Array.isArray(value))
      return block(
        "[]",
        parts.map(([, it]) => JSON.stringify(it)),
        " ",
      );
    return block(
      "{}",
      parts.map((it) => entry(it, JSON.stringify)),
      " ",
    );
  }
  return `${block(
    "{}",
    Object.entries(given).map((it) => entry(it, spread)),
    "",
  )}\n`;
}

/** Throws `Invalid` at the part that breaks the form. */
export function readPortable(source: Source): PortableCase {
  try {
    const json = parseJson(source);
    checkShape(source, json);
    const given = json as PortableCase;
    const needed = given.kind === "flow" ? checkFlow(source, given) : checkRules(source, given);
    const missing = needed.filter((it) => !given.features.includes(it)).map((it) => `"${it}"`);
    if (missing.length > 0)
      throw fault(source, `\`features\` lacks ${missing.join(", ")}`, "features");
    return given;
  } catch (error) {
    throw located(error, startOf(source));
  }
}

/** A portable case as one of a suite. */
export function caseInFile(source: Source, name: string): Case {
  const portable = readPortable(source);
  const uses =
    portable.kind === "flow"
      ? featuresOfGraph(graphIn(source, portable), (id) => portable.nodes[id].modes ?? [])
      : featuresOfProgram(programOf(portable));
  return { name, dialect: portable.dialect, source, expected: { exit: 0 }, portable, uses };
}

/** What burn-ref's own evaluator gives for a case, taking the first option of every open order. */
export function evaluatePortable(source: Source, limits?: Partial<Limits>): PortableResult {
  const given = readPortable(source);
  try {
    if (given.kind === "flow")
      return resultOfFlow(given, checkingPairs(graphIn(source, given)), { limits });
    return withinLimits(limits, (all) => resultOfRules(given, all));
  } catch (error) {
    throw located(asLimit(error), startOf(source));
  }
}

function startOf(source: Source): Span {
  return { source, start: 0, end: 0 };
}

function fault(source: Source, why: string, ...keys: string[]): Invalid {
  return new Invalid(`${source.name} is not a portable case: ${why}`, placeOfKeys(source, keys));
}

let validator: Validator | undefined;

function checkShape(source: Source, json: unknown): void {
  const { portable } = Object(json) as { portable?: unknown };
  if (portable === undefined) throw fault(source, "it has no key `portable`");
  if (portable !== portableVersion) {
    throw fault(source, `this burn-ref reads only version ${portableVersion}`, "portable");
  }
  validator ??= new Validator(schema as Schema, "7");
  // An error that only says "a part of this is wrong" comes before that part's own.
  const summaries = /^(properties|propertyNames|additional\w+|items|\$ref|if|allOf)$/;
  const { valid, errors } = validator.validate(json);
  if (valid) return;
  const error = errors.find(({ keyword }) => !summaries.test(keyword)) ?? errors[0];
  const key = decodeURI(error.instanceLocation.slice(2));
  const keys = key.split("/").map((it) => it.replaceAll("~1", "/").replaceAll("~0", "~"));
  if (error.keyword === "false") throw fault(source, `there is no key \`${key}\``, ...keys);
  throw fault(source, key === "" ? error.error : `\`${key}\`: ${error.error}`, ...keys);
}

/** A node's place is found only for a message, since each search reads the file again. */
function graphIn(source: Source, flow: PortableFlow) {
  return graphOf(flow, (id) => {
    let found: Span | undefined;
    const place = () => (found ??= placeOfKeys(source, ["nodes", `${id}`]));
    return {
      source,
      get start() {
        return place().start;
      },
      get end() {
        return place().end;
      },
    };
  });
}

/** Gives the features that it uses, as `checkRules` does. */
function checkFlow(source: Source, flow: PortableFlow): string[] {
  const { nodes, ticks, expected } = flow;
  const graph = graphIn(source, flow);
  if (ticks.length !== expected.length) {
    throw fault(source, "`expected` must have as many entries as `ticks`", "expected");
  }
  const stray = expected.flatMap(Object.keys).find((id) => !sinks.includes(nodes[Number(id)]?.op));
  if (stray) throw fault(source, `\`expected\` lists node ${stray}, which is no sink`, "expected");
  return featuresOfFlow(flow, graph);
}

function checkRules(source: Source, given: PortableRules): string[] {
  programOf(given);
  const hidden = Object.keys(given.expected).find((it) => !given.show.includes(it));
  if (hidden) throw fault(source, `\`show\` lacks "${hidden}", which is expected`, "show");
  const misplaced = faultOfStrata(given);
  if (misplaced < 0) return featuresOfRules(given);
  const why = "this rule's stratum must come after those of the rules that it needs";
  throw fault(source, why, "rules", `${misplaced}`);
}
