// Compiles what would otherwise be parsed at every start into src/generated/.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { basename } from "node:path";
import nearley from "nearley";
import compile from "nearley/lib/compile.js";
import generate from "nearley/lib/generate.js";
import nearleyLanguage from "nearley/lib/nearley-language-bootstrapped.js";
import {
  compileHydroPages,
  compileLibraryEntries,
  compileOperatorPages,
  compileStreamRules,
} from "./operator-pages.js";

/** Renames into place, so that a test run beside the build never reads half a file. */
function emit(name, text) {
  const path = `src/generated/${name}.ts`;
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

function compileGrammar(path) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage));
  parser.feed(`${readFileSync(path, "utf8")}\n`);
  const grammar = compile(parser.results[0], { args: [path], version: "2" });
  return `// @ts-nocheck\n${generate.typescript(grammar, "grammar")}`;
}

mkdirSync("src/generated", { recursive: true });
for (const file of readdirSync("grammar").filter((name) => name.endsWith(".ne"))) {
  emit(`${basename(file, ".ne")}-grammar`, compileGrammar(`grammar/${file}`));
}
emit("operator-pages", await compileOperatorPages());
// The code that parses Rust imports the entries, so at first it is given none.
if (!existsSync("src/generated/library-entries.ts"))
  emit("library-entries", 'export const [shapes, lines] = [[], ""];\n');
emit("hydro-pages", await compileHydroPages());
emit("stream-rules", await compileStreamRules());
emit("library-entries", await compileLibraryEntries());
