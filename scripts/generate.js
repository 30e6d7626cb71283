// Compiles what would otherwise be parsed at every start into src/generated/.
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { compileGrammar } from "./build/grammar.js";

/** Renames into place, so that a test run beside the build never reads half a file. */
function emit(name, text) {
  const path = `src/generated/${name}.ts`;
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

/** As a function, so that a bundle may keep the text in a file of its own. */
function emitText(name, text) {
  emit(name, `export default (): string => ${JSON.stringify(text)};\n`);
}

/** A step is bundled only when its turn comes, since it imports what earlier steps emit. */
async function importStep(name) {
  const entry = `scripts/build/${name}.ts`;
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    external: ["node:*"],
    write: false,
  });
  const text = `${outputFiles[0].text}//# sourceURL=${entry}`;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

mkdirSync("src/generated", { recursive: true });
for (const file of readdirSync("grammar").filter((name) => name.endsWith(".ne"))) {
  emit(`${basename(file, ".ne")}-grammar`, compileGrammar(`grammar/${file}`));
}
const { compileDialects, compileOperatorPages, compileStreamRules } =
  await importStep("rule-pages");
for (const [name, text] of Object.entries(compileDialects())) emit(name, text);
emit("operator-pages", compileOperatorPages());
emit("stream-rules", compileStreamRules());
// The code that parses Rust imports the entries, so at first it is given none.
if (!existsSync("src/generated/library-entries.ts")) emitText("library-entries", "[]\n");
emitText("hydro-pages", (await importStep("hydro-pages")).compileHydroPages());
emitText("library-entries", (await importStep("library-entries")).compileLibraryEntries());
