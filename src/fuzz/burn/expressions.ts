/** Random expressions of a given type. Every stream that they give is finite. */
import { delimiter, letter, marker, number, numeral, quoted, text } from "./literals.js";
import { fits } from "./needs.js";
import { announced, pinned, streamOfThree, swapped, watched } from "./prelude.js";
import { anyStream, anyType, visible, type Scope } from "./scope.js";
import { binary, bytes, call, chunks, isStream, itemOf, literal } from "./sketch.js";
import { method, streamOf, u32, variable } from "./sketch.js";
import type { Definition, Expression, IntegerType, StreamType, Type } from "./sketch.js";

type Form = () => Expression;

const comparators = ["<", "<=", ">", ">=", "<", "<=", ">", ">=", "==", "!="];

const tries = 6;

/** A `none` whose type is `stream<u8>`. */
export const missingText = method(bytes, method(chunks, quoted(""), "split", quoted(",")), "next");

/** Inference gives it that type wherever it stands. A selection may have none of the type. */
export function expression(scope: Scope, type: Type, depth = 2): Expression {
  for (let left = tries; ; left--) {
    const made = anyExpression(scope, type, left > 1 ? depth : 0);
    if (left === 0 || fits(scope.selection, [made])) return noisy(scope, type, made);
  }
}

/** It may print a mark: a scalar when it is evaluated, and a stream as each item is read. */
export function noisy(scope: Scope, type: Type, value: Expression, percent = scope.mix.noise) {
  if (!scope.random.chance(percent)) return value;
  const mark = literal("u8", `\`${scope.random.pick([..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"])}\``);
  const marked = isStream(type) ? watched(type, mark, value) : announced(type, mark, value);
  return fits(scope.selection, [marked]) ? marked : value;
}

/** How many items to take or to pass over. */
export function count(scope: Scope): Expression {
  const { random } = scope;
  const few = random.between(0, 4);
  if (random.chance(8)) return quoted(String(few));
  return noisy(scope, "u32", u32(random.chance(5) ? 2 ** random.pick([31, 32]) - 1 : few));
}

function anyExpression(scope: Scope, type: Type, depth: number): Expression {
  const { random, mix } = scope;
  if (depth <= 0 || random.chance(15)) return leaf(scope, type);
  const callees = scope.functions.filter(
    ({ outputs }) => outputs.length === 1 && outputs[0].type === type,
  );
  if (callees.length > 0 && random.chance(25)) return callOf(scope, random.pick(callees), depth);
  if (isStream(type)) return mix.pick("streams", streamForms(scope, type, depth - 1))();
  if (type === "bool") return mix.pick("bools", boolForms(scope, depth - 1))();
  return mix.pick("integers", integerForms(scope, type, depth - 1))();
}

/** For a place that fixes the type, where a bare number will do. */
export function operand(scope: Scope, type: Type, depth = 1): Expression {
  const isBare = !isStream(type) && type !== "bool" && scope.random.chance(50);
  return isBare ? noisy(scope, type, number(scope, type)) : expression(scope, type, depth);
}

/** A plain call, or a pipe into one. */
export function callOf(scope: Scope, callee: Definition, depth = 2): Expression {
  const { random } = scope;
  const { name, parameters, outputs } = callee;
  const type = outputs.length === 1 ? outputs[0].type : undefined;
  const args = parameters.map((parameter) => argument(scope, parameter.type, depth - 1));
  if (args.length === 0 || random.chance(50)) return call(type, name, ...args);
  const at = random.between(0, args.length - 1);
  if (random.chance(50)) return pipe(args.slice(at), call(type, name, ...args.slice(0, at)));
  const hole = variable({ name: "_", type: parameters[at].type });
  return pipe([args[at]], call(type, name, ...args.map((arg, i) => (i === at ? hole : arg))));
}

/** Text will do for an integer. */
function argument(scope: Scope, type: Type, depth: number): Expression {
  const isText = !isStream(type) && type !== "bool" && scope.random.chance(10);
  return isText ? noisy(scope, bytes, numeral(scope, type)) : operand(scope, type, depth);
}

/** Mostly of a value with itself or its neighbour, where `<` and `<=` differ. */
export function comparison(scope: Scope, depth = 1): Expression {
  const { random } = scope;
  const type = random.pick(scope.integers);
  const left = expression(scope, type, random.between(0, depth));
  const neighbour = binary(type, left, random.pick(["+", "-"]), literal(type, "1"));
  const right = random.pick([left, left, neighbour, operand(scope, type, depth)]);
  return binary("bool", left, random.pick(comparators), right);
}

/** Mostly of a stream with a copy that is a little longer or shorter, or no different. */
export function likeness(scope: Scope, depth = 1): Expression {
  const { random } = scope;
  const type = anyStream(scope);
  const [one, other] = random.several(2, 2, () => expression(scope, type, depth));
  const [left, right] = random.shuffled([
    one,
    random.pick([
      one,
      one,
      other,
      method(type, one, "chain", other),
      method(type, one, "consume", count(scope)),
    ]),
  ]);
  if (random.chance(35)) return method("bool", left, "starts_with", right);
  const last = random.chance(10) ? literal(type, "none") : right;
  const [first, second] = random.shuffled([left, last]);
  return binary("bool", first, random.pick(["==", "!="]), second);
}

function pipe(values: readonly Expression[], into: Expression): Expression {
  return { kind: "pipe", type: into.type, values, into };
}

function leaf(scope: Scope, type: Type): Expression {
  const { random } = scope;
  const known = visible(scope).filter((it) => it.type === type);
  if (known.length > 0 && random.chance(70)) return variable(random.pick(known));
  if (type === bytes) return random.chance(4) ? missingText : text(random);
  if (type === chunks) return method(type, text(random), "split", delimiter(random));
  if (isStream(type)) return threeOf(scope, itemOf(type));
  if (type === "bool") return literal(type, random.pick(["true", "false"]));
  if (type === "u8" && random.chance(60)) return letter(random);
  return type === "i32" ? number(scope, type) : pinned(type, number(scope, type));
}

/** Two of the items may come as a tuple, which is spread among the arguments. */
function threeOf(scope: Scope, type: Type): Expression {
  const [a, b, c] = scope.random.several(3, 3, () => operand(scope, type, 0));
  const isSpread = scope.random.chance(20);
  return streamOfThree(
    type,
    isSpread ? scope.random.shuffled([swapped(type, a, b), c]) : [a, b, c],
  );
}

/** Its value is `none` if the stream is too short. */
function item(scope: Scope, type: Type, depth: number): Expression {
  const stream = expression(scope, streamOf(type), depth);
  return scope.random.chance(50)
    ? method(type, stream, "next")
    : method(type, stream, "get", ...scope.random.several(0, 1, () => count(scope)));
}

function integerForms(scope: Scope, type: IntegerType, depth: number): Form[] {
  const { random } = scope;
  const same = () => expression(scope, type, depth);
  const length = () => method(type, expression(scope, anyStream(scope), depth), "len");
  return [
    ...[..."++--**/%"].map((sign) => () => binary(type, same(), sign, operand(scope, type, depth))),
    () => ({ kind: "unary", type, operator: "-", operand: same() }),
    () => item(scope, type, depth),
    () => {
      const digits = numeral(scope, type);
      return pinned(type, random.chance(50) ? digits : method(type, digits, "parse"));
    },
    ...(type === "u32" ? [length, length, length, length] : []),
  ];
}

function boolForms(scope: Scope, depth: number): Form[] {
  const { random } = scope;
  const type = "bool";
  const of = (wanted: Type) => expression(scope, wanted, depth);
  const equality = (left: Expression, right: Expression) =>
    binary(type, left, random.pick(["==", "!="]), right);
  const [compared, stream] = [anyType(scope), anyStream(scope)];
  return [
    () => comparison(scope, depth),
    () => comparison(scope, depth),
    () => binary(type, of(type), "&&", of(type)),
    () => binary(type, of(type), "||", of(type)),
    () => ({ kind: "unary", type, operator: "!", operand: of(type) }),
    () => equality(of(compared), of(compared)),
    () => equality(item(scope, itemOf(stream), depth), literal(itemOf(stream), "none")),
    () => method(type, of(stream), "eof"),
    () => likeness(scope, depth),
  ];
}

function streamForms(scope: Scope, type: StreamType, depth: number): Form[] {
  const { random } = scope;
  const same = () => expression(scope, type, depth);
  const rounds = () => u32(random.between(3, 7));
  return [
    () => method(type, same(), "consume", count(scope)),
    () => method(type, same(), "skip", count(scope)),
    () => method(type, same(), "chain", random.chance(10) ? literal(type, "none") : same()),
    () => pipe([same()], method(type, same(), "chain")),
    () => method(type, method(type, same(), "cycle"), "consume", rounds()),
    ...(type === bytes ? byteForms(scope, depth) : []),
    ...(type === chunks ? chunkForms(scope, depth) : []),
  ];
}

function byteForms(scope: Scope, depth: number): Form[] {
  return [
    () => method(bytes, expression(scope, scope.random.pick(scope.integers), depth), "ascii"),
    () => item(scope, bytes, depth),
    () => call(bytes, "SOURCES::stdin"),
  ];
}

function chunkForms(scope: Scope, depth: number): Form[] {
  const split = () =>
    method(
      chunks,
      expression(scope, bytes, depth),
      "split",
      noisy(scope, bytes, delimiter(scope.random)),
    );
  const pastName = (words: Expression) => method(chunks, words, "skip", u32(1));
  const rawArgs = call(bytes, "SOURCES::raw_args");
  return [
    split,
    split,
    () => pastName(call(chunks, "SOURCES::args")),
    () => pastName(method(chunks, rawArgs, "split", quoted(` ${marker} `))),
  ];
}
