/** The verdicts of a file's tests, in the output pane. */
import type { Verdict } from "../../../src/index.js";
import type { TestOutcome } from "../../messages.js";
import { byId, element, fill, hint, makeCurrent } from "../dom.js";
import { printedText, showStatus, type Tone } from "./output.js";

const body = byId("output-body");
const tones: Partial<Record<Verdict, Tone>> = { ok: "good", FAILED: "bad" };

/** Inspects the first test that failed, or else the first of all. */
export function showTests(tests: readonly TestOutcome[], inspect: (test: TestOutcome) => void) {
  const passed = tests.filter(({ verdict }) => verdict === "ok").length;
  const failed = tests.findIndex(({ verdict }) => verdict === "FAILED");
  const summary = [`${passed} of ${tests.length} passed`, tests[0]?.dialect].filter(Boolean);
  const isAllWell = passed > 0 && passed === tests.length;
  showStatus(summary.join(" · "), failed >= 0 ? "bad" : isAllWell ? "good" : "plain");

  const buttons = tests.map((test) => {
    const badge = element("span", { className: `badge ${tones[test.verdict] ?? "plain"}` });
    badge.append(test.verdict);
    const button = element("button", { className: "row" }, badge, " ", test.name);
    button.onclick = () => {
      makeCurrent(button, body);
      inspect(test);
    };
    return button;
  });
  const items = tests.map((test, i) => element("li", {}, buttons[i], ...particularsOf(test)));
  fill(body, element("ul", { className: "tests", ariaLabel: "Tests" }, ...items));
  buttons[Math.max(failed, 0)]?.click();
}

function particularsOf({ problem, schedule, output, remarks }: TestOutcome) {
  // A report would spell out the schedule, which has a pane of its own.
  const failure = schedule ? problem?.message : problem?.report;
  return [
    failure !== undefined && printedText(failure, "problem"),
    output !== "" && printedText(output, "printed"),
    ...remarks.map(hint),
  ];
}
