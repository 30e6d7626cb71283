/** Loads a Rust program that uses Hydro. */
import { Unsupported } from "../base/errors.js";
import type { Source } from "../base/source.js";
import type { Drawing } from "../flow/drawing/picture.js";
import type { FlowOptions } from "../flow/program.js";
import { loaderOf } from "../rust/macros/loader.js";
import { expandProgram, type ExpandedProgram } from "../rust/expand.js";
import { loadRust } from "../rust/program.js";
import type { Item } from "../rust/syntax/ast.js";
import { tokenize } from "../rust/syntax/parse.js";
import type { RustTest } from "../rust/tests.js";
import type { Run } from "../world/run.js";
import { assumedHydroDialects, hydroDialectNamed } from "./dialects.js";
import { hydroExtension } from "./extension.js";
import { likeliest } from "./likeliest.js";
import { drawingOfFirst, showPlans } from "./lower.js";
import { ownTestsIn } from "./own-tests.js";
import { doubtingCounts } from "./running/counts.js";

export interface HydroProgram {
  readonly dialect: string;
  readonly notice?: string;
  readonly tests: readonly RustTest[];
  run(run: Run): void;
  lower(): string;
  picture(test?: string): Drawing | undefined;
}

export function isHydro(source: Source, { dialect }: FlowOptions): boolean {
  if (dialect !== undefined) return hydroDialectNamed(dialect) !== undefined;
  const mentions = /\bhydro_lang\s*::|\bstageleft_no_entry_crate\b/.test(source.text);
  return mentions && tokenize(source).some(({ text }) => telltales.includes(text));
}

/** A crate's root may leave all use of `hydro_lang` to its modules, and only set up staging. */
const telltales = ["hydro_lang", "stageleft_no_entry_crate"];

export function loadHydroProgram(source: Source, options: FlowOptions = {}): HydroProgram {
  const loader = options.loader ?? loaderOf(source, options.files);
  const tokens = loader.enclosing ? ownTestsIn(tokenize(source)) : tokenize(source);
  const expand = (tests?: boolean) =>
    withoutSetup(expandProgram(source, tokens, { loader, tests }));
  const loadAs = (dialect: string, expanded: ExpandedProgram, tests?: boolean) =>
    loadRust(source, expanded, hydroExtension(dialect), { tests });

  const expanded = expand(options.tests);
  const candidates = options.dialect === undefined ? assumedHydroDialects : [options.dialect];
  const { dialect, program } = likeliest(candidates, (it) => loadAs(it, expanded, options.tests));
  const notice = `assuming ${dialect}; choose another dialect with \`--dialect\``;
  const hasMain = expanded.items.some((it) => it.kind === "function" && it.name === "main");
  const main = { name: "main", run: program.runMain };
  return {
    dialect,
    notice: candidates.length > 1 && dialect === candidates[0] ? notice : undefined,
    tests: program.tests.map((test) => ({ ...test, run: doubtingCounts(test.run) })),
    run: (run) => program.runMain(run),
    lower() {
      const runs = hasMain ? [main] : loadAs(dialect, expand(true), true).tests;
      if (runs.length > 0) return showPlans(runs);
      throw new Unsupported("only a `main` or a test builds a flow", { source, start: 0, end: 0 });
    },
    picture(test) {
      if (!options.tests) return drawingOfFirst(hasMain ? [main] : []);
      return drawingOfFirst(program.tests.filter(({ name }) => name === (test ?? name)));
    },
  };
}

/** `hydro_lang::setup!()` prepares the crate for staged compilation, of which there is none here. */
function withoutSetup({ items, library, ...rest }: ExpandedProgram): ExpandedProgram {
  const isKept = (item: Item) =>
    item.kind !== "macro" ||
    !/^(setup|stageleft_no_entry_crate)$/.test(item.call.path.segments.at(-1)?.name ?? "");
  return {
    ...rest,
    items: items.filter(isKept),
    library: library && { ...library, items: library.items.filter(isKept) },
  };
}
