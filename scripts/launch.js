// Runs a TypeScript script, which Node cannot do alone: bundles it, then loads the bundle.
// usage: node scripts/launch.js SCRIPT [ARGUMENT...]
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [script, ...args] = process.argv.slice(2);
if (!script) {
  console.error("usage: node scripts/launch.js SCRIPT [ARGUMENT...]");
  process.exit(64);
}

const outfile = resolve("node_modules/.cache", `${script.replaceAll(/\W+/g, "-")}.cjs`);
const options = { bundle: true, platform: "node", logLevel: "warning" };
// esbuild has already printed why it failed.
await build({ ...options, entryPoints: [script], outfile }).catch(() => process.exit(1));

process.argv = [process.execPath, outfile, ...args];
await import(pathToFileURL(outfile).href);
