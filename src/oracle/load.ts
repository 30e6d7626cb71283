import { loadBurn } from "../burn/program.js";
import { cleaned } from "../base/encoding.js";
import { asLimit, LimitReached, located, Unsupported } from "../base/errors.js";
import { checkSourceSize, withinLimits, type Limits } from "../base/limits.js";
import type { Source } from "../base/source.js";
import { dialects } from "../flow/dialects.js";
import type { Drawing } from "../flow/drawing/picture.js";
import { loadFlowProgram } from "../flow/program.js";
import { hydroDialects } from "../hydro/dialects.js";
import { isHydro, loadHydroProgram } from "../hydro/program.js";
import type { Files, Loader } from "../rust/macros/loader.js";
import type { Run } from "../world/run.js";
import { loadRules } from "./rules.js";

/** A program in any language, checked and ready to run. */
export interface Program {
  readonly dialect: string;
  /** Says which dialect was assumed, if the choice could matter. */
  readonly notice?: string;
  run(run: Run): void;
  /** The program's rules, as text. */
  lower(): string;
  /** Its graph, or that of the test with this full path. There is none if it has no flow. */
  picture(test?: string): Drawing | undefined;
  readonly tests: readonly Test[];
  /** All that it uses and burn-ref lacks, in a language where loading does not stop at that. */
  survey?(): Unsupported[];
}

export interface Test {
  /** Its full path, such as `tests::adds`. */
  readonly name: string;
  readonly ignored?: boolean;
  readonly ignoreReason?: string;
  readonly shouldPanic?: boolean;
  run(run: Run): void;
}

export interface LoadOptions {
  readonly dialect?: string;
  /** For a program whose dialect is not given, and whose name does not tell. */
  readonly language?: Language;
  readonly limits?: Partial<Limits>;
  /** Loads it to be tested, when it needs no `main`. */
  readonly tests?: boolean;
  /** Loads it only to list what it lacks. */
  readonly surveyed?: boolean;
  /** The files beside the program, among which it finds its modules and includes. */
  readonly files?: Files;
  /** Finds a Rust program's modules and library crate, in place of `files`. */
  readonly loader?: Loader;
  /** What was assumed in choosing `dialect` and `loader`. It becomes the program's notice. */
  readonly notice?: string;
}

export type Language = "rules" | "flow" | "burn";

export const dialectNames = [
  ...[...dialects, ...hydroDialects].map((dialect) => dialect.name),
  "burn",
  "rules",
];

const suffixes = new Map<string, Language>([
  ["dl", "rules"],
  ["lp", "rules"],
  ["burn", "burn"],
  ["rs", "flow"],
  ["flow", "flow"],
]);

export function languageOfFile(name: string): Language | undefined {
  return suffixes.get(/\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "");
}

export function languageOfDialect(dialect: string): Language {
  return dialect === "rules" || dialect === "burn" ? dialect : "flow";
}

export function load(saved: Source, options: LoadOptions = {}): Program {
  const source = cleaned(saved);
  return withinLimits(options.limits, (limits) => {
    checkSourceSize(source, limits);
    try {
      const program = loadInItsLanguage(source, options);
      return options.notice ? { ...program, notice: options.notice } : program;
    } catch (error) {
      throw locatedIfLimit(error, source);
    }
  });
}

/** A limit that no phase could place is at least placed in its file. */
function locatedIfLimit(thrown: unknown, source: Source): unknown {
  const error = asLimit(thrown);
  return error instanceof LimitReached ? located(error, { source, start: 0, end: 0 }) : error;
}

function loadInItsLanguage(source: Source, options: LoadOptions): Program {
  const { dialect } = options;
  if (dialect !== undefined && !dialectNames.includes(dialect)) {
    throw new Unsupported(`there is no dialect \`${dialect}\``, undefined, [
      `help: the dialects are ${dialectNames.join(", ")}`,
    ]);
  }
  const named = options.language ?? languageOfFile(source.name);
  switch (dialect === undefined ? named : languageOfDialect(dialect)) {
    case "rules":
      return loadRules(source, options);
    case "flow":
      return isHydro(source, options)
        ? loadHydroProgram(source, options)
        : loadFlowProgram(source, options);
    case "burn":
      return loadBurn(source, options);
    case undefined:
      throw new Unsupported(
        "this is not a .rs, .flow, .burn, .dl or .lp file",
        { source, start: 0, end: 0 },
        ["help: name its language with `--dialect`"],
      );
  }
}
