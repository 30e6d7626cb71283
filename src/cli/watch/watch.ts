/** `--watch`: runs the same command again whenever a source file changes. */
import { spawn } from "node:child_process";
import type { Duplex } from "node:stream";
import { fileURLToPath } from "node:url";
import { alwaysHearInterrupts, hold } from "../../node/runner/leftovers.js";
import { showNotice } from "../messages.js";
import { changeIn } from "./changes.js";
import { runnerVariable, socket } from "./protocol.js";

export const watchOption = {
  describe: "Run again whenever a source file changes",
  type: "boolean",
} as const;

/** `watched` is asked again after each change, since a manifest may have gained a dependency. */
export async function watch(watched: () => () => readonly string[]): Promise<never> {
  alwaysHearInterrupts();
  let runner: Runner | undefined;
  for (;;) {
    const changed = changeIn(watched());
    if (runner?.isIdle) runner.runAgain();
    else runner = new Runner();
    await changed;
    if (!runner.isIdle) await runner.stop();
    showNotice("a file has changed, so running again");
  }
}

/** A process, unlike a thread, can be stopped while it waits for input, and frees its ports. */
class Runner {
  private state: "running" | "idle" | "over" = "running";
  private readonly socket: Duplex;
  private readonly ended: Promise<unknown>;
  private readonly release: (() => void) | undefined;

  constructor() {
    const launcher = fileURLToPath(new URL("burn-ref.js", import.meta.url));
    const child = spawn(process.execPath, [launcher, ...withoutWatch(process.argv.slice(2))], {
      stdio: [0, 1, 2, "pipe"],
      env: { ...process.env, [runnerVariable]: "1" },
      detached: true,
    });
    this.release = child.pid === undefined ? undefined : hold(child.pid);
    this.ended = new Promise((resolve, reject) => child.on("exit", resolve).on("error", reject));
    child.on("exit", (status) => {
      if (status !== null && this.state === "running") showExit(status);
      void this.stop();
    });
    this.socket = child.stdio[socket] as Duplex;
    this.socket.on("error", () => void this.stop());
    this.socket.on("data", ([status]: Buffer) => {
      if (this.state !== "running") return;
      this.state = "idle";
      showExit(status);
    });
  }

  get isIdle(): boolean {
    return this.state === "idle";
  }

  runAgain(): void {
    this.state = "running";
    this.socket.write("\n");
  }

  stop(): Promise<unknown> {
    if (this.state !== "over") this.release?.();
    this.state = "over";
    return this.ended;
  }
}

function showExit(status: number): void {
  showNotice(`exit ${status}; waiting for a file to change`);
}

function withoutWatch(args: readonly string[]): string[] {
  const isOwn = (index: number) => args[0] === "test" || !args.slice(0, index).includes("--");
  return args.filter((arg, index) => !(/^--watch(=|$)/.test(arg) && isOwn(index)));
}
