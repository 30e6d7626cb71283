/** `tokio::signal`. */
import type { Run } from "../../world/run.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { success } from "../std/result.js";
import { when } from "./future.js";
import { schedulerOf } from "./scheduler.js";

/** Ctrl-C ends the whole run, so no program hears it. But it is something to wait for. */
const interrupts = { ready: () => false, poll: () => undefined };

const isInterrupted = (run: Run) => () => schedulerOf(run).clock.hasMail(interrupts);

export const signalLibrary: Library = [
  functions("tokio::signal", {
    "async ctrl_c() -> std::io::Result<()>": ({ run }: Call) =>
      when(isInterrupted(run), () => success),
  }),
];
