/** Runs other programs, each in a process group of its own that ends with it. */
import type { Readable, Writable } from "node:stream";
import { Failure } from "../../base/errors.js";
import type { Finished, Stop } from "../../suite/implementation.js";
import { reasonOf } from "../io/files.js";
import { hold } from "./leftovers.js";
import { closingOf, spawnWithPipes, spawnWithSockets } from "./pipes.js";

/** A tool or an engine that cannot be had. */
export class Unavailable extends Failure {
  readonly exit = 69;
}

export interface ChildOptions {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string;
  readonly timeoutSeconds?: number;
  /** For each of stdout and stderr. */
  readonly maxOutputBytes?: number;
  /** Its streams are to be pipes, as in a shell. That takes a little longer. */
  readonly hasPipes?: boolean;
  /** What to tell someone who lacks the program. */
  readonly help?: string;
  /** Takes over the program's input after `stdin`, and must end it. */
  readonly onStart?: (program: Running) => void;
}

export interface Running {
  readonly stdin: Writable;
  stdout(): string;
  stderr(): string;
  hasEnded(): boolean;
  /** Whether it was ended for its time or its output. */
  wasStopped(): boolean;
  /** Ends it, if it is still running, and counts that as no fault. */
  stop(): void;
}

export type Child = Finished & { readonly seconds: number };

/** How long to wait for pipes that a process outside the group still holds. */
export const lingerMilliseconds = 2000;
/** A longer timer would fire at once. */
const longestTimer = 2 ** 31 - 1;

export function timerFor(seconds: number, onTimeout: () => void): NodeJS.Timeout {
  return setTimeout(onTimeout, Math.min(seconds * 1000, longestTimer));
}

export function runChild(argv: readonly string[], options: ChildOptions): Promise<Child> {
  const { cwd, env, stdin = "", timeoutSeconds = Infinity, maxOutputBytes = Infinity } = options;
  const started = performance.now();
  const piped = (options.hasPipes ? spawnWithPipes : spawnWithSockets)(argv, {
    cwd,
    env: { ...process.env, PWD: cwd, ...env },
    detached: true,
  });
  const { child } = piped;
  if (child.pid === undefined) {
    return new Promise((_resolve, reject) => {
      child.on("error", (error) => reject(notStarted(argv[0], error, options.help)));
    });
  }

  const endGroup = hold(child.pid);
  let stop: { cause: Stop; reason: string } | undefined;
  const stopFor = (cause: Stop, reason: string) => {
    stop ??= { cause, reason };
    child.kill("SIGKILL");
  };
  const onFlood = () => stopFor("output", `it wrote more than ${maxOutputBytes} bytes`);
  const onTimeout = () => stopFor("time", `it did not end within ${timeoutSeconds} s`);
  const stdout = collect(piped.stdout, maxOutputBytes, onFlood);
  const stderr = collect(piped.stderr, maxOutputBytes, onFlood);
  let timer = timerFor(timeoutSeconds, onTimeout);
  // A program need not read its input.
  piped.stdin.on("error", () => undefined).write(stdin);
  let isDismissed = false;
  if (!options.onStart) piped.stdin.end();
  options.onStart?.({
    stdin: piped.stdin,
    stdout,
    stderr,
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    wasStopped: () => stop !== undefined,
    stop: () => void (isDismissed = child.kill("SIGKILL")),
  });

  child.on("exit", () => {
    endGroup();
    clearTimeout(timer);
    timer = setTimeout(
      () => [piped.stdout, piped.stderr].forEach((pipe) => pipe.destroy()),
      lingerMilliseconds,
    );
  });
  return closingOf(piped).then((): Child => {
    const { exitCode: exit, signalCode: signal } = child;
    clearTimeout(timer);
    const seconds = (performance.now() - started) / 1000;
    const seen = { stdout: stdout(), stderr: stderr(), seconds };
    if (!stop && exit !== null) return { kind: "exited", exit, ...seen };
    if (!stop && isDismissed) return { kind: "exited", exit: 0, running: true, ...seen };
    stop ??= { cause: "signal", reason: `it was ended by ${signal}` };
    return { kind: "stopped", ...stop, ...seen };
  });
}

export function succeeded(child: Child): boolean {
  return child.kind === "exited" && child.exit === 0;
}

function collect(stream: Readable, maxBytes: number, onFlood: () => void): () => string {
  const chunks: Buffer[] = [];
  let length = 0;
  stream.on("data", (chunk: Buffer) => {
    if (length <= maxBytes) chunks.push(chunk);
    length += chunk.length;
    if (length > maxBytes) onFlood();
  });
  return () => Buffer.concat(chunks).toString();
}

function notStarted(program: string, error: NodeJS.ErrnoException, help?: string): Failure {
  const reason = error.code === "ENOENT" ? "it is not on the PATH" : reasonOf(error);
  return new Unavailable(`cannot run ${program}: ${reason}`, undefined, help ? [help] : []);
}
