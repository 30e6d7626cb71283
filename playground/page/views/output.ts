/** The pane of what a run printed, and how it ended. */
import { linesShown, type Ending, type Problem } from "../../messages.js";
import { byId, element, fill, hint, makeCurrent } from "../dom.js";

export type Tone = "plain" | "good" | "bad";

const body = byId("output-body");
const charactersShown = 2000;
const meanings: Record<number, string> = {
  65: "Invalid",
  69: "Not supported",
  70: "A bug in burn-ref",
  75: "Limit reached",
  101: "Panicked",
};
/** What the running program has printed, and in how many lines. */
let live = { text: element("pre"), lines: 0 };

export function showStatus(text: string, tone: Tone): void {
  Object.assign(byId("status"), { textContent: text, className: `badge ${tone}` });
}

export function showOutdated(isOutdated: boolean): void {
  byId("outdated").hidden = !isOutdated;
}

export function showIdle(): void {
  showStatus("", "plain");
  fill(body, hint("Press Run, or Ctrl-Enter."));
}

export function showRunning(): void {
  showStatus("Running…", "plain");
  live = { text: element("pre"), lines: 0 };
  fill(body, live.text);
}

export function showPrinted(text: string): void {
  const lines = linesOf(text).slice(0, linesShown - live.lines);
  live.lines += lines.length;
  live.text.append(lines.map((line) => `${shortened(line)}\n`).join(""));
}

export function showRefusal(problem: Problem): void {
  showEnding({ exit: problem.exit, stdout: "", stderr: "", problem }, () => undefined);
}

export function showEnding(ending: Ending, explain: (line: number) => void): void {
  const { exit, dialect, stdout, stderr, problem } = ending;
  const parts = [problem && meanings[exit], `exit ${exit}`, dialect];
  showStatus(parts.filter(Boolean).join(" · "), exit === 0 ? "good" : "bad");
  const lines = linesOf(stdout);
  fill(
    body,
    problem && element("pre", { className: "problem" }, problem.report),
    lines.length > 0 && lineList(lines.slice(0, linesShown), explain),
    lines.length > linesShown && hint(cutNote(lines)),
    stderr !== "" && element("h3", {}, "Standard error"),
    stderr !== "" && printedText(stderr, "stderr"),
    !problem && stdout + stderr === "" && hint("It printed nothing."),
    !problem && lines.length > 0 && hint("Choose a line to see why it is there."),
  );
}

export function printedText(text: string, className: string): HTMLElement {
  const lines = linesOf(text);
  const shown = lines.slice(0, linesShown).map(shortened);
  if (lines.length > linesShown) shown.push(cutNote(lines));
  return element("pre", { className }, shown.join("\n"));
}

/** The list is one stop for Tab, and the arrow keys move within it. */
function lineList(lines: readonly string[], explain: (line: number) => void): HTMLElement {
  const buttons = lines.map((line, index) => {
    const button = element("button", { className: "row", tabIndex: index === 0 ? 0 : -1 });
    button.append(shortened(line));
    button.onclick = () => {
      makeCurrent(button, body);
      explain(index + 1);
    };
    button.onkeydown = (event) => {
      const next = buttons[index + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
      if (!next) return;
      event.preventDefault();
      [button.tabIndex, next.tabIndex] = [-1, 0];
      next.focus();
    };
    return button;
  });
  const items = buttons.map((button) => element("li", {}, button));
  return element("ol", { className: "lines", ariaLabel: "Standard output" }, ...items);
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

function shortened(line: string): string {
  const rest = line.length - charactersShown;
  return rest > 0 ? `${line.slice(0, charactersShown)}… (${rest} more characters)` : line;
}

function cutNote({ length }: readonly string[]): string {
  return `These are the first ${linesShown} of ${length} lines.`;
}
