/** Loads a suite from its name, which is plain data so that every thread can. */
import type { Selection, Target } from "../../cargo/project.js";
import { report } from "../../base/report.js";
import { withinLimits } from "../../base/limits.js";
import { runOnce } from "../../oracle/evaluate.js";
import { load, type Program } from "../../oracle/load.js";
import { docTestsOf } from "../../rust/doc-tests.js";
import { Panic, Unsupported } from "../../base/errors.js";
import { openProgram } from "../program.js";
import { projectOf, targetsOf, type Chosen, type Features } from "../project.js";
import { docEntryOf } from "./doc-suite.js";
import {
  runAmid,
  suiteOf,
  type Entry,
  type Settings,
  type Suite,
  type Surroundings,
} from "./suite.js";

export type SuiteName = { readonly file: string; readonly features: Features } | TargetName;

export interface TargetName {
  readonly selection: Selection;
  readonly package: string;
  readonly kind: Target["kind"] | "doc";
  readonly name: string;
}

export function openSuite(name: SuiteName, settings: Settings): Suite {
  const { dialect, limits } = settings;
  if (!("file" in name)) return withinLimits(limits, () => suiteOfTarget(name, settings));
  const [source, options] = openProgram({ program: name.file, dialect }, limits, {
    ...name.features,
    forTests: true,
  });
  const around = { program: source.name, choice: [name.file, ...flagsOf(name.features)] };
  return suiteOf(load(source, { ...options, tests: true }), around, settings);
}

function suiteOfTarget(name: TargetName, settings: Settings): Suite {
  const { owner, target } = targetsOf(projectOf(name.selection)).find(
    ({ owner, target }) =>
      owner.name === name.package &&
      target.name === name.name &&
      target.kind === (name.kind === "doc" ? "lib" : name.kind),
  ) as Chosen;
  const { source, ...setting } = target.open(name.kind === "doc" ? "program" : "tests");
  const options = { ...setting, limits: settings.limits };
  const around: Surroundings = {
    program: source.name,
    choice: [...flagsOf(narrowed(name)), ...targetFlagsOf(name)],
    folder: owner.folder,
    variables: options.loader.crate?.env,
  };
  if (name.kind === "doc") {
    const tests = docTestsOf(source, options.loader);
    if (tests.length === 0) return { tests: [] };
    // A fault of the library must not pass for the error that `compile_fail` expects.
    const { notice } = load(source, options);
    const { dialect, loader } = target.open("doctest");
    const forTests = { dialect, loader, limits: settings.limits, language: "flow" } as const;
    return { notice, tests: tests.map((test) => docEntryOf(test, forTests, around, settings)) };
  }
  const program = load(source, { ...options, tests: true });
  if (target.harness) return suiteOf(program, around, settings);
  return {
    notice: program.notice,
    tests: [],
    main: mainOf(target.name, program, around, settings),
  };
}

function mainOf(name: string, program: Program, around: Surroundings, { limits }: Settings): Entry {
  return {
    name,
    run() {
      const started = performance.now();
      const { exit, failure } = runAmid(around, (world) => runOnce(program, world, { limits }));
      const open = failure instanceof Unsupported ? "unsupported" : "undecided";
      return {
        name,
        verdict: exit === 0 ? "ok" : !failure || failure instanceof Panic ? "FAILED" : open,
        reason: failure?.message,
        text: failure ? report(failure) : "",
        remarks: [],
        seconds: (performance.now() - started) / 1000,
      };
    },
  };
}

/** Two packages may have a test of one name. But `--features` may need all those that were chosen. */
function narrowed({ selection, package: owner }: TargetName): Selection {
  if (selection.features || projectOf(selection).packages.length === 1) return selection;
  return { ...selection, workspace: false, exclude: [], packages: [owner] };
}

function flagsOf(selection: Partial<Selection>): string[] {
  const each = (flag: string, values: readonly string[] = []) => values.flatMap((it) => [flag, it]);
  return [
    ...(selection.manifestPath === undefined ? [] : ["--manifest-path", selection.manifestPath]),
    ...each("--features", selection.features),
    ...(selection.allFeatures ? ["--all-features"] : []),
    ...(selection.noDefaultFeatures ? ["--no-default-features"] : []),
    ...(selection.workspace ? ["--workspace"] : []),
    ...each("--exclude", selection.exclude),
    ...each("-p", selection.packages),
  ];
}

export function targetFlagsOf({ kind, name }: TargetName): string[] {
  return kind === "lib" || kind === "doc" ? [`--${kind}`] : [`--${kind}`, name];
}
