import { Invalid } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type * as ast from "../syntax/ast.js";
import { checkCall, checkPipe } from "./calls.js";
import type { Context } from "./context.js";
import { expectType, type Later, type Typed } from "./inference.js";
import type { Expression, Values } from "./tree.js";
import {
  bool,
  bytes,
  closed,
  closedInteger,
  fits,
  u8,
  unknownInteger,
  unknownType,
  type OpenType,
} from "./types.js";

/** An expression that gives exactly one value. */
export interface Single extends Typed {
  readonly build: Later<Expression>;
}

/** Expressions that give any number of values. */
export interface Several {
  readonly values: readonly Typed[];
  readonly build: Later<Values>;
}

export function concatenated(parts: readonly Several[]): Several {
  return {
    values: parts.flatMap(({ values }) => values),
    build: () => parts.flatMap(({ build }) => build()),
  };
}

/** A tuple, or a call with several outputs, adds all its values to the list that it stands in. */
export function checkList(nodes: readonly ast.Expression[], context: Context): Several {
  return concatenated(
    nodes.map((node) => {
      const part = checkSeveral(node, context);
      if (part.values.length === 0) throw new Invalid("this call gives no value", node.span);
      return part;
    }),
  );
}

export function checkSeveral(node: ast.Expression, context: Context): Several {
  switch (node.kind) {
    case "tuple":
      return checkList(node.items, context);
    case "call":
    case "method":
      return checkCall(node, context);
    case "arrow":
      return checkPipe(node, context);
    default: {
      const single = checkSingle(node, context);
      return { values: [single], build: () => [single.build()] };
    }
  }
}

export function checkAs(type: OpenType, node: ast.Expression, context: Context): Later<Expression> {
  const single = checkSingle(node, context);
  expectType(single, type);
  return single.build;
}

function checkSingle(node: ast.Expression, context: Context): Single {
  const { span } = node;
  switch (node.kind) {
    case "integer":
      return checkInteger(node.value, unknownInteger(), span);
    case "byte":
      return checkInteger(node.value, u8, span);
    case "string":
      return { type: bytes, span, build: () => node };
    case "bool":
      return { type: bool, span, build: () => node };
    case "none":
      return { type: unknownType(), span, build: () => node };
    case "placeholder":
      throw new Invalid("`_` is not a value: it marks an argument that `->` fills", span);
    case "variable": {
      const { slot, type } = context.variable(node.name);
      return { type, span, build: () => ({ kind: "variable", slot, span }) };
    }
    case "not": {
      const operand = checkAs(bool, node.operand, context);
      return { type: bool, span, build: () => ({ kind: "not", operand: operand(), span }) };
    }
    case "negate":
      return checkNegation(node, context);
    case "binary":
      return checkBinary(node, context);
    case "tuple":
    case "call":
    case "method":
    case "arrow":
      return onlyOf(checkList([node], context), span);
  }
}

function onlyOf({ values, build }: Several, span: Span): Single {
  if (values.length > 1) throw new Invalid(`expected 1 value, found ${values.length}`, span);
  return { ...values[0], build: () => build()[0] };
}

function checkInteger(value: bigint, open: OpenType, span: Span): Single {
  const build = (): Expression => {
    const type = closedInteger(open);
    if (!fits(value, type)) throw new Invalid(`${value} does not fit in \`${type.name}\``, span);
    return { kind: "integer", value, type, span };
  };
  return { type: open, span, build };
}

function checkNegation(node: ast.ExpressionOf<"negate">, context: Context): Single {
  const { span } = node;
  const type = unknownInteger();
  const operand = checkAs(type, node.operand, context);
  return {
    type,
    span,
    build: () => ({ kind: "negate", operand: operand(), type: closedInteger(type), span }),
  };
}

/** Both operands have one type. */
function checkBinary(node: ast.ExpressionOf<"binary">, context: Context): Single {
  const { operator, span } = node;
  const operandsOf = (type: OpenType) => {
    const left = checkAs(type, node.left, context);
    const right = checkAs(type, node.right, context);
    return () => ({ left: left(), right: right(), span });
  };
  switch (operator) {
    case "&&":
    case "||": {
      const operands = operandsOf(bool);
      return { type: bool, span, build: () => ({ kind: "logical", operator, ...operands() }) };
    }
    case "==":
    case "!=": {
      const type = unknownType();
      const operands = operandsOf(type);
      const build = (): Expression => ({
        kind: "equality",
        operator,
        type: closed(type),
        ...operands(),
      });
      return { type: bool, span, build };
    }
    case "<":
    case ">":
    case "<=":
    case ">=": {
      const operands = operandsOf(unknownInteger());
      return { type: bool, span, build: () => ({ kind: "order", operator, ...operands() }) };
    }
    default: {
      const type = unknownInteger();
      const operands = operandsOf(type);
      const build = (): Expression => ({
        kind: "arithmetic",
        operator,
        type: closedInteger(type),
        ...operands(),
      });
      return { type, span, build };
    }
  }
}
