/** gringo as an implementation of the part of the rule language that is its own. */
import { tmpdir } from "node:os";
import { Engine } from "../../datalog/engine.js";
import { Failure } from "../../base/errors.js";
import { defaultLimits } from "../../base/limits.js";
import { parseRules } from "../../datalog/parse.js";
import type { Source } from "../../base/source.js";
import { Unstratified } from "../../datalog/stratify.js";
import { atomsOf, signatureOf, type Program } from "../../datalog/syntax.js";
import { linesOf, type Case } from "../../suite/case.js";
import type { Implementation, Observed, Trial } from "../../suite/implementation.js";
import { runChild } from "../runner/child.js";
import { inParallel } from "../runner/parallel.js";
import { runCase } from "../runner/case-runner.js";
import type { RunSettings } from "../runner/scratch.js";

const help = "help: install it with `apt-get install gringo` or `brew install clingo`";

export async function gringo(settings: RunSettings): Promise<Implementation> {
  const { stdout } = await runChild(["gringo", "--version"], { cwd: tmpdir(), help });
  return {
    name: stdout.split("\n")[0].replace(" version", ""),
    run: (cases) => inParallel(cases, settings.jobs, (given) => trial(given, settings)),
  };
}

async function trial(given: Case, settings: RunSettings): Promise<Trial> {
  const program = parsed(given.source);
  const reason = program && whyNotShared(program);
  if (reason) {
    return { case: given, observed: { kind: "skipped", reason }, buildSeconds: 0, runSeconds: 0 };
  }
  const child = await runCase(given, (path) => ["gringo", "--text", "-Wnone", path], settings);
  const observed: Observed =
    "stdout" in child ? { ...child, stdout: factsIn(child.stdout) } : child;
  return { case: given, observed, buildSeconds: 0, runSeconds: child.seconds };
}

function parsed(source: Source): Program | undefined {
  try {
    return parseRules(source);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function whyNotShared(program: Program): string | undefined {
  const { declarations, rules } = program;
  if (declarations.length > 0) return `gringo has no \`#${declarations[0].kind}\``;
  if (rules.some(({ head }) => head.next)) return "gringo has no `@next`";
  if (rules.some(({ head }) => head.aggregator)) return "gringo has no aggregation in a head";
  if (rules.some(({ body }) => atomsOf(body).some(({ view }) => view)))
    return "gringo has no views";
  return isUnstratified(program) ? "gringo does not require strata" : undefined;
}

function isUnstratified(program: Program): boolean {
  try {
    new Engine(program, { limits: defaultLimits });
    return false;
  } catch (error) {
    return error instanceof Unstratified;
  }
}

/** gringo leaves `#show` and constraints to the solver. Its own auxiliary atoms start with `#`. */
function factsIn(text: string): string {
  const lines = linesOf(text);
  const shows = lines.flatMap((line) => /^#show ?(.*)\.$/.exec(line)?.[1] ?? []);
  const isSignature = (shown: string) => /^(-?[\w']+\/\d+)?$/.test(shown);
  const signatures = shows.filter(isSignature);
  const isShown = (line: string) => {
    const head = signatures.length > 0 && parsed({ name: "gringo", text: line })?.rules.at(0)?.head;
    return !head || signatures.includes(signatureOf(head));
  };
  const printed = [
    ...(lines.some((line) => line.startsWith(":-")) ? [":-."] : []),
    ...new Set(shows.filter((it) => !isSignature(it)).map((term) => `${term}.`)),
    ...lines.filter((line) => !/^(#|:-)/.test(line) && isShown(line)),
  ];
  return printed.map((fact) => `${fact}\n`).join("");
}
