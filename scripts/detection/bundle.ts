import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { BuildOptions, BuildResult, Plugin } from "esbuild";

export const burnJs = resolve("conformance/burn-js");

/** For a package that finds files of its own, and so cannot be bundled into this script. */
export const installed = createRequire(resolve("package.json"));

/** Bundles a part of burn-js, with other contents for some of its files. */
export function bundleWith(
  contents: ReadonlyMap<string, string>,
  options: BuildOptions,
): Promise<BuildResult> {
  const { build } = installed("esbuild") as typeof import("esbuild");
  const setup: Plugin["setup"] = (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      contents.has(path) ? { contents: contents.get(path), loader: "ts" } : undefined,
    );
  const plugins = [{ name: "edited files", setup }];
  return build({ ...options, bundle: true, platform: "node", target: "node20", plugins });
}
