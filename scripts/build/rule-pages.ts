// Parses the rules and facts on the pages that define flow operators and Burn's streams.
import { readFileSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { parse as parseToml } from "smol-toml";
import { parseRules } from "../../src/core/parse.js";
import type { Block } from "../../src/flow/pages.js";

export function compileOperatorPages(): string {
  const pages = readdirSync("spec/operators").map((file) => ({
    name: basename(file, ".md"),
    blocks: blocksOf(`spec/operators/${file}`),
  }));
  return moduleOf(pages);
}

export function compileStreamRules(): string {
  return moduleOf(blocksOf("spec/burn-streams.md").map(({ rules }) => rules));
}

function moduleOf(data: unknown): string {
  const json = JSON.stringify(data, (key, value) => (key === "span" ? undefined : value));
  return `export default JSON.parse(${JSON.stringify(json)}) as unknown;\n`;
}

function blocksOf(path: string): Block[] {
  const fences = readFileSync(path, "utf8").matchAll(/^```(toml|rules)(.*)\r?\n([^]*?)^```/gm);
  return [...fences].map(([, language, info, text]) => {
    const words = info.split(" ").filter((word) => word !== "");
    const dialects = words.filter((word) => /-\d/.test(word));
    const conditions = words.filter((word) => !dialects.includes(word));
    try {
      return language === "toml"
        ? { dialects, conditions, facts: parseToml(text) }
        : { dialects, conditions, rules: parseRules({ name: path, text }) };
    } catch (error) {
      throw new Error(`${path}: ${(error as Error).message}, in:\n${text}`);
    }
  });
}
