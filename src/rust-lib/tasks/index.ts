import type { Library } from "../../rust/library.js";
import { combinatorsLibrary } from "./combinators.js";
import { executorsLibrary } from "./executors.js";
import { futureLibrary } from "./future.js";
import { futuresMpscLibrary } from "./futures-mpsc.js";
import { joinsLibrary } from "./joins.js";
import { signalLibrary } from "./signal.js";
import { sinkLibrary } from "./sink.js";
import { spawnLibrary } from "./spawn.js";
import { stdMpscLibrary } from "./std-mpsc.js";
import { timersLibrary } from "./timers.js";
import { tokioMpscLibrary } from "./tokio-mpsc.js";

/** Futures, tasks, streams and channels. */
export const tasksLibrary: Library = [
  ...futureLibrary,
  ...executorsLibrary,
  ...spawnLibrary,
  ...joinsLibrary,
  ...combinatorsLibrary,
  ...timersLibrary,
  ...signalLibrary,
  ...sinkLibrary,
  ...tokioMpscLibrary,
  ...stdMpscLibrary,
  ...futuresMpscLibrary,
];
