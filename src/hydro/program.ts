/** Loads a Rust program that uses Hydro. */
import { Unsupported } from "../base/errors.js";
import { once } from "../base/once.js";
import type { Source } from "../base/source.js";
import type { Drawing } from "../flow/drawing/picture.js";
import type { FlowOptions } from "../flow/program.js";
import { loaderOf, type CrateSpec, type Extern, type Loader } from "../rust/macros/loader.js";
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
  survey(): Unsupported[];
  lower(): string;
  picture(test?: string): Drawing | undefined;
}

export function isHydro(source: Source, { dialect }: FlowOptions): boolean {
  if (dialect !== undefined) return hydroDialectNamed(dialect) !== undefined;
  const mentions = /\bhydro_(lang|std)\s*::|\bstageleft_no_entry_crate\b/.test(source.text);
  return mentions && tokenize(source).some(({ text }) => telltales.includes(text));
}

/** A crate's root may leave all use of `hydro_lang` to its modules, and only set up staging. */
const telltales = ["hydro_lang", "hydro_std", "stageleft_no_entry_crate"];

export function loadHydroProgram(source: Source, options: FlowOptions = {}): HydroProgram {
  const loader = options.loader ?? loaderOf(source, options.files);
  const tokens = loader.enclosing ? ownTestsIn(tokenize(source)) : tokenize(source);
  const expand = (dialect: string, tests?: boolean) =>
    withoutSetup(
      expandProgram(source, tokens, { loader, tests, externs: around(loader, dialect) }),
    );
  const loadAs = (dialect: string, expanded: ExpandedProgram, tests?: boolean) =>
    loadRust(source, expanded, hydroExtension(dialect), { ...options, tests, loader });

  const candidates = options.dialect === undefined ? assumedHydroDialects : [options.dialect];
  const expanded = expand(candidates[0], options.tests);
  // Only the release of `hydro_std` makes one dialect's expansion differ from another's.
  const differs = !loader.crate && expanded.tokens.some(({ text }) => text === "hydro_std");
  const { dialect, program } = likeliest(candidates, (it) => {
    const own = differs && it !== candidates[0] ? expand(it, options.tests) : expanded;
    return loadAs(it, own, options.tests);
  });
  const notice = `assuming ${dialect}; choose another dialect with \`--dialect\``;
  const hasMain = expanded.items.some((it) => it.kind === "function" && it.name === "main");
  const main = { name: "main", run: program.runMain };
  const withTrees = (body: (run: Run) => void) => (run: Run) => {
    run.trees = program.trees;
    body(run);
  };
  return {
    dialect,
    notice: candidates.length > 1 && dialect === candidates[0] ? notice : undefined,
    tests: program.tests.map((test) => ({ ...test, run: withTrees(doubtingCounts(test.run)) })),
    run: withTrees(program.runMain),
    survey: program.survey,
    lower() {
      const withTests = (it: string) => loadAs(it, expand(it, true), true);
      const runs = hasMain ? [main] : likeliest(candidates, withTests).program.tests;
      if (runs.length > 0) return showPlans(runs);
      throw new Unsupported("only a `main` or a test builds a flow", { source, start: 0, end: 0 });
    },
    picture(test) {
      if (!options.tests) return drawingOfFirst(hasMain ? [main] : []);
      return drawingOfFirst(program.tests.filter(({ name }) => name === (test ?? name)));
    },
  };
}

/** A file outside any package gets the `hydro_std` that was released with its dialect. */
function around(loader: Loader, dialect: string): CrateSpec["externs"] {
  const missing: Extern = {
    kind: "unavailable",
    reason: `the source of \`hydro_std\` for ${dialect} is not here`,
    help: "run `cargo fetch` in a package that depends on it",
  };
  return new Map([["hydro_std", once(() => loader.findCrate?.("hydro_std", dialect) ?? missing)]]);
}

/** `hydro_lang::setup!()` prepares the crate for staged compilation, of which there is none here. */
function withoutSetup({ items, ...rest }: ExpandedProgram): ExpandedProgram {
  const isKept = (item: Item) =>
    item.kind !== "macro" ||
    !/^(setup|stageleft_no_entry_crate)$/.test(item.call.path.segments.at(-1)?.name ?? "");
  return { ...rest, items: items.filter(isKept) };
}
