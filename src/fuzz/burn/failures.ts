/** A last step that meets a run-time error, and then has a line that must not be printed. */
import { expression, noisy } from "./expressions.js";
import { fileSink } from "./files.js";
import { knot } from "./functions.js";
import { quoted, rangeOf, text } from "./literals.js";
import { pinned, streamOfThree } from "./prelude.js";
import type { Growth, Scope } from "./scope.js";
import {
  binary,
  bytes,
  chunks,
  integerTypes,
  literal,
  method,
  stdout,
  u32,
  when,
  write,
} from "./sketch.js";
import type { Expression, Statement, Type } from "./sketch.js";
import { print } from "./statements.js";

const notNumbers = ["", " ", "1x", "x1", "1 2", "+", "+-1", "- 1", "1_0", "0x1", "1.0", "1\\n2"];

const evaluating = (value: Expression): Statement => ({ kind: "evaluate", value });

export function failing(scope: Scope): Growth {
  const { random } = scope;
  const faults = [
    misusedNone,
    misusedNone,
    misusedNone,
    badNumber,
    badNumber,
    zeroDivisor,
    zeroDivisor,
    other,
    other,
  ];
  const growth = random.chance(8)
    ? knot(scope, (itself) => [evaluating(method("u32", itself, "len"))])
    : { statements: [random.pick(faults)(scope)] };
  const after = print(scope, bytes, quoted("unreachable"));
  return { ...growth, statements: [...growth.statements, ...after] };
}

/** A `none` of a type that inference can see. */
function missing(type: Type): Expression {
  if (type === "u8") return method(type, quoted(""), "next");
  const item = literal(type, type === "bool" ? "true" : "0");
  return method(type, streamOfThree(type, [item, item, item]), "get", u32(3));
}

function misusedNone(scope: Scope): Statement {
  const { random } = scope;
  const type = random.pick(scope.integers);
  // The other operand is evaluated before the error.
  const operands = (of: Type) =>
    random.shuffled([missing(of), noisy(scope, of, expression(scope, of, 0), 50)]);
  const [[a, b], [p, q]] = [operands(type), operands("bool")];
  const counting = (name: string, gives: Type) =>
    evaluating(method(gives, text(random), name, missing("u32")));
  return random.pick<Statement>([
    evaluating(binary(type, a, random.pick([..."+-*/%"]), b)),
    evaluating(binary("bool", a, random.pick(["<", "<=", ">", ">="]), b)),
    evaluating(binary("bool", p, random.pick(["&&", "||"]), q)),
    evaluating({ kind: "unary", type, operator: "-", operand: missing(type) }),
    evaluating({ kind: "unary", type: "bool", operator: "!", operand: missing("bool") }),
    evaluating(method(bytes, missing(type), "ascii")),
    random.pick([counting("get", "u8"), counting("consume", bytes), counting("skip", bytes)]),
    when(missing("bool"), write(quoted("?"), stdout)),
  ]);
}

function badNumber({ random, integers }: Scope): Statement {
  const type = random.pick(integers);
  const { min, max } = rangeOf(type);
  const digits = quoted(
    String(
      random.pick(
        random.chance(30) ? [min - 1n, max + 1n] : (notNumbers as readonly (string | bigint)[]),
      ),
    ),
  );
  return evaluating(pinned(type, random.chance(50) ? digits : method(type, digits, "parse")));
}

function zeroDivisor(scope: Scope): Statement {
  const type = scope.random.pick(integerTypes);
  const sign = scope.random.pick(["/", "%"]);
  return evaluating(binary(type, expression(scope, type, 0), sign, literal(type, "0")));
}

function other({ random }: Scope): Statement {
  const [one, zero] = ["1", "0"].map((digit) => literal("i32", digit));
  return random.pick<Statement>([
    { kind: "assert", value: binary("bool", one, "<=", zero) },
    evaluating(method(chunks, text(random), "split", quoted(""))),
    write(text(random), fileSink("")),
  ]);
}
