/** Grows `main` a few statements at a time, and keeps each step that the oracle runs cleanly. */
import { Invalid } from "../../base/errors.js";
import { evaluate, type Evaluation } from "../../oracle/evaluate.js";
import { typeFeatures } from "../../oracle/features/burn.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import { defaultSize, growingLimits, noProgram, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import { expression } from "./expressions.js";
import { inputFile, quoted, randomInputs } from "./literals.js";
import { fits, needsOfDefinition } from "./needs.js";
import { pinned, prelude } from "./prelude.js";
import { render } from "./render.js";
import { anyStream, anyType, declare, inner, type Scope } from "./scope.js";
import { binary, bytes, call, integerTypes, isStream, literal } from "./sketch.js";
import { method, variable, write } from "./sketch.js";
import type { Block, BurnSketch, Definition, IntegerType } from "./sketch.js";
import { block, callAndPrint, comparing, forEach, giving, print } from "./statements.js";

/** For a program of the default size. */
const maxOutput = 1000;
/** After so many steps in a row have been dropped, the program is as large as it will get. */
const mostDropped = 500;
/** A case holds text, so a step that prints stray bytes is dropped. */
const readable = /^[\t\n -~\xe9]*$/;

/** The statements that a step adds to `main`, and the function that it defines for them. */
interface Growth {
  readonly statements: Block;
  readonly defined?: Definition;
}

const steps: ((scope: Scope) => Growth)[] = [
  (scope) => ({ statements: block(scope) }),
  (scope) => ({ statements: block(scope) }),
  (scope) => ({ statements: block(scope) }),
  (scope) => ({ statements: [...comparing(scope), ...comparing(scope)] }),
  (scope) => ({ statements: usingFile(scope) }),
  (scope) => defining(scope, "eager"),
  (scope) => defining(scope, "lazy"),
];

export function growBurn(random: Random, options: GeneratorOptions = {}): BurnSketch {
  const { size = defaultSize, selection } = options;
  const room = maxOutput * Math.max(1, size / defaultSize);
  let scope = scopeOfMain(random, selection);
  let sketch: BurnSketch = { functions: prelude, main: [], inputs: randomInputs(random) };
  let wanted = random.between(Math.ceil(size / 2), size);
  for (let dropped = 0; wanted > 0 && dropped < mostDropped; dropped++) {
    const trial = inner(scope, { room: scope.room });
    const { statements, defined } = random.pick(steps)(trial);
    if (!fits(selection, statements)) continue;
    if (defined && !allows(selection, ...needsOfDefinition(defined))) continue;
    const functions = defined ? [...scope.functions, defined] : scope.functions;
    const main = [...sketch.main, ...statements];
    const grown = { ...sketch, functions: [...prelude, ...functions], main };
    if (!isClean(run(grown, options), room)) continue;
    [sketch, scope, dropped] = [grown, { ...trial, functions }, 0];
    wanted--;
  }
  if (sketch.main.length === 0) throw noProgram();
  const ending = random.chance(10) ? failing(scope) : [];
  return fits(selection, ending) ? { ...sketch, main: [...sketch.main, ...ending] } : sketch;
}

function scopeOfMain(random: Random, selection?: Selection): Scope {
  // Only a function can give an integer a type other than these two.
  const isUsable = (type: IntegerType) =>
    type === "u8" || type === "i32" || allows(selection, "function", ...typeFeatures(type));
  const drawn = random.several(3, 3, () => random.pick(integerTypes.filter(isUsable)));
  const integers = (["u8", "u32", ...drawn] as const).filter(isUsable);
  const empty = { functions: [], variables: [], outputs: [] };
  return { random, selection, integers, ...empty, isInLoop: false, room: 2 };
}

function run(sketch: BurnSketch, options: GeneratorOptions): Evaluation {
  const limits = growingLimits(options);
  const source = { name: "generated.burn", text: render(sketch) };
  const result = evaluate(source, { ...sketch.inputs, limits, keepTrace: false });
  if (result.failure instanceof Invalid) {
    throw new Error(`a generated program is invalid: ${result.failure.message}\n${source.text}`);
  }
  return result;
}

function isClean({ exit, stdout, stderr }: Evaluation, room: number): boolean {
  const output = stdout + stderr;
  return exit === 0 && stdout !== "" && output.length <= room && readable.test(output);
}

function defining(scope: Scope, kind: "eager" | "lazy"): Growth {
  const { random } = scope;
  const types =
    kind === "lazy"
      ? random.several(1, 2, () => anyStream(scope))
      : random.several(0, 2, () => anyType(scope));
  const outputs = types.map((type, i) => ({ name: `out${i}`, type }));
  const local = inner(scope, { variables: [], outputs });
  const parameters = random.several(1, 3, () => declare(local, anyType(scope), "assignable"));
  const input = parameters[0];
  const results = isStream(input.type)
    ? forEach(local, input.type, variable(input), giving)
    : giving(local);
  const body = [...results, ...block(local)];
  const defined = { name: `f${scope.functions.length}`, parameters, outputs, body };
  return { defined, statements: callAndPrint(scope, defined) };
}

/** A file that is written has a name of its own, so that no reader sees it change. */
function usingFile(scope: Scope): Block {
  const created = `written${scope.variables.length}.txt`;
  const name = scope.random.pick([inputFile, created, created, "missing.txt"]);
  const saving = write(expression(scope, bytes), call(bytes, "SINKS::file", quoted(name)));
  const [found, content] = [declare(scope, "bool", "fixed"), declare(scope, bytes, "fixed")];
  const opening = call(undefined, "SOURCES::file", quoted(name));
  return [
    ...(name === created ? [saving] : []),
    { kind: "declare", names: [found.name, content.name], values: [opening] },
    ...[found, content].flatMap((it) => print(scope, it.type, variable(it))),
  ];
}

/** One of each kind of run-time error, and then a line that must not be printed. */
function failing(scope: Scope): Block {
  const { random } = scope;
  const type = random.pick(scope.integers);
  const [one, zero] = [pinned(type, literal(type, "1")), literal(type, "0")];
  const nothing = method("u8", quoted(""), "next");
  const value = random.pick([
    binary(type, one, random.pick(["/", "%"]), zero),
    binary("u8", nothing, "+", literal("u8", "1")),
    binary("bool", nothing, "<", literal("u8", "1")),
    pinned(type, quoted(random.pick(["", "1x", "18446744073709551616"]))),
    method("stream<stream<u8>>", quoted("ab"), "split", quoted("")),
  ]);
  return [
    random.chance(20)
      ? { kind: "assert", value: binary("bool", one, "<=", zero) }
      : { kind: "evaluate", value },
    ...print(scope, bytes, quoted("unreachable")),
  ];
}
