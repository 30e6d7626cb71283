// Adds to dist/ the package's other entries: `burn-ref/worker`, and a CommonJS copy of each for jest.
import { build } from "esbuild";

const shared = { outdir: "dist", target: "node20", logLevel: "warning" };
const commonJs = { format: "cjs", outExtension: { ".js": ".cjs" } };

/** An entry uses the API's own bundle, so that its failures are of the same classes. */
const withApiAt = (path) => ({
  bundle: true,
  platform: "node",
  plugins: [
    {
      name: "api",
      setup: (it) =>
        it.onResolve({ filter: /^\.\.\/\.\.\/index\.js$/ }, () => ({ path, external: true })),
    },
  ],
});

const worker = "src/node/api/worker.ts";
await build({ ...shared, ...commonJs, entryPoints: ["dist/index.js"], platform: "node" });
await build({
  ...shared,
  ...withApiAt("./index.js"),
  entryPoints: { worker, "worker-thread": "src/node/api/thread.ts" },
  format: "esm",
});
await build({
  ...shared,
  ...commonJs,
  ...withApiAt("./index.cjs"),
  entryPoints: { worker },
  define: { "import.meta.url": "entryUrl" },
  banner: { js: '"use strict"; const entryUrl = require("node:url").pathToFileURL(__filename);' },
});
