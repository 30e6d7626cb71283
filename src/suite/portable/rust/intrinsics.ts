/** The operations of Rust's own that expressions can stand for. */
import type { Formatted, Intrinsic } from "../../../rust/ir/intrinsics.js";
import { orderMethods } from "../../../rust/runtime/compare.js";
import { isIntegerName } from "../../../rust/types/scalars.js";
import { nameOf, withoutReferences } from "../../../rust/types/type.js";
import type { Operation } from "../form.js";
import { unfit } from "./layouts.js";
import { constant, DeadPath, formulaOf, list, operation, type Symbolic } from "./symbols.js";

const arithmetic: Readonly<Record<string, Operation | undefined>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "rem",
};

export function intrinsicOf(intrinsic: Intrinsic, args: readonly Symbolic[]): Symbolic {
  switch (intrinsic.name) {
    case "arithmetic": {
      const { operator, scalar } = intrinsic;
      const form = isIntegerName(scalar) ? arithmetic[operator] : undefined;
      if (form) return operation(form, ...args);
      return bitsOf(operator, scalar, args) ?? unfit(`\`${operator}\` on \`${scalar}\``);
    }
    case "negate": {
      const operand = formulaOf(args[0]);
      if (operand[0] === "const") return constant(0 - Number(operand[1]));
      return operation("sub", constant(0), operand);
    }
    case "not":
      return intrinsic.scalar === "bool" ? operation("not", ...args) : unfit("`!` on an integer");
    case "cast":
      return isIntegerName(intrinsic.scalar) ? asInteger(args[0]) : unfit("this cast");
    case "equal":
      return operation("eq", ...args);
    case "compare":
      return operation(orderMethods[intrinsic.operator], ...args);
    case "tuple":
    case "array":
      return list(...args);
    case "repeat":
      return operation("repeat", ...args);
    case "pointee":
      return args[0];
    case "format":
      return textOf(intrinsic.pieces, args);
    case "panic":
    case "failComparison":
    case "refuted":
      throw new DeadPath();
    case "print":
      return unfit("printing outside `for_each` and `inspect`");
    default:
      return unfit("this operation");
  }
}

/** With no sign, a fixed shift to the right is a division, and a mask of the low bits a remainder. */
function bitsOf(operator: string, scalar: string, [a, b]: readonly Symbolic[]) {
  const [form, n] = formulaOf(b);
  if (!scalar.startsWith("u") || form !== "const" || typeof n !== "number") return undefined;
  if (operator === ">>" && n < 53) return operation("div", a, constant(2 ** n));
  const isMask = operator === "&" && /^1{1,52}$/.test(n.toString(2));
  return isMask ? operation("rem", a, constant(n + 1)) : undefined;
}

/** A cast that changes an integer changes the result, and the exporter then finds that out. */
function asInteger(value: Symbolic): Symbolic {
  const [form, first] = formulaOf(value);
  if (typeof first === "boolean") return constant(Number(first));
  const isTest = ["eq", "ne", "lt", "le", "gt", "ge", "not"].includes(form);
  return isTest ? operation("if", value, constant(1), constant(0)) : value;
}

/** What `text` cannot spell is refused only if it is used, as a panic's message is not. */
function textOf(pieces: readonly (string | Formatted)[], args: readonly Symbolic[]): Symbolic {
  if (!pieces.every(isPlain)) return () => unfit("this format");
  const parts = pieces.map((it) => (typeof it === "string" ? constant(it) : args[it.argument]));
  return operation("text", ...parts);
}

function isPlain(piece: string | Formatted): boolean {
  if (typeof piece === "string") return true;
  const { spec, shown, width = spec.width, precision = spec.precision } = piece;
  const type = (shown && nameOf(withoutReferences(shown))) ?? "";
  const isText = spec.trait === "Display" && /^(str|char|.*::String)$/.test(type);
  const isNumber = ["Display", "Debug"].includes(spec.trait) && isIntegerName(type) && !spec.plus;
  return (isText || isNumber) && width === undefined && precision === undefined;
}
