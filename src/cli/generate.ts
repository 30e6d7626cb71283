import { join, resolve } from "node:path";
import type { Argv, CommandModule } from "yargs";
import { Exit, Failure, Unreadable, Unsupported } from "../base/errors.js";
import { defaultLimits } from "../base/limits.js";
import { placeOf } from "../base/source.js";
import { answerFor } from "../fuzz/answer.js";
import { generateEach } from "../fuzz/generate.js";
import { generatedLimits } from "../fuzz/generator.js";
import { generateEachPortable } from "../fuzz/portable.js";
import { dialectFromCargo } from "../node/cargo/project.js";
import { writeCase } from "../node/runner/case-writer.js";
import { Unwritable } from "../node/io/descriptors.js";
import { asSaved, readSource } from "../node/io/files.js";
import { isOutside, moduleFilesOf, modulesAmong, withModules } from "../node/cargo/module-files.js";
import { inputsBeside, programsUnder } from "../node/runner/own-programs.js";
import type { Choice } from "../oracle/features/selection.js";
import { languageOfDialect, languageOfFile } from "../oracle/load.js";
import {
  caseDialects,
  isProject,
  dialectOfPath,
  expectedPathOf,
  writeExpected,
  type Expected,
} from "../suite/case.js";
import { withEffects } from "../suite/effects.js";
import { writePortableCase } from "./export.js";
import { checkGeneration, generationOptions, type GenerationArguments } from "./generation.js";
import { countOption, givenLimits, idleLimitsOf, withLimits } from "./limits.js";
import { showNotice, Usage } from "./messages.js";
import { withSelection } from "./selection.js";
import { say, summarise, type Result } from "./written.js";
import { lastOf } from "./text-option.js";

type Arguments = GenerationArguments &
  Choice & {
    readonly folder?: string;
    readonly dialect?: string;
    readonly out?: string;
    readonly seed?: number;
    readonly count?: number;
    readonly first?: number;
    readonly format?: string;
    readonly force?: boolean;
  };

const schedulesToTry = 1000;
/** A folder may hold a program that never ends. */
const stepsOfOwn = 1_000_000;
const defaults = {
  steps: `${generatedLimits.steps}, or ${stepsOfOwn} for a folder`,
  facts: `${generatedLimits.facts}, or ${defaultLimits.facts} for a folder`,
};
const seededOptions = ["seed", "count", "first", "size", "avoid", "only", "without"] as const;

export const generateCommand: CommandModule<object, Arguments> = {
  command: "generate [folder]",
  describe: "Write new cases from a seed, or expected outputs for a folder of programs",
  builder: (yargs) =>
    withLimits(withSelection(withOptions(yargs)), defaults)
      .example("$0 generate --dialect burn --out cases", "Make 100 new cases")
      .example("$0 generate --dialect rules --only datalog --out cases", "Make plain Datalog")
      .example("$0 generate programs", "Write NAME.expected.json beside each program"),
  handler(argv) {
    const { folder, out, dialect } = argv;
    if (dialect) idleLimitsOf(argv, dialect).forEach(showNotice);
    const results = folder === undefined ? writeSeeded(argv) : writeFolder(folder, argv);
    const totals = summarise(results, out ?? folder);
    throw new Exit(totals.conflict + totals["left out"] === 0 ? 0 : 1);
  },
};

function withOptions(yargs: Argv): Argv<Arguments> {
  const text = { type: "string", requiresArg: true, coerce: lastOf<string> } as const;
  return yargs.positional("folder", { describe: "Your own programs", type: "string" }).options({
    dialect: { ...text, describe: "The programs' dialect", choices: caseDialects },
    out: { ...text, describe: "The folder for the cases" },
    seed: countOption("--seed", "The same seed gives the same cases", "0"),
    count: countOption("--count", "How many cases to make", "100"),
    first: countOption("--first", "The number of the first case", "0"),
    ...generationOptions,
    format: { ...text, describe: "`json` writes portable cases", choices: ["source", "json"] },
    force: { describe: "Replace files that have other content", type: "boolean" },
  });
}

function* writeSeeded(argv: Arguments): Iterable<Result> {
  const { dialect, out, seed = 0, count = 100, first = 0, size, avoid, force = false } = argv;
  if (!dialect || !out) throw new Usage("give a folder of programs, or `--dialect` and `--out`");
  if (![seed, first + count].every(Number.isSafeInteger)) {
    throw new Usage("`--seed`, and `--first` plus `--count`, must be below 2^53");
  }
  checkGeneration(argv, dialect);
  const { only, without } = argv;
  const limits = givenLimits(argv);
  const options = { dialect, seed, count, first, size, avoid, only, without, limits };
  if (argv.format === "json") {
    for (const given of generateEachPortable(options)) yield writePortableCase(given, out, force);
    return;
  }
  for (const { source, expected } of generateEach(options)) {
    const path = join(out, source.name);
    const program = { path, text: source.text };
    yield writeCase({ program, expected: expectedFile(path, expected) }, force);
  }
}

function* writeFolder(folder: string, argv: Arguments): Iterable<Result> {
  if (argv.format === "json") throw new Usage("a folder has no `--format json`", "use `export`");
  const stray = seededOptions.find((option) => argv[option] !== undefined);
  if (stray) throw new Usage(`\`--${stray}\` is for new programs, and not for a folder`);
  const { dialect, out = folder } = argv;
  const found = programsUnder(folder, out).filter((it) => !isProject(it));
  const modules = modulesAmong(found.map((it) => join(folder, it)));
  const all = found.filter((it) => !modules.has(join(folder, it)));
  const programs = all.filter(
    (it) => !dialect || languageOfFile(it) === languageOfDialect(dialect),
  );
  if (programs.length === 0)
    throw new Usage(`${folder} holds no programs${dialect ? ` for ${dialect}` : ""}`);
  const namesakes = namesakesAmong(all);
  for (const program of programs) {
    const path = join(folder, program);
    yield namesakes.has(expectedPathOf(program))
      ? { kind: "left out", path, why: "another program has its name, and so its case file" }
      : writeOwn(path, join(out, program), argv);
  }
}

/** The case files that more than one of the programs would have. */
function namesakesAmong(programs: readonly string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(programs.map(expectedPathOf).filter((path) => seen.has(path) || !seen.add(path)));
}

function writeOwn(path: string, target: string, argv: Arguments): Result {
  try {
    const limits = { ...defaultLimits, steps: stepsOfOwn, ...givenLimits(argv) };
    const source = readSource(path, limits);
    const keys = inputsBeside(path) ?? inputsBeside(target);
    const dialect =
      argv.dialect ?? keys?.dialect ?? dialectOfPath(resolve(path)) ?? dialectFromCargo(source);
    const options = { limits, budget: schedulesToTry };
    const modules = moduleFilesOf(source, { ...keys, dialect }, options.limits);
    const outside = [...modules.keys()].find(isOutside);
    if (outside) throw new Unsupported(`it needs ${outside}, which is outside its folder`);
    const inputs = withModules({ ...keys, dialect }, modules);
    const { expected: answer, coverage } = answerFor(source, inputs, options);
    const given = { name: path, dialect: answer.dialect ?? "rust", source, expected: answer };
    const expected = withEffects(given, options.limits);
    if (expected.refused) say(`note: ${path} expects a refusal: ${expected.refused}`);
    if (coverage === "sampled") say(`note: ${path} has open orders, of which a sample agreed`);
    const isInPlace = resolve(path) === resolve(target);
    const program = isInPlace ? undefined : { path: target, text: source.text };
    return writeCase({ program, expected: expectedFile(target, expected) }, argv.force ?? false);
  } catch (error) {
    if (!(error instanceof Failure) || error instanceof Unwritable) throw error;
    const place = error instanceof Unreadable && error.span ? ` (${placeOf(error.span)})` : "";
    return { kind: "left out", path, why: error.message + place };
  }
}

function expectedFile(program: string, expected: Expected) {
  return { path: asSaved(expectedPathOf(program)), text: writeExpected(expected) };
}
