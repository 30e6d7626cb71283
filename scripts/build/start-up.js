// Plugins that keep out of the command line's start what most runs never use.
import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

/** A generated text goes to a file beside the bundle, which is read when the text is asked for. */
export function textsInFiles(outdir) {
  async function load({ path }) {
    const { outputFiles } = await build({ entryPoints: [path], format: "esm", write: false });
    const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
    const name = `${basename(path, ".ts")}.txt`;
    writeFileSync(`${outdir}/${name}`, module.default());
    const contents = `import { readBuiltText } from "./src/node/io/built-text.js";
      export default () => readBuiltText(new URL("${name}", import.meta.url));`;
    return { contents, resolveDir: process.cwd() };
  }
  const filter = /generated[\\/](hydro-pages|library-entries)\.ts$/;
  return { name: "texts-in-files", setup: ({ onLoad }) => onLoad({ filter }, load) };
}

/** yargs needs string-width only to lay out help, and it takes long to load its Unicode tables. */
export const lazyStringWidth = {
  name: "lazy-string-width",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^string-width$/, namespace: "file" }, ({ resolveDir }) => {
      return { path: basename(resolveDir), namespace: "lazy", pluginData: resolveDir };
    });
    onLoad({ filter: /./, namespace: "lazy" }, ({ pluginData }) => ({
      contents: 'export default (...args) => require("string-width").default(...args);',
      resolveDir: pluginData,
    }));
  },
};

/** yargs takes two checks from `assert` as it loads, and Node takes long to load that module. */
export const lazyAssert = {
  name: "lazy-assert",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^assert$/, namespace: "file" }, ({ path }) => ({ path, namespace: path }));
    onLoad({ filter: /./, namespace: "assert" }, () => ({
      contents: `
        export const strictEqual = (a, b) => a === b || require("assert").strictEqual(a, b);
        export const notStrictEqual = (a, b) => a !== b || require("assert").notStrictEqual(a, b);`,
    }));
  },
};
