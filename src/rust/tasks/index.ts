import type { Library } from "../library.js";
import { combinatorsLibrary } from "./combinators.js";
import { executorsLibrary } from "./executors.js";
import { futureLibrary } from "./future.js";
import { stdMpscLibrary } from "./std-mpsc.js";
import { timersLibrary } from "./timers.js";
import { tokioMpscLibrary } from "./tokio-mpsc.js";

export { readyItems } from "./stream.js";

/** Futures, tasks, streams and channels, with no real I/O. */
export const tasksLibrary: Library = [
  ...futureLibrary,
  ...executorsLibrary,
  ...timersLibrary,
  ...combinatorsLibrary,
  ...tokioMpscLibrary,
  ...stdMpscLibrary,
];
