/** New cases from a seed. */
import { LimitReached, Unsupported } from "../base/errors.js";
import { TimeUp } from "../base/limits.js";
import { dialectNamed } from "../flow/dialects.js";
import { hydroDialectNamed, hydroDialects } from "../hydro/dialects.js";
import { selectionOf, type Choice } from "../oracle/features/selection.js";
import { TooManySchedules } from "../suite/test-case.js";
import { answerFor, Unsettled } from "./answer.js";
import { caseDialects, type Case } from "../suite/case.js";
import { burnGenerator } from "./burn/index.js";
import { flowGenerator } from "./flow/generator.js";
import {
  defaultSize,
  generatedLimits,
  type Generator,
  type GeneratorOptions,
} from "./generator.js";
import { hydroGenerator } from "./hydro/generator.js";
import { Random } from "./random.js";
import { rulesGenerator } from "./rules/generator.js";
import { rustGenerator } from "./rust/generator.js";
import { selected } from "./selected.js";

/** If this many programs in a row have no answer, the limits leave room for none. */
const mostDraws = 100;

export interface GenerateOptions
  extends Omit<GeneratorOptions, "selection" | "lacksClock">, Choice {
  readonly dialect: string;
  readonly seed: number;
  readonly count: number;
  /** The number of the first case, 0 by default. A case does not depend on those before it. */
  readonly first?: number;
}

export interface GeneratedCase extends Case {
  readonly features: readonly string[];
}

/** The same options give the same cases on every machine. */
export function generate(options: GenerateOptions): GeneratedCase[] {
  return [...generateEach(options)];
}

/** Makes each case only when it is asked for. */
export function* generateEach(options: GenerateOptions): Iterable<GeneratedCase> {
  const { dialect, seed, count, first = 0 } = options;
  for (const [name, value] of Object.entries({ seed, count, first })) {
    if (Number.isSafeInteger(value) && value >= 0) continue;
    throw new RangeError(`\`${name}\` must be a whole number, not ${value}`);
  }
  const selection = selectionOf(dialect, options);
  const generator = generatorFor(dialect, { ...options, selection });
  for (let index = first; index < first + count; index++) {
    const drawn = drawCase(generator, new Random(seed, index), nameOfCase(seed, index), dialect);
    const { name, source, expected } = drawn.case;
    yield { name, dialect, source, expected, features: generator.features(drawn.sketch) };
  }
}

/** A few programs reach a limit, or have orders that no case can hold. Others take their place. */
export function drawCase<Sketch>(
  generator: Generator<Sketch>,
  random: Random,
  name: string,
  dialect: string,
): { readonly sketch: Sketch; readonly case: Case } {
  for (let draw = 1; ; draw++) {
    try {
      const sketch = generator.make(random);
      return { sketch, case: caseOfSketch(generator, sketch, name, dialect) };
    } catch (error) {
      const givesWay = [LimitReached, Unsettled, TooManySchedules].some(
        (it) => error instanceof it,
      );
      // What a seed gives must not depend on how fast the machine is.
      if (!givesWay || error instanceof TimeUp || draw === mostDraws) throw error;
    }
  }
}

export function generatorFor(dialect: string, options: GeneratorOptions): Generator<unknown> {
  const { size = defaultSize, selection, limits = {} } = options;
  if (!Number.isSafeInteger(size) || size < 1) {
    throw new RangeError(`\`size\` must be a whole number above 0, not ${size}`);
  }
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  const generator = {
    ...generatorNamed(dialect, options),
    limits: given.length > 0 ? Object.fromEntries(given) : undefined,
  };
  return selection ? selected(generator, dialect, selection) : generator;
}

function generatorNamed(name: string, options: GeneratorOptions): Generator<unknown> {
  if (name === "burn") return burnGenerator(options);
  if (name === "rules") return rulesGenerator(options);
  if (name === "rust") return rustGenerator(options);
  const hydro = hydroDialectNamed(name);
  if (hydro?.generated) return hydroGenerator(name, options);
  if (hydro) {
    const others = hydroDialects.filter((it) => it.generated).map((it) => `\`${it.name}\``);
    throw new Unsupported(`there is no generator for \`${name}\``, undefined, [
      `help: use ${others.join(" or ")}`,
    ]);
  }
  const dialect = dialectNamed(name);
  if (dialect) return flowGenerator(dialect, options);
  throw new Unsupported(`there is no dialect \`${name}\``, undefined, [
    `help: the dialects are ${caseDialects.join(", ")}`,
  ]);
}

export function nameOfCase(seed: number, index: number): string {
  return `seed${seed}_${String(index).padStart(4, "0")}`;
}

/** Throws a `Failure` if the program is invalid, or has no one answer. */
export function caseOfSketch<Sketch>(
  generator: Generator<Sketch>,
  sketch: Sketch,
  name: string,
  dialect: string,
): Case {
  const source = { name: `${name}.${generator.extension}`, text: generator.render(sketch) };
  const keys = { dialect, ...generator.inputs(sketch) };
  const limits = { ...generatedLimits, ...generator.limits };
  const mayBeOpen = generator.mayBeOpen?.(sketch);
  const { expected, lanes } = answerFor(source, keys, { limits, mayBeOpen });
  if (expected.refused) {
    throw new Unsupported(`${dialect} case ${name} is invalid: ${expected.refused}`);
  }
  return { name, dialect, source, expected, lanes, limits: generator.limits };
}
