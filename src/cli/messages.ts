import { asLimit, Exit, Failure } from "../base/errors.js";
import { noColour, report, type Palette } from "../base/report.js";
import { isTerminal, writeAll } from "../node/io/descriptors.js";

export class Usage extends Failure {
  readonly exit = 64;

  constructor(message: string, help = "`--help` lists a command's arguments, with examples") {
    super(message, undefined, [`help: ${help}`]);
  }
}

class Bug extends Failure {
  readonly exit = 70;

  constructor(error: unknown) {
    const stack = process.env.BURN_REF_DEBUG && error instanceof Error ? error.stack : undefined;
    super(`a bug in burn-ref: ${String(error)}`, undefined, [
      stack ?? "help: please report it with the program; BURN_REF_DEBUG=1 shows where it arose",
    ]);
  }
}

const colours: Palette = {
  alert: (text) => `\x1b[1;31m${text}\x1b[0m`,
  frame: (text) => `\x1b[1;34m${text}\x1b[0m`,
};

export function showNotice(notice: string): void {
  tell(`note: ${notice.replace(/^note: /, "")}\n`);
}

export function showWarning(warning: string): void {
  tell(`warning: ${warning}\n`);
}

/** Explains whatever ended a command, and gives the exit code for it. */
export function explainExit(error: unknown): number {
  if (error instanceof Exit) return error.status;
  const cause = asLimit(error);
  const failure = cause instanceof Failure ? cause : new Bug(cause);
  const inColour = isTerminal(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  tell(report(failure, inColour ? colours : noColour));
  return failure.exit;
}

function tell(text: string): void {
  try {
    writeAll("stderr", text);
  } catch {
    // With no stderr, the exit code is all that can be said.
  }
}
