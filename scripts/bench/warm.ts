/** How long an answer takes in a process that has answered before. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { evaluate, type Source } from "../../src/index.js";
import { median } from "./cost.js";

/** This many answers warm the process, and as many more are timed. */
const edits = 10;
const millisecondsBetweenEdits = 100;

type Judge = (stdout: string) => boolean;

/** `answer` is given the edited text, and gives a way to read what the program printed. */
async function secondsWhenWarm(
  { name, text }: Source,
  isRight: Judge,
  answer: (text: string) => Promise<() => string>,
): Promise<number> {
  const times: number[] = [];
  for (let edit = 0; edit < 2 * edits; edit++) {
    const start = performance.now();
    const printed = await answer(`${text}// edit ${edit}\n`);
    times.push((performance.now() - start) / 1000);
    await sleep(millisecondsBetweenEdits);
    if (!isRight(printed())) throw new Error(`${name} gave a wrong answer after an edit`);
  }
  return median(times.slice(edits));
}

export function secondsOfApi(source: Source, dialect: string, isRight: Judge): Promise<number> {
  return secondsWhenWarm(source, isRight, async (text) => {
    const { stdout, exit } = evaluate({ name: source.name, text }, { dialect });
    if (exit !== 0) throw new Error(`${source.name} exited ${exit}`);
    return () => stdout;
  });
}

/** From the start of saving the file until `--watch` says that the run has ended. */
export async function secondsOfWatch(source: Source, dialect: string, isRight: Judge) {
  writeFileSync(source.name, source.text);
  const args = ["dist/burn-ref.js", "eval", source.name, "--dialect", dialect, "--watch"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let stdout = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  const notices = createInterface(child.stderr)[Symbol.asyncIterator]();
  async function untilOver(): Promise<void> {
    const { value, done } = await notices.next();
    if (done || /^note: exit [1-9]/.test(value)) throw new Error(`${source.name} did not run`);
    if (!value.startsWith("note: exit 0")) return untilOver();
  }
  try {
    await untilOver();
    await sleep(millisecondsBetweenEdits);
    return await secondsWhenWarm(source, isRight, async (text) => {
      stdout = "";
      writeFileSync(source.name, text);
      await untilOver();
      return () => stdout;
    });
  } finally {
    child.kill();
    await closed;
  }
}
