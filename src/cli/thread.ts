// The thread that the launcher starts.
import { setFlagsFromString } from "node:v8";
import { loadBundle } from "../node/io/bundle.js";

const args = process.argv.slice(2);
const bundle = loadBundle(__dirname);

// Checking Rust warms much code that is soon done with, and optimising it costs more than it saves.
// The flag is V8 11's. It comes after the bundle, whose code cache was made without it.
const checksRust = args.some((arg) => /\.(rs|flow)$/i.test(arg));
if (checksRust && process.versions.v8.startsWith("11."))
  setFlagsFromString("--interrupt-budget=2000000");

void bundle.main(args);
