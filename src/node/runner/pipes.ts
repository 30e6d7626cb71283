/**
 * Starts a process with its three standard streams. Node's own are sockets, which a program cannot
 * open as `/dev/stdin` or `/dev/stdout`, so a user's command gets named pipes.
 */
import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { hold } from "./leftovers.js";

export interface Piped {
  /** It has no `pid` if it could not be started, and then it reports an `error`. */
  readonly child: ChildProcess;
  readonly stdin: Socket;
  readonly stdout: Socket;
  readonly stderr: Socket;
}

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
const knockMilliseconds = 10;

export function spawnWithSockets(argv: readonly string[], options: SpawnOptions): Piped {
  const child = spawn(argv[0], argv.slice(1), options);
  const [stdin, stdout, stderr] = [child.stdin, child.stdout, child.stderr] as Socket[];
  return { child, stdin, stdout, stderr };
}

/** Falls back on sockets where the temporary folder cannot hold pipes. */
export function spawnWithPipes(argv: readonly string[], options: SpawnOptions): Piped {
  const pipes = newPipes();
  if (!pipes) return spawnWithSockets(argv, options);
  const { paths, remove } = pipes;
  // An end opens without waiting only if it does not block, or if the other end is open.
  const readers = paths.map((path) => openSync(path, O_RDONLY | O_NONBLOCK));
  const writers = paths.map((path) => openSync(path, O_WRONLY));
  const theirs = [openSync(paths[0], O_RDONLY), writers[1], writers[2]];
  const stdin = new Socket({ fd: writers[0], readable: false });
  const [stdout, stderr] = [1, 2].map((i) => new Socket({ fd: readers[i], writable: false }));
  let knocking: NodeJS.Timeout | undefined;
  let isOver = false;
  const end = () => {
    isOver = true;
    clearInterval(knocking);
    stdin.destroy();
    remove();
  };
  stdin.on("finish", () => stdin.destroy());
  stdin.on("close", () => {
    if (!isOver) knocking = setInterval(knock, knockMilliseconds, paths[0]).unref();
  });
  try {
    const child = spawn(argv[0], argv.slice(1), { ...options, stdio: theirs });
    child.on(child.pid === undefined ? "error" : "exit", end);
    return { child, stdin, stdout, stderr };
  } catch (error) {
    end();
    throw error;
  } finally {
    for (const descriptor of [readers[0], ...theirs]) closeSync(descriptor);
  }
}

/** Settles once the process has ended, and nothing more can come of its output. */
export function closingOf({ child, stdout, stderr }: Piped): Promise<unknown> {
  const closing = (it: ChildProcess | Socket) => new Promise((done) => it.once("close", done));
  return Promise.all([child, stdout, stderr].map(closing));
}

function newPipes(): { paths: string[]; remove: () => void } | undefined {
  let folder: string;
  try {
    folder = mkdtempSync(resolve(tmpdir(), "burn-ref-"));
  } catch {
    return undefined;
  }
  const remove = hold(folder);
  const paths = ["stdin", "stdout", "stderr"].map((name) => join(folder, name));
  if (spawnSync("mkfifo", paths, { stdio: "ignore" }).status === 0) return { paths, remove };
  return void remove();
}

/** Whoever opens `/dev/stdin` after its writer has closed it waits until a writer comes again. */
function knock(path: string): void {
  try {
    closeSync(openSync(path, O_WRONLY | O_NONBLOCK));
  } catch {
    // Nobody has it open to read.
  }
}
