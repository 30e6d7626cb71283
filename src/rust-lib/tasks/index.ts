import type { Library } from "../../rust/library.js";
import { broadcastLibrary } from "./broadcast.js";
import { combinatorsLibrary } from "./combinators.js";
import { executorsLibrary } from "./executors.js";
import { futureExtLibrary } from "./future-ext.js";
import { futureLibrary } from "./future.js";
import { futuresMpscLibrary } from "./futures-mpsc.js";
import { joinsLibrary } from "./joins.js";
import { locksLibrary } from "./locks.js";
import { oneshotLibrary } from "./oneshot.js";
import { signalLibrary } from "./signal.js";
import { sinkLibrary } from "./sink.js";
import { spawnLibrary } from "./spawn.js";
import { stdMpscLibrary } from "./std-mpsc.js";
import { timersLibrary } from "./timers.js";
import { tokioMpscLibrary } from "./tokio-mpsc.js";
import { watchLibrary } from "./watch.js";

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
  ...futureExtLibrary,
  ...oneshotLibrary,
  ...watchLibrary,
  ...broadcastLibrary,
  ...locksLibrary,
];
