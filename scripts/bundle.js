// Bundles the command line and the API into dist/, or into the folder given as the argument.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesOf } from "./build/notices.js";
import { lazyAssert, lazyStringWidth, textsInFiles } from "./build/start-up.js";

const outdir = process.argv[2] ?? "dist";
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const forNode = { outdir, bundle: true, platform: "node", target: "node20", logLevel: "warning" };

// V8 would take an old cache for a new bundle of the same length.
mkdirSync(outdir, { recursive: true });
for (const name of readdirSync(outdir)) if (name.endsWith(".cache")) rmSync(`${outdir}/${name}`);

// The launcher only starts a thread with a large stack, on which main.js does the work.
await build({
  ...forNode,
  entryPoints: { "burn-ref": "src/cli/launcher.ts" },
  // An `import` of one of Node's modules would load all that the module keeps for later.
  banner: { js: "const require = process.getBuiltinModule, launcherUrl = import.meta.url;" },
  define: { "import.meta.url": "launcherUrl" },
});
await build({ ...forNode, entryPoints: ["src/node/io/network-thread.ts"], format: "esm" });
await build({ ...forNode, entryPoints: ["src/cli/thread.ts"], outExtension: { ".js": ".cjs" } });
// main.js is one function, which src/node/io/bundle.ts calls.
const commandLine = await build({
  ...forNode,
  entryPoints: ["src/cli/main.ts"],
  metafile: true,
  plugins: [textsInFiles(outdir), lazyStringWidth, lazyAssert],
  banner: { js: '(function (module, require, bundleUrl) { "use strict";' },
  footer: { js: "})" },
  define: { BURN_REF_VERSION: JSON.stringify(version), "import.meta.url": "bundleUrl" },
  // yargs names `import.meta.resolve` for configuration files, of which there are none.
  logOverride: { "empty-import-meta": "silent" },
});
// The API is bundled as for a browser, so the build fails if it comes to need Node.
const api = await build({
  entryPoints: ["src/index.ts"],
  metafile: true,
  outdir,
  bundle: true,
  format: "esm",
  platform: "browser",
  target: "es2023",
  logLevel: "warning",
});
writeFileSync(`${outdir}/THIRD-PARTY-NOTICES.txt`, noticesOf([commandLine, api]));
writeFileSync(`${outdir}/package.json`, '{ "type": "module" }\n');

const warmUp = {
  ...forNode,
  entryPoints: ["scripts/build/code-cache.ts"],
  format: "esm",
  write: false,
};
const [{ text }] = (await build(warmUp)).outputFiles;
execFileSync(process.execPath, ["--input-type=module", "-", outdir], {
  input: text,
  stdio: ["pipe", "ignore", "inherit"],
});
