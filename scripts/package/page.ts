// Does what a page tells its reader to do, in a new folder, and holds it to the output that it shows.
// usage: node scripts/launch.js scripts/package/page.ts PAGE FOLDER TARBALL
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [page, parent, tarball] = process.argv.slice(2);
const blocks = [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n([^]*?)^```$/gm)];
const cwd = mkdtempSync(join(parent, "reader-"));

/** A line that ends in `# exits N` must fail with that status. */
function run(block: string): string {
  const script = block
    .replaceAll("git+file:///path/to/burn-ref", '"$TARBALL"')
    .replace(/^(.*) # exits (\d+)$/gm, 'status=0; $1 || status=$$?; [ "$$status" = $2 ]');
  const env = { ...process.env, TARBALL: tarball };
  const { status, stdout, stderr } = spawnSync("bash", ["-euo", "pipefail", "-c", script], {
    cwd,
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${page}: this failed:\n${block}\n${stdout}${stderr}`);
  return stdout;
}

/** Times vary, and counts move as the suite and the generators grow. `...` stands for any lines. */
function holdTo(shown: string, printed: string): void {
  const linesOf = (text: string) => text.split("\n").map((it) => it.replace(/\d+/g, "N").trim());
  const lines = linesOf(printed);
  for (const line of linesOf(shown)) {
    const [start, ...rest] = line.split("...");
    if (lines.some((it) => (rest.length > 0 ? it.startsWith(start) : it === line))) continue;
    throw new Error(`${page} shows \`${line}\`, but the commands printed:\n${printed}`);
  }
}

let printed = "";
let commands = 0;
for (const [, language, text] of blocks) {
  if (language === "") holdTo(text, printed);
  const steps = [...text.matchAll(/^ *- run: (.*)/gm)].map(([, step]) => step);
  for (const script of language === "sh" ? [text] : language === "yaml" ? steps : []) {
    printed = run(script);
    commands++;
  }
}
if (commands === 0) throw new Error(`${page} has no commands`);
console.log(`ok: ${commands} steps of ${page}`);
