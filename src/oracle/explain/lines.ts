/** Explains a line of a program's standard output, by the writes that made it. */
import { Exit, Panic, type Failure } from "../../base/errors.js";
import { plural } from "../../base/plural.js";
import { joined, type Proof } from "../../datalog/proof.js";
import { placeOf } from "../../base/source.js";
import { quoted } from "../../rust/runtime/escape.js";
import { redirected } from "../../world/redirected.js";
import type { World } from "../../world/world.js";
import type { Program } from "../load.js";
import { explanationOf, NothingToExplain, type Explanation } from "./explanation.js";
import { Tracer } from "./tracer.js";
import { runWatched, type WatchOptions } from "./watched.js";

/** The run ends with the line, so a program that never ends can be explained too. */
export function explainLine(
  program: Program,
  number: number,
  world: World,
  options: WatchOptions,
): Explanation {
  const line = new Line(number);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let tracer: Tracer;
  const tapped = redirected(world, (stream, data) => {
    if (stream !== "stdout") return;
    line.write(typeof data === "string" ? data : decoder.decode(data, { stream: true }), tracer);
    if (line.isComplete) throw new Exit(0);
  });
  const { failure } = runWatched(program, tapped, options, (run, start) => {
    tracer = new Tracer(run, program.dialect === "burn");
    run.watchFlow = (flow) => tracer.watch(flow);
    run.witness = tracer;
    start();
  });
  // After any other failure, the program itself might have gone on.
  if (failure && !(failure instanceof Panic) && !line.isComplete) throw failure;
  if (line.count < number) throw pastTheEnd(number, line.count, failure);
  return explanationOf(`line ${number}: ${line.text}`, line.proof);
}

export function pastTheEnd(number: number, count: number, panic?: Failure): NothingToExplain {
  const place = panic?.span ? ` at ${placeOf(panic.span)}` : "";
  return new NothingToExplain(
    `there is no line ${number}: the program prints ${plural(count, "line")}`,
    undefined,
    panic ? [`note: then it panics${place}: ${panic.message}`] : [],
  );
}

/** Counts lines, and keeps the writes of one. */
class Line {
  private readonly writes: { text: string; readonly cause: Proof }[] = [];
  private ended = 0;
  private isMidLine = false;

  constructor(private readonly number: number) {}

  get count(): number {
    return this.ended + Number(this.isMidLine);
  }

  get isComplete(): boolean {
    return this.ended >= this.number;
  }

  get text(): string {
    return this.writes.reduce((all, { text }) => all + text, "").replace(/\r?\n$/, "");
  }

  get proof(): Proof {
    const premises = this.writes.map(({ text, cause }) => ({ ...cause, fact: printing(text) }));
    if (premises.length === 1) return premises[0];
    const notes = [`the line is made of ${plural(premises.length, "write")}`];
    return { fact: printing(this.text), ...joined([{ premises, notes }]) };
  }

  write(text: string, tracer: Tracer): void {
    for (const part of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      if (this.ended === this.number - 1) this.keep(part, tracer.effect("prints"));
      this.isMidLine = !part.endsWith("\n");
      if (!this.isMidLine) this.ended++;
    }
    tracer.printed();
  }

  /** Burn writes a byte at a time, so writes in a row that differ only in their text are one. */
  private keep(text: string, cause: Proof): void {
    const last = this.writes.at(-1);
    const isBare = ({ premises, rule }: Proof) => premises.length === 0 && !rule;
    if (last && last.cause.span === cause.span && isBare(last.cause) && isBare(cause)) {
      last.text += text;
    } else this.writes.push({ text, cause });
  }
}

function printing(text: string): string {
  return `prints ${quoted(text === "\n" ? text : text.replace(/\n$/, ""), '"')}`;
}
