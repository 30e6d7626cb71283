/** Waits for files to change. */
import { existsSync, statSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { sourceName } from "./sources.js";

/** Looking works on every file system. The system's events only make it look sooner. */
const millisecondsBetweenLooks = 250;
/** An editor may empty a file before it writes it. */
const millisecondsToSettle = 4;

/** Resolves once the files differ from what they were at the call, and have stopped changing. */
export async function changeIn(files: () => readonly string[]): Promise<void> {
  const listed = files();
  const before = stampOf(listed);
  let wake = () => {};
  const listeners = listenTo(listed, () => wake());
  while (stampOf(files()) === before) {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      wake = resolve;
      timer = setTimeout(resolve, millisecondsBetweenLooks);
    });
    clearTimeout(timer);
  }
  for (const listener of listeners) listener.close();
  await settled(files);
}

/** A file that never stops changing is not waited for. */
async function settled(files: () => readonly string[]): Promise<void> {
  const deadline = performance.now() + millisecondsBetweenLooks;
  let [earlier, stamp] = ["", stampOf(files())];
  do {
    await sleep(millisecondsToSettle);
    [earlier, stamp] = [stamp, stampOf(files())];
  } while (stamp !== earlier && performance.now() < deadline);
}

/** It listens to their folders, since many editors save by renaming. */
function listenTo(files: readonly string[], onEvent: () => void): FSWatcher[] {
  const names = new Set(files.map((file) => basename(file)));
  const onName = (_: string, name: string | null) => {
    if (name === null || names.has(name) || sourceName.test(name)) onEvent();
  };
  return [...new Set(files.map((file) => dirname(file)))].flatMap((folder) => {
    try {
      return watch(folder, onName).on("error", onEvent);
    } catch {
      return [];
    }
  });
}

function stampOf(files: readonly string[]): string {
  const stamps = files.map((file) => {
    const stats = existsSync(file) ? statSync(file, { throwIfNoEntry: false }) : undefined;
    return `${file} ${stats?.mtimeMs} ${stats?.size}`;
  });
  return stamps.join("\n");
}
