/** One run of an adapter's process, from its greeting to its end. */
import { linesOf } from "../../suite/case.js";
import type { Observed } from "../../suite/implementation.js";
import type { PortableCase } from "../../suite/portable/form.js";
import { Breach, excerptOf, readAnswer, readGreeting, requestOf } from "../../suite/protocol.js";
import type { Answer, Greeting } from "../../suite/protocol.js";
import { Unavailable } from "./child.js";
import { LineProcess } from "./line-process.js";
import type { RunSettings } from "./scratch.js";

/** A short `--timeout` is meant for cases, and leaves a runtime no time to start. */
const leastStartSeconds = 10;
const secondsToEnd = 2;
const unsupportedExit = 69;
const shownErrorLines = 10;

const help = {
  greeting: 'help: it must first print a line such as {"adapter": 1, "dialects": ["dfir-0.16"]}',
  flush: "help: end each line with a newline, and flush stdout after it",
  log: "stdout is only for answers, so log to stderr",
};

export class AdapterSession {
  private requests = 0;
  /** After any fault of the process, it is ended, since its next line could not be trusted. */
  isOver = false;

  private constructor(
    private readonly process: LineProcess,
    private readonly settings: RunSettings,
    readonly greeting: Greeting,
  ) {}

  /** A command that gives no greeting is a fault of the set-up, and not of any case. */
  static async start(command: string, settings: RunSettings): Promise<AdapterSession> {
    const process = new LineProcess(command, settings.maxOutputBytes);
    const reply = await process.nextLine(Math.max(settings.timeoutSeconds, leastStartSeconds));
    const notStarted = async (why: string, ...notes: string[]) => {
      await process.close(0);
      const errors = linesOf(reply.stderr).slice(-shownErrorLines);
      return new Unavailable(`the adapter did not start: ${why}`, undefined, [
        `command: ${excerptOf(command)}`,
        ...errors.map((line) => `stderr: ${excerptOf(line)}`),
        ...notes,
      ]);
    };
    if (!("line" in reply)) {
      const hints = reply.cause === "time" ? [help.greeting, help.flush] : [];
      throw await notStarted(reply.reason, ...(reply.exit === 0 ? [help.greeting] : hints));
    }
    try {
      return new AdapterSession(process, settings, readGreeting(reply.line));
    } catch (error) {
      if (!(error instanceof Breach)) throw error;
      const shown = `stdout: ${excerptOf(reply.line)}`;
      throw await notStarted(`its first line ${error.message}`, shown, help.greeting);
    }
  }

  async ask(portable: PortableCase): Promise<Observed> {
    const id = ++this.requests;
    this.process.send(requestOf(id, portable));
    const reply = await this.process.nextLine(this.settings.timeoutSeconds);
    if ("line" in reply) {
      const { line, stderr } = reply;
      try {
        return observedOf(readAnswer(line, id), portable, stderr);
      } catch (error) {
        if (!(error instanceof Breach)) throw error;
        await this.end(0);
        const hint = line.startsWith("{") ? "" : `; ${help.log}`;
        const reason = `it wrote a line that ${error.message}${hint}`;
        return { kind: "stopped", cause: "crash", reason, stdout: line, stderr, portable };
      }
    }
    this.isOver = true;
    const { cause, reason, exit, unfinished: stdout, stderr } = reply;
    if (exit === unsupportedExit) return { kind: "exited", exit, stdout: "", stderr };
    return { kind: "stopped", cause, reason, stdout, stderr, portable };
  }

  end(seconds = secondsToEnd): Promise<void> {
    this.isOver = true;
    return this.process.close(seconds);
  }
}

function observedOf(answer: Answer, portable: PortableCase, stderr: string): Observed {
  if ("result" in answer) return { kind: "answered", result: answer.result, stderr, portable };
  if ("unsupported" in answer) {
    return { kind: "exited", exit: unsupportedExit, stdout: "", stderr: answer.unsupported };
  }
  return {
    kind: "stopped",
    cause: "crash",
    reason: "it answered with an error",
    stdout: "",
    stderr: `error: ${answer.error}\n${stderr}`,
    portable,
  };
}
