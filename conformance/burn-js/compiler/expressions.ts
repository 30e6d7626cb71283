// Expressions as JavaScript. `none` is undefined, and only 64-bit integers are BigInts.
import type * as burn from "../../../src/burn/check/tree.js";
import { canPause, type Frame } from "./frame.js";

type ExpressionOf<Kind> = Extract<burn.Expression, { kind: Kind }>;

export function expression(node: burn.Expression, frame: Frame): string {
  const code = (operand: burn.Expression) => expression(operand, frame);
  switch (node.kind) {
    case "integer":
      return integer(node.value, node.type);
    case "bool":
      return String(node.value);
    case "string":
      return `new rt.Stream([${node.bytes}])`;
    case "none":
      return "undefined";
    case "variable":
      return `v${node.slot}`;
    case "not":
      return `(!${condition(node.operand, frame)})`;
    case "negate":
      return wrapped(`-rt.some(${code(node.operand)})`, node.type);
    case "arithmetic":
      return binary(node, frame, (left, right) => arithmetic(node, left, right));
    case "order":
      return binary(node, frame, (left, right) => `${left} ${node.operator} ${right}`);
    case "equality":
      return equality(node, code(node.left), code(node.right));
    case "logical":
      return `(${condition(node.left, frame)} ${node.operator} ${condition(node.right, frame)})`;
    case "parse":
      return parsed(code(node.operand), node.type);
    case "method":
      return method(node.name, code(node.receiver), node.args.map(code));
    case "call":
    case "builtin":
      return call(node, frame);
  }
}

export function condition(node: burn.Expression, frame: Frame): string {
  return `rt.some(${expression(node, frame)})`;
}

/** The values with commas between them. */
export function list(values: burn.Values, frame: Frame): string {
  const isTuple = (node: burn.Expression) => "outputCount" in node && node.outputCount > 1;
  return values.map((node) => (isTuple(node) ? "..." : "") + expression(node, frame)).join();
}

export function integer(value: bigint, { bits }: burn.IntegerType): string {
  return `(${value}${bits === 64 ? "n" : ""})`;
}

function wrapped(code: string, { bits, signed }: burn.IntegerType): string {
  if (bits === 64) return `BigInt.${signed ? "asIntN" : "asUintN"}(64, ${code})`;
  return `((${code}) << ${32 - bits} ${signed ? ">>" : ">>>"} ${32 - bits})`;
}

/** Both operands are evaluated before either is refused for being `none`. */
function binary(
  node: ExpressionOf<"arithmetic" | "order">,
  frame: Frame,
  combine: (left: string, right: string) => string,
): string {
  const [left, right] = [frame.temporary(), frame.temporary()];
  const first = `${left} = ${expression(node.left, frame)}`;
  const second = `${right} = ${expression(node.right, frame)}`;
  return `(${first}, ${second}, ${combine(`rt.some(${left})`, `rt.some(${right})`)})`;
}

function arithmetic(node: ExpressionOf<"arithmetic">, left: string, right: string): string {
  const { operator, type } = node;
  // A product of two 32-bit integers does not fit in a double.
  if (operator === "*" && type.bits < 64) return wrapped(`Math.imul(${left}, ${right})`, type);
  const divides = operator === "/" || operator === "%";
  return wrapped(`${left} ${operator} ${divides ? `rt.divisor(${right})` : right}`, type);
}

function equality(node: ExpressionOf<"equality">, left: string, right: string): string {
  const same =
    node.type.kind === "stream" ? `rt.equals(${left}, ${right})` : `${left} === ${right}`;
  return node.operator === "==" ? `(${same})` : `(!(${same}))`;
}

function parsed(text: string, { bits, signed }: burn.IntegerType): string {
  return `rt.parse(${text}, ${bits}, ${signed})`;
}

function method(name: burn.MethodName, receiver: string, args: readonly string[]): string {
  if (name === "ascii") return `rt.ascii(${receiver})`;
  return `rt.methods.${name}(${[`rt.stream(${receiver})`, ...args]})`;
}

function call(node: burn.Call, frame: Frame): string {
  const name = node.kind === "call" ? `f${node.callee}` : `rt.builtins["${node.name}"]`;
  const code = application(name, node, frame);
  if (node.kind === "builtin") return code;
  const callee = frame.functions[node.callee];
  return canPause(callee) && !callee.isLazy ? frame.await(code) : code;
}

function application(name: string, { values, bindings }: burn.Arguments, frame: Frame): string {
  const isDirect = bindings.every(({ from, parse }, index) => from === index && !parse);
  if (isDirect) return `${name}(${list(values, frame)})`;
  const found = frame.temporary();
  const args = bindings.map(({ from, parse }) =>
    parse ? parsed(`${found}[${from}]`, parse) : `${found}[${from}]`,
  );
  return `(${found} = [${list(values, frame)}], ${name}(${args}))`;
}
