import type { Argv, CommandModule } from "yargs";
import { Exit, Unsupported } from "../base/errors.js";
import { withinLimits, type Limits } from "../base/limits.js";
import { plural } from "../base/plural.js";
import type { Target } from "../cargo/project.js";
import { writeAll } from "../node/io/descriptors.js";
import { supportOf, type Gap, type Subject, type Support } from "../oracle/support.js";
import { docTestsOf } from "../rust/doc-tests.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { openProgram } from "./program.js";
import { cargoFlagIn, featuresOf, projectOf, refuseWithFile, selectionOf } from "./project.js";
import { targetsOf, watchProgram, withProject, workspaceOptions } from "./project.js";
import type { Chosen, ProjectArguments } from "./project.js";
import { isIgnored, openDocTest } from "./tests/doc-suite.js";

interface SupportArguments extends ProjectArguments {
  readonly json?: boolean;
}

export const supportCommand: CommandModule<object, SupportArguments> = {
  command: "support [program]",
  describe: "List all that a package or a file uses and burn-ref lacks",
  builder: (yargs) =>
    withLimits(withProject(yargs).options(workspaceOptions))
      .option("json", { describe: "Print the list as JSON", type: "boolean" })
      .example("$0 support --workspace", "Look at every target of a workspace")
      .example(
        "$0 support main.rs",
        "Look at one file, with its modules",
      ) as Argv<SupportArguments>,
  async handler(argv) {
    if (argv.program !== undefined) refuseWithFile(cargoFlagIn(argv, ["workspace", "exclude"]));
    if (argv.watch) return watchProgram(argv, argv.program);
    const { lacking, unfinished, notices } = withinLimits(limitsOf(argv), (limits) =>
      supportOf(subjectsOf(argv, limits)),
    );
    notices.forEach(showNotice);
    const found = { lacking, unfinished };
    writeAll("stdout", `${argv.json ? JSON.stringify(found, null, 2) : textOf(found)}\n`);
    if (lacking.length > 0) throw new Exit(69);
  },
};

function subjectsOf(argv: SupportArguments, limits: Limits): Subject[] {
  const { program, dialect } = argv;
  if (program !== undefined) {
    const open = (forTests: boolean) =>
      openProgram({ program, dialect }, limits, { ...featuresOf(argv), forTests });
    return [{ name: program, builds: [true, false], open }];
  }
  return targetsOf(projectOf(selectionOf(argv, true)))
    .filter(({ target }) => target.missingFeatures.length === 0)
    .flatMap((chosen) => [subjectOf(chosen, limits), ...docSubjectsOf(chosen, limits)]);
}

function subjectOf({ owner, target }: Chosen, limits: Limits): Subject {
  return {
    name: `the ${target.kind} \`${target.name}\` of ${owner.name}`,
    builds: buildsOf(target),
    open(tests) {
      const { source, ...setting } = target.open(tests ? "tests" : "program");
      return [source, { ...setting, limits, language: "flow" }];
    },
  };
}

function buildsOf({ kind, harness }: Target): boolean[] {
  if (!harness) return [false];
  return kind === "test" || kind === "bench" ? [true] : [true, false];
}

function docSubjectsOf({ owner, target }: Chosen, limits: Limits): Subject[] {
  if (target.kind !== "lib" || !target.doctest) return [];
  try {
    const library = target.open("program");
    const { dialect, loader } = target.open("doctest");
    return docTestsOf(library.source, library.loader)
      .filter((test) => !isIgnored(test) && !test.tags.includes("compile_fail"))
      .map((test) => ({
        name: test.name,
        builds: [false],
        open: () => openDocTest(test, { dialect, loader, limits, language: "flow" }),
      }));
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    const open = () => {
      throw error;
    };
    return [{ name: `the doc tests of ${owner.name}`, builds: [false], open }];
  }
}

function textOf({ lacking, unfinished }: Omit<Support, "notices">): string {
  const places = lacking.flatMap((gap) => gap.places).length;
  return [
    ...lacking.map(textOfGap),
    lacking.length === 0
      ? "burn-ref found nothing that it lacks."
      : `burn-ref lacks ${plural(lacking.length, "thing")}, in ${plural(places, "place")}.`,
    ...unfinished.map((name) => `It could not read all of ${name}, which may need more.`),
    "What it refuses only as a program runs cannot be listed.",
  ].join("\n");
}

function textOfGap({ message, notes, places }: Gap): string {
  const lines = [
    message,
    ...places.map(({ file, line, column }) => `  --> ${file}:${line}:${column}`),
    ...notes.map((note) => `  = ${note}`),
  ];
  return lines.map((line) => `${line.replace(/\p{Cc}/gu, "\ufffd")}\n`).join("");
}
