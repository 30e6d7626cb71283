import { Exit, Failure, Invalid, located, Unsupported } from "../base/errors.js";
import type { Source, Span } from "../base/source.js";
import type { Run } from "../world/run.js";
import { checkFunction } from "./check/functions.js";
import type { Program } from "./check/context.js";
import { InnerItems } from "./check/inner-items.js";
import { standardMacros } from "./check/macros.js";
import { declareCrates } from "./crates.js";
import { constantEvaluator } from "./exec/constants.js";
import { callEntry } from "./exec/entry.js";
import type { Executable } from "./exec/executable.js";
import { Machine } from "./exec/machine.js";
import type { CheckedFunction } from "./ir/tree.js";
import type { Extension } from "./extension.js";
import type { ExpandedProgram } from "./expand.js";
import { configuration, settledOnly } from "./macros/attributes.js";
import type { Loader } from "./macros/loader.js";
import { excuse, excuseIfForeign, forSurvey } from "./macros/refusal.js";
import type { Library } from "./types/declarations.js";
import { declareItems } from "./types/items.js";
import { declareLibrary, type Environment } from "./types/tables.js";
import { survey } from "./survey.js";
import { testsOf, type RustTest } from "./tests.js";
import { Catalogue } from "./types/catalogue.js";
import type { FunctionDefinition } from "./types/definitions.js";

export interface RustProgram {
  /** Throws a `Failure`, or an `Exit` with any status but 0. */
  runMain(run: Run): void;
  /** What was found unsupported in functions that a run may never call. */
  readonly unsupported: readonly Failure[];
  readonly tests: readonly RustTest[];
  /** What is wrong in the extension's own crate, of which a run checks only what it calls. */
  faultsOfCrate(): Failure[];
  /** All that it uses and burn-ref lacks, as far as that shows without a run. */
  survey(): Unsupported[];
  /** The tree of each function that has been checked so far. */
  trees(): CheckedFunction[];
}

export interface RustOptions {
  readonly tests?: boolean;
  /** Reads on past an unsupported item in any build, for the sake of `survey`. */
  readonly surveyed?: boolean;
  readonly loader?: Loader;
}

/**
 * Checks every function of the package, so that an invalid program is refused before any of it
 * runs. A function of another package is checked when it is first called.
 */
export function loadRust(
  source: Source,
  expanded: ExpandedProgram,
  extension: Extension,
  { tests = false, surveyed = false, loader }: RustOptions = {},
): RustProgram {
  const { name, edition, tokens } = expanded;
  const { prelude: outermost, tables } = environmentOf(extension);
  const checked = new Map<FunctionDefinition, CheckedFunction | Unsupported>();
  const { standard } = extension;
  const macros = [...standard.macros, ...(extension.macros ?? [])];
  const intrinsics = macros.flatMap(([, macro]) => macro.intrinsic ?? []);
  const settled = settledOnly(configuration(tests), loader);
  const options = surveyed ? forSurvey(settled) : settled;
  const program: Executable = {
    crateName: name,
    edition: edition ?? extension.edition ?? 2024,
    wrapsLiterals: tokens.some(({ text }) => text === "overflowing_literals"),
    tables,
    catalogue: new Catalogue(tables.catalogue, extension.derivedImpls, extension.typeMacros),
    configuration: options,
    innerItems: new InnerItems(options),
    macros: new Map([...standardMacros(), ...macros]),
    intrinsics: new Map(intrinsics.map((it) => [it.name, it])),
    executor: standard.executor,
    patternMacros: extension.patternMacros ?? new Map(),
    checked(definition) {
      const result = checked.get(definition) ?? tryChecking(definition, program, loader);
      checked.set(definition, result);
      if (result instanceof Unsupported) throw result;
      return result;
    },
  };

  program.catalogue.evaluate = constantEvaluator(program);

  const crate = excusing(() => declareCrates(expanded, outermost, program));
  for (const definition of program.catalogue.functions) {
    const { body } = definition;
    if (body?.kind === "source" && body.span.source.crate !== "foreign" && !checked.has(definition))
      checked.set(definition, tryChecking(definition, program, loader));
  }
  if (program.innerItems.overlooked) throw program.innerItems.overlooked;

  const start: Span = { source, start: 0, end: 0 };
  return {
    unsupported: [...checked.values()].filter((result) => result instanceof Failure),
    tests: (tests ? testsOf(crate, program) : []).map((test) => ({
      ...test,
      run: (run) => excusing(() => test.run(run)),
    })),
    faultsOfCrate: () => tables.catalogue.functions.flatMap((it) => faultOf(it, program) ?? []),
    survey: () => survey(expanded.items, crate, [...checked.keys()], program),
    trees: () => [...checked.values()].flatMap((it) => (it instanceof Failure ? [] : it)),
    runMain(run) {
      const main = crate.lookup("value", "main");
      if (main?.kind !== "function") throw new Invalid("there is no `main` function", start);
      const status = excusing(() => callEntry(main, new Machine(program, run)));
      if (status !== 0) throw new Exit(status);
    },
  };
}

function excusing<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw excuseIfForeign(error);
  }
}

const environments = new WeakMap<Library, Environment>();

/** A process that loads many programs declares each library once. */
function environmentOf(extension: Extension): Environment {
  const environment = environments.get(extension.library) ?? declare(extension);
  environments.set(extension.library, environment);
  return environment;
}

function declare({ standard, library, crate }: Extension): Environment {
  const environment = declareLibrary([...standard.library, ...library], standard.prelude);
  if (crate) {
    const scope = environment.prelude.crate(crate.name);
    environment.crates.define("type", crate.name, { kind: "module", scope });
    declareItems(crate.items(), scope, configuration(false));
    for (const name of crate.companions ?? []) environment.prelude.import(name, [crate.name, name]);
  }
  return environment;
}

/** One function that we cannot read need not stop a run that never calls it. */
function tryChecking(
  definition: FunctionDefinition,
  program: Program,
  { unpublishedEngine }: Partial<Loader> = {},
): CheckedFunction | Unsupported {
  try {
    return checkFunction(definition, program);
  } catch (thrown) {
    const span = definition.body?.kind === "source" ? definition.body.span : undefined;
    if (span) located(thrown, span);
    const error = unpublishedEngine ? excuse(thrown) : excuseIfForeign(thrown, span);
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

function faultOf(definition: FunctionDefinition, program: Program): Failure | undefined {
  try {
    if (definition.body) program.checked(definition);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
