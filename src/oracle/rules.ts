/** A rule program, with the files that it includes, as something to run, lower and draw. */
import { Unreadable } from "../base/errors.js";
import { defaultLimits } from "../base/limits.js";
import { placeOf, textOf, type Source } from "../base/source.js";
import { Engine } from "../datalog/engine.js";
import { lastFactsOf, linesOf } from "../datalog/model.js";
import type { Observer } from "../datalog/observer.js";
import { parseRules } from "../datalog/parse.js";
import { showProgram } from "../datalog/print.js";
import { contradiction, type Program as RuleProgram, type Rule } from "../datalog/syntax.js";
import { folderOf, joinPath, loaderOf } from "../rust/macros/loader.js";
import type { Run } from "../world/run.js";
import type { LoadOptions, Program } from "./load.js";
import { pictureOfRules } from "./rules-picture.js";

export function readRules(source: Source, options: LoadOptions): RuleProgram {
  const loader = options.loader ?? loaderOf(source, options.files);
  return parseRules(source, (path, span) => {
    const name = joinPath(folderOf(span.source.name), path);
    const file = name === joinPath("", source.name) ? source : loader.read(name);
    if (!file) throw new Unreadable(`there is no file ${name}`, span);
    return file;
  });
}

export function loadRules(source: Source, options: LoadOptions): Program {
  const program = readRules(source, options);
  return {
    dialect: "rules",
    tests: [],
    run: (run) => printModel(program, run),
    lower: () => showProgram(checked(program)),
    picture: () => ({ picture: pictureOfRules(checked(program)) }),
  };
}

/** Loading the rules into an engine is what checks them. */
function checked(program: RuleProgram): RuleProgram {
  new Engine(program, { limits: defaultLimits });
  return program;
}

function printModel(program: RuleProgram, { limits, trace }: Run): void {
  const isConstraint = (rule: Rule) => rule.head.relation === contradiction;
  const violated = new Set<Rule["span"]>();
  const observer: Observer = {
    derived: (_args, { rule }) => void (isConstraint(rule) && violated.add(rule.span)),
  };
  const facts = lastFactsOf(
    program,
    limits,
    program.rules.some(isConstraint) ? observer : undefined,
  );
  const lines = linesOf(facts, program, limits);
  trace.print("stdout", lines.length > 0 ? `${lines.join("\n")}\n` : "");
  for (const span of violated) {
    const place = span && `${placeOf(span)}: ${textOf(span).replace(/\s+/g, " ")}`;
    trace.print("stderr", `warning: the program has no model, because of ${place}\n`);
  }
}
