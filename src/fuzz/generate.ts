/** New cases from a seed. */
import { Unsupported } from "../base/errors.js";
import { dialectNamed } from "../flow/dialects.js";
import { hydroDialectNamed, hydroDialects } from "../hydro/dialects.js";
import { answerFor, Unsettled } from "./answer.js";
import { caseDialects, type Case } from "../suite/case.js";
import { burnGenerator } from "./burn/index.js";
import { flowGenerator } from "./flow/generator.js";
import type { FlowOptions } from "./flow/grow.js";
import { generatedLimits, type Generator } from "./generator.js";
import { hydroGenerator } from "./hydro/generator.js";
import { Random } from "./random.js";
import { rulesGenerator } from "./rules-generator.js";
import { rustGenerator } from "./rust/generator.js";

export interface GenerateOptions extends FlowOptions {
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
  const generator = generatorFor(dialect, options);
  for (let index = first; index < first + count; index++) {
    yield drawCase(generator, new Random(seed, index), nameOfCase(seed, index), dialect);
  }
}

/** The search cannot settle a few of the flows that have loops, so another takes their place. */
function drawCase(
  generator: Generator<unknown>,
  random: Random,
  name: string,
  dialect: string,
): GeneratedCase {
  for (;;) {
    const sketch = generator.make(random);
    const features = generator.features(sketch);
    try {
      const { source, expected } = caseOfSketch(generator, sketch, name, dialect);
      return { name, dialect, source, expected, features };
    } catch (error) {
      if (!(error instanceof Unsettled && features.includes("loop") && dialectNamed(dialect)))
        throw error;
    }
  }
}

export function generatorFor(name: string, options: FlowOptions): Generator<unknown> {
  if (name === "burn") return burnGenerator;
  if (name === "rules") return rulesGenerator;
  if (name === "rust") return rustGenerator;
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
  const { expected, lanes } = answerFor(source, keys, { limits: generatedLimits });
  if (expected.refused) {
    throw new Unsupported(`${dialect} case ${name} is invalid: ${expected.refused}`);
  }
  return { name, dialect, source, expected, lanes };
}
