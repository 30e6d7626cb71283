import { Unsupported } from "../base/errors.js";
import { showProgram } from "../datalog/print.js";
import type { Source } from "../base/source.js";
import type { Run } from "../world/run.js";
import { checkBurn } from "./check/index.js";
import { Direct } from "./exec/direct.js";
import { execute } from "./exec/execute.js";
import { Rules, streamRules } from "./exec/rules.js";

export interface BurnProgram {
  readonly dialect: "burn";
  run(run: Run): void;
  /** The rules of streams, which are the same for every program. */
  lower(): string;
  picture(): never;
  readonly tests: readonly { readonly name: string; run(run: Run): void }[];
}

interface BurnOptions {
  /** A program that is loaded for its tests needs no `main`. */
  readonly tests?: boolean;
  /** Runs the rules that define the methods of streams, in place of their fast path. */
  readonly byRules?: boolean;
}

export function loadBurn(source: Source, options: BurnOptions = {}): BurnProgram {
  const { functions, main } = checkBurn(source, { needsMain: !options.tests });
  const methodsOf = (run: Run) => (options.byRules ? new Rules(run) : new Direct(run));
  return {
    dialect: "burn",
    run(run) {
      if (main) execute(functions, main, run, methodsOf);
    },
    lower: () => showProgram(streamRules),
    picture() {
      throw new Unsupported("a Burn program has no graph to draw", main?.span, [
        "note: its streams are made and joined while it runs",
      ]);
    },
    tests: functions
      .filter(({ isTest }) => isTest)
      .map((test) => ({ name: test.name, run: (run) => execute(functions, test, run, methodsOf) })),
  };
}
