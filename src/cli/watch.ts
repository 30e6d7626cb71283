/** `--watch`: runs the same command again whenever a source file changes. */
import { spawn } from "node:child_process";
import { existsSync, readdirSync, statSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { hold } from "../node/runner/leftovers.js";
import { showNotice } from "./messages.js";

export const watchOption = {
  describe: "Run again whenever a source file changes",
  type: "boolean",
} as const;

/** Asking works on every file system, and with editors that save by renaming. */
const millisecondsBetweenLooks = 250;
const sourceName = /\.(rs|toml|md|flow|burn|dl|lp)$|^Cargo\.lock$/i;

/** `watched` is asked again after each change, since a manifest may have gained a dependency. */
export async function watch(watched: () => () => readonly string[]): Promise<never> {
  for (;;) {
    const files = watched();
    const before = stampOf(files());
    const stop = start();
    while (stampOf(files()) === before) await sleep(millisecondsBetweenLooks);
    await stop();
    showNotice("a file has changed, so running again");
  }
}

/** A process, unlike a thread, can be stopped while it waits for input, and frees its ports. */
function start(): () => Promise<unknown> {
  const args = process.argv.slice(2);
  const isOwn = (index: number) => args[0] === "test" || !args.slice(0, index).includes("--");
  const once = args.filter((arg, index) => !(/^--watch(=|$)/.test(arg) && isOwn(index)));
  const launcher = fileURLToPath(new URL("burn-ref.js", import.meta.url));
  const child = spawn(process.execPath, [launcher, ...once], { stdio: [0, 1, 2], detached: true });
  const release = child.pid === undefined ? undefined : hold(child.pid);
  let isOver = false;
  const ended = new Promise((resolve, reject) => child.on("exit", resolve).on("error", reject));
  child.on("exit", (status) => {
    if (!isOver) release?.();
    isOver = true;
    if (status !== null) showNotice(`exit ${status}; waiting for a file to change`);
  });
  return () => {
    if (!isOver) release?.();
    isOver = true;
    return ended;
  };
}

function stampOf(files: readonly string[]): string {
  const stamps = files.map((file) => {
    const stats = existsSync(file) ? statSync(file, { throwIfNoEntry: false }) : undefined;
    return `${file} ${stats?.mtimeMs} ${stats?.size}`;
  });
  return stamps.join("\n");
}

export function sourcesUnder(
  folder: string,
  enters: (folder: string) => boolean = () => true,
): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\.|target$|vendor$|node_modules$)/.test(entry.name)) return [];
    if (entry.isDirectory()) return enters(path) ? sourcesUnder(path, enters) : [];
    return sourceName.test(entry.name) ? [path] : [];
  });
}

/** A lone Rust file may be anywhere, so only folders that can hold its modules are entered. */
export function sourcesBeside(file: string): string[] {
  if (!/\.rs$/i.test(file)) return [file];
  const holdsModules = (it: string) => existsSync(`${it}.rs`) || existsSync(join(it, "mod.rs"));
  return sourcesUnder(dirname(file), holdsModules).filter((it) => /\.rs$/i.test(it));
}

/** A folder may go, or be closed to us, at any time. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
