/** `std` and the common crates, in the form that `loadRust` takes them. */
import type { StandardLibrary } from "../rust/extension.js";
import type { Library } from "../rust/library.js";
import { cratesLibrary } from "./crates/index.js";
import { itertoolsMacros } from "./crates/itertools/macros.js";
import { jsonMacro } from "./crates/serde/index.js";
import { tracingMacros } from "./crates/tracing.js";
import { netLibrary } from "./net/index.js";
import { prelude, standardLibrary } from "./std/index.js";
import { awaitEntry } from "./tasks/executors.js";
import { awaitValue } from "./tasks/future.js";
import { tasksLibrary } from "./tasks/index.js";
import { futureMacros } from "./tasks/macros.js";

export const builtInLibrary: Library = [
  ...standardLibrary,
  ...tasksLibrary,
  ...netLibrary,
  ...cratesLibrary,
];

export const rustLib: StandardLibrary = {
  library: builtInLibrary,
  prelude: [...prelude, "std::future::Future"],
  macros: new Map(
    Object.entries({ ...futureMacros, ...tracingMacros, ...itertoolsMacros, json: jsonMacro }),
  ),
  executor: { block: awaitValue, runEntry: awaitEntry },
};
