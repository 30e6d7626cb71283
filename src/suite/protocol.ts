/** The lines that burn-ref and an adapter exchange. docs/adapter.md defines them. */
import { brief } from "./difference.js";
import type { PortableCase } from "./portable/form.js";
import { visible } from "./reports.js";

export const protocolVersion = 1;

/** An adapter's first line. */
export interface Greeting {
  readonly name?: string;
  readonly dialects: readonly string[];
  /** Without them, it takes every portable case. */
  readonly features?: readonly string[];
}

export type Answer =
  { readonly result: unknown } | { readonly unsupported: string } | { readonly error: string };

/** A line that breaks the protocol. Its message follows "the line". */
export class Breach extends Error {}

/** The engine is never shown the answer. */
export function requestOf(id: number, { expected, ...question }: PortableCase): string {
  return JSON.stringify({ id, case: question });
}

export function readGreeting(line: string): Greeting {
  const { adapter, name, dialects, features, ...rest } = objectIn(line);
  if (adapter !== protocolVersion) throw new Breach(`must have \`"adapter": ${protocolVersion}\``);
  refuseKeys(rest);
  if (name !== undefined && typeof name !== "string") {
    throw new Breach("has a `name` that is not a string");
  }
  if (!isStrings(dialects) || dialects.length === 0) {
    throw new Breach("must have `dialects`, an array of one or more strings");
  }
  if (features !== undefined && !isStrings(features)) {
    throw new Breach("has `features` that are not an array of strings");
  }
  return { name: name ? excerptOf(name) : undefined, dialects, features };
}

export function readAnswer(line: string, id: number): Answer {
  const { id: given, ...answer } = objectIn(line);
  if (given !== id) throw new Breach("does not have the `id` of its request");
  const { result, unsupported, error, ...rest } = answer;
  refuseKeys(rest);
  if (Object.keys(answer).length !== 1) {
    throw new Breach("must have just one of `result`, `unsupported` and `error`");
  }
  if (result !== undefined) return { result };
  if (typeof unsupported === "string") return { unsupported };
  if (typeof error === "string") return { error };
  throw new Breach("must give its reason as a string");
}

/** The start of a text that an adapter wrote, on one line that is safe to show. */
export function excerptOf(text: string): string {
  return visible(brief([text])[0]);
}

/** What is deeper could overflow the stack of whatever walks it. */
const mostLevels = 2000;

function objectIn(line: string): Record<string, unknown> {
  if (levelsOf(line) > mostLevels) throw new Breach(`nests more than ${mostLevels} deep`);
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch {
    throw new Breach("is not JSON");
  }
  if (typeof json === "object" && json !== null && !Array.isArray(json)) return { ...json };
  throw new Breach("is not a JSON object");
}

function levelsOf(json: string): number {
  let [level, deepest, isInString] = [0, 0, false];
  for (let i = 0; i < json.length; i++) {
    const character = json[i];
    if (character === "\\") i++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === "[" || character === "{") deepest = Math.max(deepest, ++level);
    else if (character === "]" || character === "}") level--;
  }
  return deepest;
}

function refuseKeys(rest: object): void {
  const [key] = Object.keys(rest);
  if (key !== undefined) throw new Breach(`has the unknown key \`${excerptOf(key)}\``);
}

function isStrings(json: unknown): json is string[] {
  return Array.isArray(json) && json.every((it) => typeof it === "string");
}
