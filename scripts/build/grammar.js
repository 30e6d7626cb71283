// Compiles a nearley grammar to a TypeScript module.
import { readFileSync } from "node:fs";
import nearley from "nearley";
import compile from "nearley/lib/compile.js";
import generate from "nearley/lib/generate.js";
import nearleyLanguage from "nearley/lib/nearley-language-bootstrapped.js";

export function compileGrammar(path) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage));
  parser.feed(`${readFileSync(path, "utf8")}\n`);
  const grammar = compile(parser.results[0], { args: [path], version: "2" });
  return `// @ts-nocheck\n${generate.typescript(grammar, "grammar")}`;
}
