// Bundles the command line and the API into dist/, or into the folder given as the argument.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "dist";
const { version } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  // The launcher only starts a thread with a large stack, on which main.js does the work.
  entryPoints: {
    "burn-ref": "src/cli/launcher.ts",
    main: "src/cli/main.ts",
    "network-thread": "src/node/network-thread.ts",
  },
  outdir,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  define: { BURN_REF_VERSION: JSON.stringify(version) },
  logLevel: "warning",
});
// The API is bundled as for a browser, so the build fails if it comes to need Node.
await build({
  entryPoints: ["src/index.ts"],
  outdir,
  bundle: true,
  format: "esm",
  platform: "browser",
  target: "es2023",
  logLevel: "warning",
});
writeFileSync(`${outdir}/package.json`, '{ "type": "module" }\n');
