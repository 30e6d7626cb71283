// Reads what flow operators, Burn's streams and Hydro's methods mean from their pages in spec/.
import { readFileSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { parse as parseToml } from "smol-toml";

const folder = "spec/operators";

/** The grammar of rules must have been compiled first. */
export async function compileOperatorPages() {
  const { parseRules } = await importTypeScript("src/core/parse.ts");
  const pages = readdirSync(folder).map((file) => ({
    name: basename(file, ".md"),
    blocks: blocksOf(`${folder}/${file}`, parseRules),
  }));
  return moduleOf(pages);
}

export async function compileStreamRules() {
  const { parseRules } = await importTypeScript("src/core/parse.ts");
  return moduleOf(blocksOf("spec/burn-streams.md", parseRules).map(({ rules }) => rules));
}

export async function compileHydroPages() {
  const { compileHydroPages } = await importTypeScript("scripts/hydro-pages.ts");
  const names = readdirSync("spec/hydro").map((file) => `spec/hydro/${file}`);
  return compileHydroPages(names.map((name) => ({ name, text: readFileSync(name, "utf8") })));
}

export async function compileLibraryEntries() {
  return (await importTypeScript("scripts/library-entries.ts")).compileLibraryEntries();
}

function moduleOf(data) {
  const json = JSON.stringify(data, (key, value) => (key === "span" ? undefined : value));
  return `export default JSON.parse(${JSON.stringify(json)}) as unknown;\n`;
}

function blocksOf(path, parseRules) {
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
      throw new Error(`${path}: ${error.message}, in:\n${text}`);
    }
  });
}

async function importTypeScript(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    write: false,
  });
  const text = `${outputFiles[0].text}//# sourceURL=${entry}`;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}
