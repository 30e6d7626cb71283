/** The page's questions, put to the public API. */
import {
  dialectNames,
  draw,
  evaluate,
  explain,
  graph,
  runTests,
  timeline,
} from "../../src/index.js";
import type { Source, TestReport } from "../../src/index.js";
import type { Calls, TestOutcome } from "../messages.js";
import { argumentsOf, fileNameOf, type Program } from "../program.js";
import { watchOutput } from "./printing.js";
import { placeOf, problemOf } from "./problem.js";

/** For runs whose output cannot be watched: an endless one must end before memory does. */
const limits = { steps: 5_000_000 };

export function callsOf(onLines: (text: string) => void): Calls {
  return {
    dialects: () => dialectNames,
    validate(program) {
      // No test has an empty name, so this only loads the program.
      runTests(sourceOf(program), { ...optionsOf(program), filter: "", exact: true });
    },
    run(program) {
      const options = { ...optionsOf(program), keepTrace: false, onOutput: watchOutput(onLines) };
      const { exit, dialect, stdout, stderr, failure } = evaluate(sourceOf(program), options);
      return { exit, dialect, stdout, stderr, problem: failure && problemOf(failure) };
    },
    test: (program) =>
      runTests(sourceOf(program), { ...optionsOf(program), limits }).map(outcomeOf),
    graph(program, { test }) {
      const picture = graph(sourceOf(program), { ...optionsOf(program), limits, test });
      return { picture, svg: draw(picture, "svg") };
    },
    timeline: (program, focus) =>
      timeline(sourceOf(program), { ...optionsOf(program), limits, ...focus }),
    explain: (program, line) => explain(sourceOf(program), { ...optionsOf(program), line }),
  };
}

function sourceOf(program: Program): Source {
  return { name: fileNameOf(program), text: program.text };
}

function optionsOf(program: Program) {
  return {
    dialect: program.dialect || undefined,
    stdin: program.stdin,
    args: argumentsOf(program),
  };
}

function outcomeOf({ failure, schedule, ...report }: TestReport): TestOutcome {
  const outcome = { ...report, problem: failure && problemOf(failure) };
  if (!schedule) return outcome;
  const steps = schedule.steps.map(({ title, events }) => ({
    title,
    events: events.map(({ span, text }) => ({ place: placeOf(span), text })),
  }));
  return { ...outcome, schedule: { steps, replay: schedule.replay } };
}
