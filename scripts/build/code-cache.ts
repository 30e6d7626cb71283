// Runs the examples in a built folder's bundle, and keeps the code that V8 compiled for them.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { codeCacheName, loadBundle } from "../../src/node/io/bundle.js";

const folder = resolve(process.argv[2]);
const bundle = loadBundle(folder);
// V8 would discard the code of the first examples. The cache must be made with the usual flags.
setFlagsFromString("--no-flush-bytecode");
for (const args of [
  ["eval", "examples/reachability.rs"],
  ["eval", "examples/shortest_paths.dl"],
  ["test", "examples/hydro/src/lib.rs", "--test-threads=1"],
  ["test", "examples/two-phase-commit/ledger/src/lib.rs", "--test-threads=1"],
]) {
  await bundle.main(args);
  if (process.exitCode) throw new Error(`burn-ref ${args.join(" ")} failed`);
}
setFlagsFromString("--flush-bytecode");
writeFileSync(join(folder, codeCacheName), bundle.codeCache());
