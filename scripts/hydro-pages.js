// Reads the Rust on the pages of spec/hydro, which is the source of the crate `hydro_lang`.
import { readFileSync, readdirSync } from "node:fs";

const folder = "spec/hydro";

export function compileHydroPages() {
  const pages = readdirSync(folder).map((file) => {
    const name = `${folder}/${file}`;
    const page = readFileSync(name, "utf8");
    const fences = [...page.matchAll(/^```rust(.*)\r?\n([^]*?)^```/gm)];
    const blocks = fences.map(({ 1: info, 2: text, index }) => ({
      dialect: info.trim() || undefined,
      line: page.slice(0, index).split("\n").length,
      text,
    }));
    return { name, blocks };
  });
  return `export default JSON.parse(${JSON.stringify(JSON.stringify(pages))}) as unknown;\n`;
}
