/** Which of a project's targets `test` runs, and in what order, by cargo's rules. */
import { relative } from "node:path";
import type { Selection, Target } from "../../cargo/project.js";
import { Usage } from "../messages.js";
import { projectOf, targetsNamed, targetsOf, type Chosen } from "../project.js";
import { targetFlagsOf, type SuiteName, type TargetName } from "./open.js";

export interface TargetArguments {
  readonly lib?: boolean;
  readonly doc?: boolean;
  readonly bin?: readonly string[];
  readonly test?: readonly string[];
  readonly example?: readonly string[];
  readonly bins?: boolean;
  readonly tests?: boolean;
  readonly examples?: boolean;
  readonly "all-targets"?: boolean;
}

export const targetFlags = [
  ...["lib", "doc", "bin", "test", "example", "bins", "tests", "examples", "all-targets"],
] as (keyof TargetArguments)[];

export interface Planned {
  readonly suite: SuiteName;
  /** Its name in a JUnit report. */
  readonly title: string;
  /** What cargo says before it runs a target, and the flags that run that one alone. */
  readonly cargo?: { readonly heading: string; readonly rerun: string; readonly isDoc: boolean };
}

/** Cargo leaves out the doc tests if it is itself given a filter, before any `--`. */
export function planOf(
  selection: Selection,
  argv: TargetArguments,
  isFiltered: boolean,
): Planned[] {
  const project = projectOf(selection);
  const all = targetsOf(project);
  const given = targetFlags.filter((flag) => argv[flag]);
  if (argv.doc && given.length > 1) throw new Usage("`--doc` cannot be given with another target");
  const libraries = all.filter(({ target }) => target.kind === "lib");
  if ((argv.lib || argv.doc) && libraries.length === 0) {
    const names = project.packages.map(({ name }) => `\`${name}\``).join(", ");
    throw new Usage(`there is no library in ${names}`, "`-p` chooses another package");
  }

  const named = (["bin", "test", "example"] as const).flatMap((kind) =>
    (argv[kind] ?? []).flatMap((name) => targetsNamed(all, kind, name)),
  );
  const wholeKinds = {
    lib: argv.lib,
    bin: argv.bins,
    example: argv.examples,
    test: false,
    bench: false,
  };
  const isWanted = ({ kind, test, missingFeatures }: Target) =>
    missingFeatures.length === 0 &&
    (argv["all-targets"] || wholeKinds[kind] || (test && (argv.tests || given.length === 0)));
  const tested = all.filter((it) => named.includes(it) || isWanted(it.target));
  const byDefault = given.length === 0 && !isFiltered;
  const documented = libraries.filter(({ target }) => argv.doc || (byDefault && target.doctest));

  const namesPackage = project.packages.length > 1 || selection.packages !== undefined;
  const planned = ({ owner, target }: Chosen, isDoc: boolean): Planned => {
    const kind = isDoc ? "doc" : target.kind;
    const suite: TargetName = { selection, package: owner.name, kind, name: target.name };
    const crate = target.name.replaceAll("-", "_");
    const path = relative(owner.folder, target.path);
    const heading = isDoc
      ? `   Doc-tests ${crate}`
      : `     Running ${kind === "test" || kind === "bench" ? "" : "unittests "}${path} (${crate})`;
    const rerun = [...(namesPackage ? ["-p", owner.name] : []), ...targetFlagsOf(suite)].join(" ");
    return {
      suite,
      title: `${owner.name} ${isDoc ? "doc tests" : path}`,
      cargo: { heading, rerun, isDoc },
    };
  };
  return [...tested.map((it) => planned(it, false)), ...documented.map((it) => planned(it, true))];
}
