/** Grows `main` a few statements at a time, and keeps each step that adds cleanly to its output. */
import { Invalid } from "../../base/errors.js";
import { evaluate, type Evaluation } from "../../oracle/evaluate.js";
import { typeFeatures } from "../../oracle/features/burn.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { defaultSize, growingLimits, noProgram, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import { failing } from "./failures.js";
import { holdingSinks, readingFile, savingFile } from "./files.js";
import { eagerFunction, knot, lazyFunction, recursion } from "./functions.js";
import { large } from "./large.js";
import { randomInputs } from "./literals.js";
import { Mix } from "./mix.js";
import { fits, needsOfDefinition } from "./needs.js";
import { prelude } from "./prelude.js";
import { render } from "./render.js";
import { inner, type Growth, type Scope } from "./scope.js";
import { integerTypes, type BurnSketch, type IntegerType } from "./sketch.js";
import { block } from "./statements.js";
import { withoutUnreached } from "./unreached.js";
import { featuresOf } from "./walk.js";

/** The most that an ordinary step may add to the output. */
const maxOutput = 300;
/** After so many steps in a row have been dropped, the program is as large as it will get. */
const mostDropped = 500;
/** A case holds text, so a step that prints stray bytes is dropped. */
const readable = /^[\0\t-\r -~\xe9]*$/;

type Step = (scope: Scope) => Growth;

const plain: Step = (scope) => ({ statements: block(scope) });
const files: Step = (scope) => scope.random.pick([readingFile, savingFile, holdingSinks])(scope);
/** Every later step runs the program again, so those that may take long come last. */
const steps = [plain, plain, plain, plain, files, eagerFunction, lazyFunction, lazyFunction];

export function growBurn(random: Random, options: GeneratorOptions = {}): BurnSketch {
  const { size = defaultSize } = options;
  const program = new Growing(random, options);
  const wanted = random.between(Math.ceil(size / 2), size);
  const bulk: Step = (scope) => {
    const { sketch } = program;
    return large(scope, sketch.inputs, !featuresOf(sketch).includes("SOURCES::stdin"));
  };
  const drawn = [
    random.chance(8) && knot,
    random.chance(25) && recursion,
    random.chance(35) && bulk,
  ];
  const last = drawn.filter((step) => step !== false).slice(0, wanted - 1);

  for (let left = wanted - last.length, dropped = 0; left > 0 && dropped < mostDropped; dropped++) {
    if (program.tries((scope) => scope.mix.pick("step", steps)(scope)))
      [left, dropped] = [left - 1, 0];
  }
  if (program.sketch.main.length === 0) throw noProgram();
  program.prune();
  for (const step of last) program.tries(step, Infinity);
  return (random.chance(25) && program.with(failing)?.sketch) || program.sketch;
}

class Growing {
  sketch: BurnSketch;
  private scope: Scope;
  private printed = 0;

  constructor(
    random: Random,
    private readonly options: GeneratorOptions,
  ) {
    this.scope = scopeOfMain(random, options.selection);
    const inputs = randomInputs(random);
    this.sketch = { functions: prelude, main: [], inputs, isTopDown: random.chance(30) };
  }

  /** The program with one more step, unless that leaves the selection. */
  with(step: Step): { sketch: BurnSketch; scope: Scope } | undefined {
    const { selection } = this.options;
    const trial = inner(this.scope, { room: this.scope.room });
    const { statements, defined = [], isShared, inputs = this.sketch.inputs } = step(trial);
    if (!fits(selection, statements)) return undefined;
    if (selection && !allows(selection, ...defined.flatMap(needsOfDefinition))) return undefined;
    const functions = [...this.sketch.functions, ...defined];
    return {
      sketch: { ...this.sketch, functions, main: [...this.sketch.main, ...statements], inputs },
      scope: { ...trial, functions: [...trial.functions, ...(isShared ? defined : [])] },
    };
  }

  /** Keeps the step if it prints something, but no more than `room`, and the program ends well. */
  tries(step: Step, room = maxOutput): boolean {
    const grown = this.with(step);
    if (!grown) return false;
    const { exit, stdout, stderr } = this.run(grown.sketch);
    const added = stdout.length + stderr.length - this.printed;
    if (exit !== 0 || stdout === "" || added <= 0 || added > room) return false;
    if (!readable.test(stdout + stderr)) return false;
    [this.sketch, this.scope] = [grown.sketch, grown.scope];
    this.printed += added;
    return true;
  }

  prune(): void {
    this.sketch = withoutUnreached(this.sketch, (probed) => {
      const { exit, stderr } = this.run(probed);
      return exit === 0 ? stderr : undefined;
    });
  }

  private run(sketch: BurnSketch): Evaluation {
    const limits = growingLimits(this.options);
    const source = { name: "generated.burn", text: render(sketch) };
    const result = evaluate(source, { ...sketch.inputs, limits, keepTrace: false });
    if (result.failure instanceof Invalid) {
      throw new Error(`a generated program is invalid: ${result.failure.message}\n${source.text}`);
    }
    return result;
  }
}

function scopeOfMain(random: Random, selection?: Selection): Scope {
  // Only a function can give an integer a type other than these two.
  const isUsable = (type: IntegerType) =>
    type === "u8" || type === "i32" || allows(selection, "function", ...typeFeatures(type));
  const drawn = random.several(3, 3, () => random.pick(integerTypes.filter(isUsable)));
  const integers = (["u8", "u32", ...drawn] as const).filter(isUsable);
  const empty = { functions: [], variables: [], outputs: [] };
  return { random, mix: new Mix(random), selection, integers, ...empty, isInLoop: false, room: 2 };
}
