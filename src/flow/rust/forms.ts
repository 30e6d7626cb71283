/** What an operator's code could print, read from its format strings. */
import type { Frame } from "../../rust/extension.js";
import type { Formatted } from "../../rust/ir/intrinsics.js";
import type { Node } from "../../rust/ir/tree.js";
import { known, type Type } from "../../rust/types/type.js";
import type { Form } from "../search/forms.js";
import { mayHaveEffects } from "./effects.js";
import type { TypedNode } from "./typing.js";

/** A form for each `print!`. Gives nothing if the code could have any other effect. */
export function formsOf(typed: TypedNode, host: Frame): Form[] | undefined {
  const forms: Form[] = [];
  const isExcused = (node: Node) => {
    const pieces = printedBy(node);
    if (pieces) forms.push(formOf(pieces));
    return pieces !== undefined || (node.kind === "local" && node.binding === typed.context);
  };
  return mayHaveEffects(typed, host, isExcused) ? undefined : forms;
}

function printedBy(node: Node): readonly (string | Formatted)[] | undefined {
  if (node.kind !== "intrinsic" || node.intrinsic.name !== "print") return undefined;
  const [text] = node.args;
  const isFormat = text.kind === "intrinsic" && node.intrinsic.stream === "stdout";
  return isFormat && text.intrinsic.name === "format" ? text.intrinsic.pieces : undefined;
}

function formOf(pieces: readonly (string | Formatted)[]): Form {
  const form = [""];
  for (const piece of pieces) {
    if (typeof piece === "string") {
      form[form.length - 1] += piece.split("\n")[0];
      if (piece.includes("\n")) break;
    } else {
      form.push("");
      if (!staysOnItsLine(piece)) break;
    }
  }
  return form;
}

function staysOnItsLine({ spec, width, shown }: Formatted): boolean {
  const isFlat = (type: Type): boolean => {
    const head = known(type);
    if (head.kind !== "named" || head.data?.own) return false;
    const name = head.name.replace(/.*::/, "");
    const isKnown = flatTypes.test(name) || (spec.trait === "Debug" && textTypes.test(name));
    return isKnown && head.args.every(isFlat);
  };
  return !spec.alternate && !width && shown !== undefined && isFlat(shown);
}

/** Each prints no line end unless one of its parameters does. A number is an array's length. */
const flatTypes =
  /^([iuf]\d+|[iu]size|bool|\d+|&|&mut|\(\)|\[;?\]|Option|Vec|(Hash|BTree)(Set|Map)|RandomState|TickInstant)$/;
/** `{:?}` escapes their line ends. */
const textTypes = /^(char|str|String)$/;
