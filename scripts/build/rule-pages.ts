// Compiles the dialects, and the rules and facts on the pages of flow operators and Burn's streams.
import { readFileSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { parse as parseToml } from "smol-toml";
import { parseRules } from "../../src/datalog/parse.js";
import { positionOf, textOf, type Source, type Span } from "../../src/base/source.js";
import type { Program } from "../../src/datalog/syntax.js";
import type { Block } from "../../src/flow/pages.js";
import { readDialects } from "./dialects.js";
import { readFence } from "./fences.js";

export function compileDialects(): Record<string, string> {
  const { assumed, flow, hydro, deviations } = readDialects();
  return {
    "flow-dialects": moduleOf({ all: flow, assumed: assumed.flow }),
    "hydro-dialects": moduleOf({ all: hydro, assumed: assumed.hydro }),
    deviations: moduleOf(deviations),
  };
}

export function compileOperatorPages(): string {
  const dialects = readDialects().flow.map(({ name }) => name);
  const pages = readdirSync("spec/operators").map((file) => ({
    name: basename(file, ".md"),
    blocks: blocksOf(`spec/operators/${file}`, dialects),
  }));
  return moduleOf(pages);
}

export function compileStreamRules(): string {
  const programs = blocksOf("spec/burn-streams.md", []).map(({ rules }) => rules);
  return moduleOf(programs, ["span", "written"]);
}

function moduleOf(data: unknown, unused = ["span"]): string {
  const json = JSON.stringify(data, (key, value) => (unused.includes(key) ? undefined : value));
  return `export default JSON.parse(${JSON.stringify(json)}) as unknown;\n`;
}

/** The fences of examples are checked too, though only the tests read those blocks. */
function blocksOf(path: string, all: readonly string[]): Block[] {
  const fences = readFileSync(path, "utf8").matchAll(/^```(\w+)(.*)\r?\n([^]*?)^```/gm);
  return [...fences].flatMap(({ 1: language, 2: info, 3: text, index, input }): Block | [] => {
    const fenceLine = input.slice(0, index).split("\n").length;
    const { dialects, conditions } = readFence(info, all, `${path}:${fenceLine}`);
    if (language !== "toml" && language !== "rules") return [];
    try {
      return language === "toml"
        ? { dialects, conditions, facts: parseToml(text) }
        : { dialects, conditions, rules: rulesOf({ name: path, text }, fenceLine) };
    } catch (error) {
      throw new Error(`${path}: ${(error as Error).message}, in:\n${text}`);
    }
  });
}

/** Spans are left out of the build, so each rule keeps what `explain` quotes of it. */
function rulesOf(block: Source, fenceLine: number): Program {
  const program = parseRules(block);
  const rules = program.rules.map((rule) => {
    const span = rule.span as Span;
    return { ...rule, written: { line: fenceLine + positionOf(span).line, text: textOf(span) } };
  });
  return { ...program, rules };
}
