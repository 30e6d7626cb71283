/** Cargo's flags, which choose packages and features when a command is given no file. */
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Argv } from "yargs";
import type { Package, Project, Selection, Target } from "../cargo/project.js";
import { Failure } from "../base/errors.js";
import { openProject } from "../node/cargo/project.js";
import { Usage } from "./messages.js";
import { dialectOption } from "./program.js";
import { sourcesBeside, sourcesUnder } from "./watch/sources.js";
import { watch, watchOption } from "./watch/watch.js";
import { lastOf } from "./text-option.js";

export interface ProjectArguments {
  readonly program?: string;
  readonly dialect?: string;
  readonly "manifest-path"?: string;
  readonly package?: readonly string[];
  readonly workspace?: boolean;
  readonly exclude?: readonly string[];
  readonly features?: readonly string[];
  readonly "all-features"?: boolean;
  readonly "default-features"?: boolean;
  readonly watch?: boolean;
}

export const cargoGroup = "As in cargo:";

export function listOption(describe: string, group = cargoGroup) {
  const coerce = (given: string | string[]) => [given].flat();
  return {
    describe: `${describe}; may be repeated`,
    type: "string",
    requiresArg: true,
    coerce,
    group,
  } as const;
}

export function switchOption(describe: string, group = cargoGroup) {
  return { describe, type: "boolean", group } as const;
}

export const workspaceOptions = {
  workspace: { ...switchOption("Every package of the workspace"), alias: "all" },
  exclude: listOption("But not this package"),
};

/** burn-ref never fetches or writes anything, so it always does what these ask of cargo. */
const alwaysSo = { type: "boolean", hidden: true } as const;

export function withProject(yargs: Argv) {
  return yargs
    .positional("program", {
      describe: "A .rs, .flow, .burn, .dl or .lp file. By default, the Cargo package here",
      type: "string",
    })
    .option("dialect", dialectOption)
    .option("watch", watchOption)
    .option("manifest-path", {
      describe: "The Cargo.toml to start from",
      type: "string",
      requiresArg: true,
      coerce: lastOf<string>,
      group: cargoGroup,
    })
    .option("package", { ...listOption("This package"), alias: "p" })
    .option("features", { ...listOption("Turn on these features"), alias: "F" })
    .option("all-features", switchOption("Turn on every feature"))
    .option("default-features", switchOption("`--no-default-features` turns them off"))
    .options({ locked: alwaysSo, offline: alwaysSo, frozen: alwaysSo });
}

/** The first flag that was given to choose a package or, of a command's `own`, a target. */
export function cargoFlagIn(argv: object, own: readonly string[]): string | undefined {
  const flag = ["manifest-path", "package", ...own].find((it) => it in argv);
  return flag && `--${flag}`;
}

export function refuseWithFile(flag: string | undefined): void {
  if (flag)
    throw new Usage(`give a file or \`${flag}\`, not both`, "leave out the file, as for cargo");
}

export function isInPackage(folder = process.cwd()): boolean {
  if (existsSync(join(folder, "Cargo.toml"))) return true;
  return dirname(folder) !== folder && isInPackage(dirname(folder));
}

export function selectionOf(argv: ProjectArguments, forTests: boolean): Selection {
  if (argv["manifest-path"] === undefined && !isInPackage()) {
    throw new Usage("name a program: there is no Cargo.toml in this folder or above it");
  }
  if (argv.exclude && !argv.workspace) throw new Usage("`--exclude` needs `--workspace`");
  return {
    manifestPath: argv["manifest-path"],
    packages: argv.package,
    workspace: argv.workspace,
    exclude: argv.exclude,
    ...featuresOf(argv),
    dialect: argv.dialect,
    forTests,
  };
}

export type Features = Pick<Selection, "features" | "allFeatures" | "noDefaultFeatures">;

export function featuresOf(argv: ProjectArguments): Features {
  return {
    features: argv.features?.flatMap((it) => it.match(/[^\s,]+/g) ?? []),
    allFeatures: argv["all-features"],
    noDefaultFeatures: argv["default-features"] === false,
  };
}

const projects = new Map<string, Project>();

/** A process that runs a command again must read the projects again. */
export function forgetProjects(): void {
  projects.clear();
}

export function projectOf(selection: Selection): Project {
  const key = JSON.stringify(selection);
  const project = projects.get(key) ?? openProject(process.cwd(), selection);
  projects.set(key, project);
  return project;
}

export interface Chosen {
  readonly owner: Package;
  readonly target: Target;
}

export function targetsOf({ packages }: Project): Chosen[] {
  return packages.flatMap((owner) => owner.targets.map((target) => ({ owner, target })));
}

/** The targets that a flag such as `--bin NAME` asks for. The name may have `*` and `?` in it. */
export function targetsNamed(all: readonly Chosen[], kind: Target["kind"], name: string): Chosen[] {
  const escaped = name.replace(/[^\w*?]/g, "\\$&");
  const pattern = new RegExp(`^${escaped.replaceAll("?", ".").replaceAll("*", ".*")}$`);
  const ofKind = all.filter(({ target }) => target.kind === kind);
  const named = ofKind.filter(({ target }) => pattern.test(target.name));
  if (named.length > 0) return named.map(withItsFeatures);
  const names = ofKind.map(({ target }) => target.name).join(", ");
  const help = names ? `the ${kind} targets are ${names}` : "`-p` chooses another package";
  throw new Usage(`there is no ${kind} target \`${name}\``, help);
}

export function withItsFeatures(chosen: Chosen): Chosen {
  const { name, missingFeatures } = chosen.target;
  if (missingFeatures.length === 0) return chosen;
  const help = `add \`--features ${missingFeatures.join(",")}\``;
  throw new Usage(`the target \`${name}\` needs features that are off`, help);
}

/** Runs the command again and again. `others` are files that it reads besides the program. */
export function watchProgram(
  argv: ProjectArguments,
  file: string | undefined,
  others: readonly string[] = [],
) {
  const from = resolve(dirname(file ?? argv["manifest-path"] ?? "Cargo.toml"));
  const isAlone = file !== undefined && !(/\.rs$/i.test(file) && isInPackage(from));
  const selection = file === undefined ? selectionOf(argv, true) : { forTests: true };
  let folders: readonly string[] = [from];
  return watch(() => {
    if (isAlone) return () => [...sourcesBeside(file), ...others];
    try {
      const project = openProject(file === undefined ? process.cwd() : from, selection);
      folders = project.watched();
    } catch (error) {
      // The run itself reports a broken manifest, and the watch goes on until it is mended.
      if (!(error instanceof Failure)) throw error;
    }
    return () => [...folders.flatMap((it) => sourcesUnder(it)), ...others];
  });
}
