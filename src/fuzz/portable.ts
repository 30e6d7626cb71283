/** New portable cases from a seed. */
import { Unsupported } from "../base/errors.js";
import { dialectNamed } from "../flow/dialects.js";
import { exportPortable } from "../suite/portable/export.js";
import type { PortableCase } from "../suite/portable/form.js";
import { generate, nameOfCase, type GenerateOptions } from "./generate.js";

const mostDraws = 200;
const seedStride = 2 ** 40;

/** The same options give the same cases on every machine. */
export function generatePortable(options: GenerateOptions): PortableCase[] {
  return [...generateEachPortable(options)];
}

export function* generateEachPortable(options: GenerateOptions): Iterable<PortableCase> {
  const { dialect, count, first = 0 } = options;
  if (dialect !== "rules" && !dialectNamed(dialect)) {
    throw new Unsupported("only flows and rules have a portable form");
  }
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`\`count\` must be a whole number, not ${count}`);
  }
  for (let index = first; index < first + count; index++) yield portableAt(index, options);
}

/** Where a program has no portable form, the one of that number from another seed takes its place. */
function portableAt(index: number, options: GenerateOptions): PortableCase {
  const name = nameOfCase(options.seed, index);
  for (let draw = 0; ; draw++) {
    const seed = draw === 0 ? options.seed : (options.seed % seedStride) + draw * seedStride;
    const [program] = generate({ ...options, seed, first: index, count: 1 });
    const { cases, unfit } = exportPortable({ ...program, name });
    if (cases) return cases[0];
    if (draw + 1 < mostDraws) continue;
    throw new Unsupported(`none of ${mostDraws} programs in a row has a portable form`, undefined, [
      `note: of the last, ${unfit.message}`,
    ]);
  }
}
