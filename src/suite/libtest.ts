/** The report of Rust's test harness, libtest, with burn-ref's two further verdicts. */
import { Panic, type Failure } from "../base/errors.js";
import { report } from "../base/report.js";
import { placeOf } from "../base/source.js";
import type { Verdict } from "../oracle/tests.js";
import { MissingPanic, WrongPanic } from "../rust/tests.js";

/** How a test ended, as plain data that can be sent to another thread. */
export interface Finished {
  readonly name: string;
  readonly mode?: "should panic" | "compile" | "compile fail";
  readonly verdict: Verdict;
  /** Why it is ignored, or why it did not pass. */
  readonly reason?: string;
  /** What it printed, and then all that is known of why it did not pass. */
  readonly text: string;
  /** What qualifies a pass. */
  readonly remarks: readonly string[];
  readonly seconds: number;
}

export interface Style {
  readonly terse: boolean;
  readonly showOutput: boolean;
  readonly colour: boolean;
}

const marksInLine = 87;
const colours = { ok: 32, FAILED: 31, ignored: 33, unsupported: 35, undecided: 35 };

/** Each method gives the next piece of the text. */
export class Libtest {
  private readonly results: Finished[] = [];
  private column = 0;

  constructor(
    private readonly total: number,
    private readonly style: Style,
  ) {}

  start(): string {
    return `\nrunning ${counted(this.total)}\n`;
  }

  add(result: Finished): string {
    const { name, mode, verdict, reason } = result;
    const before = this.results.push(result) - 1;
    if (this.style.terse) return this.mark(result, before);
    if (verdict !== "ignored") {
      return `test ${name}${mode ? ` - ${mode}` : ""} ... ${this.painted(verdict)}\n`;
    }
    return `test ${name} ... ${this.painted(verdict)}${reason ? `, ${reason}` : ""}\n`;
  }

  end(filtered: number, seconds: number): string {
    const those = (verdict: Verdict) => this.results.filter((it) => it.verdict === verdict);
    const count = (verdict: Verdict) => those(verdict).length;
    const overall = (["FAILED", "unsupported", "undecided"] as const).find(count) ?? "ok";
    const remarks = those("ok").flatMap((it) => it.remarks.map((line) => `${line} (${it.name})\n`));
    const open = `${count("unsupported")} unsupported; ${count("undecided")} undecided`;
    const counts = [
      `${count("ok")} passed`,
      `${count("FAILED")} failed`,
      `${count("ignored")} ignored`,
      "0 measured",
      `${filtered} filtered out`,
      `finished in ${seconds.toFixed(2)}s`,
    ];
    return [
      remarks.length > 0 ? `\n${remarks.join("")}` : "",
      this.style.showOutput ? section("successes", those("ok")) : "",
      ...(["unsupported", "undecided"] as const).filter(count).map((it) => section(it, those(it))),
      count("FAILED") > 0 ? section("failures", those("FAILED")) : "",
      count("unsupported") + count("undecided") > 0 ? `\nneither passed nor failed: ${open}\n` : "",
      `\ntest result: ${this.painted(overall)}. ${counts.join("; ")}\n\n`,
    ].join("");
  }

  private mark({ name, verdict }: Finished, before: number): string {
    if (verdict !== "ok" && verdict !== "ignored") {
      const lineEnd = this.column > 0 ? this.endLine(before) : "";
      return `${lineEnd}${name} --- ${this.painted(verdict)}\n`;
    }
    const mark = this.painted(verdict, verdict === "ok" ? "." : "i");
    return ++this.column === marksInLine ? mark + this.endLine(before + 1) : mark;
  }

  private endLine(done: number): string {
    this.column = 0;
    return ` ${done}/${this.total}\n`;
  }

  private painted(verdict: Verdict, text: string = verdict): string {
    return this.style.colour ? `\x1b[${colours[verdict]}m${text}\x1b[0m` : text;
  }
}

function section(title: string, results: readonly Finished[]): string {
  const texts = results.map(({ name, text }) => text && `---- ${name} stdout ----\n${text}\n`);
  const names = results.map(({ name }) => `    ${name}\n`);
  return `\n${title}:\n${texts.some(Boolean) ? "\n" : ""}${texts.join("")}\n${title}:\n${names.join("")}`;
}

function counted(tests: number): string {
  return `${tests} ${tests === 1 ? "test" : "tests"}`;
}

export function listOf(names: readonly string[], terse: boolean): string {
  const lines = names.map((name) => `${name}: test\n`).join("");
  return terse ? lines : `${lines}${lines && "\n"}${counted(names.length)}, 0 benchmarks\n`;
}

/** A panic as Rust words it. Any other failure is burn-ref's own, and is worded as usual. */
export function failureText(failure: Failure, thread: string): string {
  if (!(failure instanceof Panic)) return `\n${report(failure)}`;
  const { message, span, notes } = failure;
  const at = span ? ` at ${placeOf(span)}` : "";
  if (failure instanceof MissingPanic) return `note: ${message}${at}`;
  const panic = `\nthread '${thread}' panicked${at}:\n${message}\n`;
  if (!(failure instanceof WrongPanic)) return panic + notes.map((it) => `  = ${it}\n`).join("");
  return [
    `${panic}note: panic did not contain expected string`,
    `      panic message: ${JSON.stringify(message)}`,
    ` expected substring: ${JSON.stringify(failure.expected)}`,
  ].join("\n");
}
