/** Loads the command line's bundle with V8's code cache, which saves compiling it at each start. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { readBuiltText } from "./built-text.js";

interface Bundle {
  main(args: readonly string[]): Promise<void>;
  /** Runs tests for the thread that started this one. */
  help(): Promise<void>;
  /** The code of every function that has run so far. */
  codeCache(): Buffer;
}

/** V8 checks a cache against its own version only, and a package travels to other machines. */
export const codeCacheName = `main-${process.version}-${process.platform}-${process.arch}.cache`;

export function loadBundle(folder: string): Bundle {
  const [filename, cache] = [join(folder, "main.js"), join(folder, codeCacheName)];
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readBuiltText(filename), { filename, cachedData });
  const module = { exports: {} as Omit<Bundle, "codeCache"> };
  script.runInThisContext()(module, lazily(createRequire(filename)), pathToFileURL(filename).href);
  return { ...module.exports, codeCache: () => script.createCachedData() };
}

/** Node takes long to load these, and few runs use them. */
const slowModules = /^node:(child_process|crypto|dgram|net|os|tty|zlib)$/;

function lazily(require: (name: string) => Record<PropertyKey, unknown>) {
  return (name: string) =>
    slowModules.test(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
}
