// Runs the examples in a built folder's bundle, and keeps the code that V8 compiled for them.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { codeCacheName, loadBundle } from "../../src/node/io/bundle.js";

const folder = resolve(process.argv[2]);
const bundle = loadBundle(folder);
await bundle.main(["eval", "examples/reachability.rs"]);
await bundle.main(["eval", "examples/shortest_paths.dl"]);
await bundle.main(["test", "examples/hydro/src/lib.rs"]);
writeFileSync(join(folder, codeCacheName), bundle.codeCache());
