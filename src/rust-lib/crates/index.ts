/** The crates from outside the standard library that programs use. */
import type { Library } from "../../rust/library.js";
import { bytesLibrary } from "./bytes.js";
import { chronoLibrary } from "./chrono/index.js";
import { clapLibrary } from "./clap/index.js";
import { codecLibrary } from "./codec.js";
import { coloredLibrary } from "./colored.js";
import { randLibrary } from "./rand.js";
import { itertoolsLibrary } from "./itertools/index.js";
import { serdeLibrary } from "./serde/index.js";
import { tracingLibrary } from "./tracing.js";

export const cratesLibrary: Library = [
  ...bytesLibrary,
  ...codecLibrary,
  ...serdeLibrary,
  ...chronoLibrary,
  ...clapLibrary,
  ...coloredLibrary,
  ...randLibrary,
  ...tracingLibrary,
  ...itertoolsLibrary,
];
