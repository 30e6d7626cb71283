// Lets jest read TypeScript through esbuild, which the build already needs.
const { transformSync } = require("esbuild");

module.exports = {
  process: (text, sourcefile) =>
    transformSync(text, {
      loader: "ts",
      format: "cjs",
      target: "node20",
      sourcemap: true,
      sourcefile,
    }),
};
