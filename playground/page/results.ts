import type { Place } from "../../src/index.js";
import type { Focus, Problem, TestOutcome } from "../messages.js";
import { fileNameOf, type Program } from "../program.js";
import type { Editor } from "./editor.js";
import type { Answer, Evaluator } from "./evaluator.js";
import * as detail from "./views/detail.js";
import { explanationView } from "./views/explanation.js";
import * as graph from "./views/graph.js";
import * as output from "./views/output.js";
import { scheduleView } from "./views/schedule.js";
import { showTests } from "./views/tests.js";
import { hideTicks, showTicks } from "./views/ticks.js";

/** Runs a program, and fills the panes with what the worker says of that run. */
export class Results {
  /** The program that the panes are about. An answer about any other is dropped. */
  private shown: Program | undefined;
  /** The editor's text has changed since, so the run's places are not places in it. */
  private isOutdated = false;
  /** The drawing that was last asked for. */
  private focus: Focus | undefined;

  constructor(
    private readonly runner: Evaluator,
    private readonly editor: Editor,
  ) {
    runner.onPrinted = output.showPrinted;
  }

  clear(): void {
    this.shown = this.focus = undefined;
    this.runner.stop();
    output.showIdle();
    output.showOutdated(false);
    detail.hide();
    graph.showNoGraph("Run the program to see its graph.");
    hideTicks();
  }

  outdate(): void {
    this.isOutdated = true;
    output.showOutdated(this.shown !== undefined);
  }

  async run(program: Program): Promise<void> {
    this.begin(program);
    const ending = this.outcomeOf(program, await this.runner.ask("run", program));
    if (!ending) return;
    output.showEnding(ending, (line) => void this.explain(program, line));
    this.mark([ending.problem]);
    if (ending.dialect === undefined) graph.showNoGraph("No graph.");
    else await this.draw(program, {});
  }

  async test(program: Program): Promise<void> {
    this.begin(program);
    const tests = this.outcomeOf(program, await this.runner.ask("test", program));
    if (!tests) return;
    this.mark(tests.map(({ problem }) => problem));
    showTests(tests, (test) => void this.inspect(program, test));
  }

  private begin(program: Program): void {
    this.clear();
    [this.shown, this.isOutdated] = [program, false];
    this.mark([]);
    this.point([]);
    output.showRunning();
    graph.showNoGraph("The graph comes when the run ends.");
  }

  /** If the run gave no value, this says why. */
  private outcomeOf<Value>(program: Program, answer: Answer<Value>): Value | undefined {
    if (program !== this.shown) return undefined;
    if (answer.kind === "value") return answer.value;
    graph.showNoGraph("No graph.");
    if (answer.kind === "stopped") return void output.showStatus("Stopped", "plain");
    output.showRefusal(answer.problem);
    this.mark([answer.problem]);
    return undefined;
  }

  private async inspect(program: Program, { name, verdict, schedule }: TestOutcome): Promise<void> {
    this.focus = undefined;
    this.point([]);
    if (schedule) detail.show("A failing schedule", scheduleView(schedule.steps, this.point));
    else detail.hide();
    if (verdict === "ok" || verdict === "FAILED") {
      await this.draw(program, { test: name, schedule: schedule?.replay });
    } else {
      graph.showNoGraph("Only a test that ran to its end has a graph.");
      hideTicks();
    }
  }

  private async draw(program: Program, focus: Focus): Promise<void> {
    if (program.language === "burn") return graph.showNoGraph("A Burn program has no flow graph.");
    this.focus = focus;
    const drawing = await this.runner.ask("graph", program, focus);
    if (focus !== this.focus) return;
    hideTicks();
    if (drawing.kind !== "value") return graph.showNoGraph(excuseOf(drawing));
    graph.showGraph(drawing.value, this.point);
    const timeline = await this.runner.ask("timeline", program, focus);
    if (focus !== this.focus || timeline.kind !== "value") return;
    showTicks(timeline.value, drawing.value.picture, this.point);
  }

  private async explain(program: Program, line: number): Promise<void> {
    const title = `Why output line ${line}`;
    detail.show(title, "Working it out…");
    const answer = await this.runner.ask("explain", program, line);
    if (program !== this.shown) return;
    const isExplained = answer.kind === "value";
    detail.show(title, isExplained ? explanationView(answer.value, this.point) : excuseOf(answer));
  }

  private mark(problems: readonly (Problem | undefined)[]): void {
    const placed = problems.flatMap((it) => (it?.place && this.isInEditor(it.place) ? [it] : []));
    if (!this.isOutdated) this.editor.mark(placed);
  }

  private readonly point = (places: readonly Place[]): void => {
    this.editor.point(places.filter((place) => this.isInEditor(place)));
    graph.pointAtNodes(places);
  };

  private isInEditor({ file }: Place): boolean {
    return !this.isOutdated && this.shown !== undefined && file === fileNameOf(this.shown);
  }
}

function excuseOf(answer: Exclude<Answer<unknown>, { kind: "value" }>): string {
  if (answer.kind === "stopped") return "Stopped.";
  const { message } = answer.problem;
  return `${message.replace(/^[a-z](?![\w.]*\.\w)/, (first) => first.toUpperCase())}.`;
}
