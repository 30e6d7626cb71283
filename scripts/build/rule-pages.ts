// Parses the rules and facts on the pages that define flow operators and Burn's streams.
import { readFileSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { parse as parseToml } from "smol-toml";
import { parseRules } from "../../src/datalog/parse.js";
import { positionOf, textOf, type Source, type Span } from "../../src/base/source.js";
import type { Program } from "../../src/datalog/syntax.js";
import type { Block } from "../../src/flow/pages.js";

export function compileOperatorPages(): string {
  const pages = readdirSync("spec/operators").map((file) => ({
    name: basename(file, ".md"),
    blocks: blocksOf(`spec/operators/${file}`),
  }));
  return moduleOf(pages);
}

export function compileStreamRules(): string {
  const programs = blocksOf("spec/burn-streams.md").map(({ rules }) => rules);
  return moduleOf(programs, ["span", "written"]);
}

function moduleOf(data: unknown, unused = ["span"]): string {
  const json = JSON.stringify(data, (key, value) => (unused.includes(key) ? undefined : value));
  return `export default JSON.parse(${JSON.stringify(json)}) as unknown;\n`;
}

function blocksOf(path: string): Block[] {
  const fences = readFileSync(path, "utf8").matchAll(/^```(toml|rules)(.*)\r?\n([^]*?)^```/gm);
  return [...fences].map(({ 1: language, 2: info, 3: text, index, input }) => {
    const fenceLine = input.slice(0, index).split("\n").length;
    const words = info.split(" ").filter((word) => word !== "");
    const dialects = words.filter((word) => /-\d/.test(word));
    const conditions = words.filter((word) => !dialects.includes(word));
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
