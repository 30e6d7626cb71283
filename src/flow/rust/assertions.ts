/** `rassert!` and `rassert_eq!` give an `Err` with the message where `assert!` would panic. */
import { Invalid } from "../../base/errors.js";
import { textOf } from "../../base/source.js";
import { libraryData } from "../../rust/check/context.js";
import { checkFormat } from "../../rust/check/format.js";
import { choice, constant, call } from "../../rust/check/nodes.js";
import { checkAgainst, typeFromText, type MacroHandler } from "../../rust/extension.js";
import { success } from "../../rust-lib/std/result.js";
import type { Expression } from "../../rust/syntax/ast.js";
import { parse } from "../../rust/syntax/parse.js";
import { boolType } from "../../rust/types/type.js";

function resultAssertion(arity: 1 | 2): MacroHandler {
  return ({ tokens, inside, span }, cx) => {
    const args = parse("expressions", tokens, inside);
    if (args.length < arity) throw new Invalid("this macro needs more arguments", span);
    const [operands, format] = [args.slice(0, arity), args.slice(arity)];
    const [left, right] = operands;
    const condition: Expression = right
      ? { kind: "comparison", operator: "==", left, right, span }
      : left;
    const written = operands.map((it) => textOf(it.span).replace(/\s+/g, " ")).join(" == ");
    const message =
      format.length > 0
        ? checkFormat(format, span, cx)
        : constant(`assertion failed: \`${written}\``);
    const test = checkAgainst(condition, boolType, cx).node;
    const type = typeFromText("Result<(), String>", new Map(), cx, span);
    const [, err] = libraryData("Result", cx).variants;
    const failure = call({ kind: "constructor", variant: err, type }, [message], span);
    return { node: choice(test, constant(success), failure), type, span };
  };
}

export const assertionMacros: ReadonlyMap<string, MacroHandler> = new Map([
  ["rassert", resultAssertion(1)],
  ["rassert_eq", resultAssertion(2)],
]);
