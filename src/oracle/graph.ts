/** The picture of a program in any language. See docs/graph.md. */
import { located, Unsupported } from "../base/errors.js";
import { withinLimits } from "../base/limits.js";
import type { Source } from "../base/source.js";
import type { Picture } from "../flow/drawing/picture.js";
import { load, type LoadOptions, type Program } from "./load.js";
import { isSelected } from "./tests.js";

export interface GraphOptions extends Omit<LoadOptions, "tests"> {
  /** Draws only this test's flows. It is a whole path, or its last segment. */
  readonly test?: string;
  /** Is told of a dialect or a test that was assumed. */
  readonly onNotice?: (notice: string) => void;
}

/** A test was asked for that the program does not have. */
export class NoSuchTest extends Unsupported {}

/** Throws a `Failure` if the program is refused, or has nothing to draw. */
export function graph(source: Source, options: GraphOptions = {}): Picture {
  const { test, onNotice } = options;
  const start = { source, start: 0, end: 0 };
  const drawn = (program: Program) => {
    const drawing = withinLimits(options.limits, () => program.picture(testNamed(test, program)));
    for (const notice of drawing ? [program.notice, drawing.notice] : []) {
      if (notice) onNotice?.(notice);
    }
    return drawing?.picture;
  };
  try {
    const own = test === undefined ? drawn(load(source, { ...options, tests: false })) : undefined;
    const picture = own ?? drawn(load(source, { ...options, tests: true }));
    if (picture) return picture;
    throw new Unsupported(`this ${test === undefined ? "program" : "test"} has no flow to draw`);
  } catch (error) {
    throw error instanceof Unsupported ? located(error, start) : error;
  }
}

function testNamed(name: string | undefined, { tests }: Program): string | undefined {
  if (name === undefined) return undefined;
  const test =
    tests.find((it) => it.name === name) ?? tests.find((it) => isSelected(it, name, true));
  if (test) return test.name;
  const names = tests.map((it) => it.name).join(", ");
  throw new NoSuchTest(`there is no test \`${name}\``, undefined, [
    `help: ${names ? `the tests are ${names}` : "this program has no tests"}`,
  ]);
}
