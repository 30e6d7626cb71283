/**
 * The process in which `--watch` runs its command. It stays for the next run, which is then much
 * quicker, since the libraries are loaded and V8 has compiled the code.
 */
import { setImmediate as letEventsIn } from "node:timers/promises";
import { readChunk, writeChunk } from "../../node/io/descriptors.js";
import { runnerVariable, socket } from "./protocol.js";

/** After a bug or a limit, the process may be in any state. */
const unsettling = [70, 75];
/** A program may leave files open, so a process does not serve for ever. */
const mostRuns = 200;

/** Gives the last run's exit code, once the process must end for the next run to start afresh. */
export async function serveWatch(run: () => Promise<number>): Promise<number> {
  delete process.env[runnerVariable];
  // A thread that outlives a run holds its ports, or its standard input.
  let threads = 0;
  process.on("worker", (thread) => {
    if (thread.threadId === -1) return;
    threads++;
    thread.on("exit", () => threads--);
  });
  for (let runs = 1; ; runs++) {
    const exit = await run();
    await letEventsIn();
    if (threads > 0 || unsettling.includes(exit) || runs === mostRuns) return exit;
    writeChunk(socket, "the watch", Uint8Array.of(exit));
    if (!readChunk(socket, "the watch")) return exit;
  }
}
