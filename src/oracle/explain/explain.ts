/** Why a fact holds, or why a line was printed. See docs/explain.md. */
import { cleaned } from "../../base/encoding.js";
import { asLimit } from "../../base/errors.js";
import { withinLimits } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import type { World } from "../../world/world.js";
import { readRules } from "../rules.js";
import { MalformedQuestion, type Explanation } from "./explanation.js";
import { explainLine } from "./lines.js";
import { explainFact, explainModelLine } from "./rules.js";
import { loadToWatch, scriptedWorldFor, type WatchOptions } from "./watched.js";

/** A line of standard output, counted from 1, or a fact of a rule program. */
export type Question =
  | { readonly line: number; readonly fact?: undefined }
  | { readonly fact: string; readonly line?: undefined };

export type ExplainOptions = WatchOptions & Question;

/** Runs the program as `evaluate` does. Throws a `Failure` if there is nothing to explain. */
export function explain(source: Source, options: ExplainOptions): Explanation {
  return explainIn(scriptedWorldFor(source, options), source, options);
}

export function explainIn(world: World, source: Source, options: ExplainOptions): Explanation {
  checkQuestion(options);
  const program = loadToWatch(source, options);
  if (program.dialect === "rules" && options.test === undefined) {
    return explainRules(source, options);
  }
  if (options.fact === undefined) return explainLine(program, options.line, world, options);
  const help = "ask for a line of its output, with `--line`";
  throw new MalformedQuestion("only a rule program has facts to ask for", help);
}

function checkQuestion({ line, fact }: { line?: number; fact?: string }): void {
  if ((line === undefined) === (fact === undefined)) {
    const help = "`--line` is for any program, and `--fact` for a rule program";
    throw new MalformedQuestion("give either `--line` or `--fact`", help);
  }
  if (line !== undefined && !(Number.isInteger(line) && line >= 1)) {
    throw new MalformedQuestion(`there is no line ${line}`, "lines are counted from 1");
  }
}

function explainRules(source: Source, options: ExplainOptions): Explanation {
  try {
    return withinLimits(options.limits, (limits) => {
      const program = readRules(cleaned(source), options);
      return options.fact === undefined
        ? explainModelLine(program, options.line, limits)
        : explainFact(program, options.fact, limits);
    });
  } catch (error) {
    throw asLimit(error);
  }
}
