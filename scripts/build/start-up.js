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
    const contents = `import { readFileSync } from "node:fs";
      export default () => readFileSync(new URL("${name}", import.meta.url), "utf8");`;
    return { contents };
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
