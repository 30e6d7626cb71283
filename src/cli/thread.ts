// The thread that the launcher starts, and those that `test` starts to help it.
import { setFlagsFromString } from "node:v8";
import { workerData } from "node:worker_threads";
import { loadBundle } from "../node/io/bundle.js";
import { isRunner } from "./watch/protocol.js";

const { helpAfter } = (workerData ?? {}) as { helpAfter?: number };
if (helpAfter === undefined) runCommand(process.argv.slice(2));
else setTimeout(() => void loadBundle(__dirname).help(), helpAfter);

function runCommand(args: readonly string[]): void {
  const bundle = loadBundle(__dirname);

  // Checking Rust warms much code that is soon done with, and optimising it costs more than it saves.
  // The flag is V8 11's. It comes after the bundle, whose code cache was made without it.
  const names = (suffix: RegExp) => args.some((arg) => suffix.test(arg));
  const isForPackage = ["test", "eval"].includes(args[0]) && !names(/\.(burn|dl|lp)$/i);
  const checksRustOnce = (isForPackage || names(/\.(rs|flow)$/i)) && !isRunner();
  if (checksRustOnce && process.versions.v8.startsWith("11."))
    setFlagsFromString("--interrupt-budget=2000000");

  void bundle.main(args);
}
