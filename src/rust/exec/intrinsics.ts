/** What each of the language's intrinsics does. */
import { Invalid, Panic } from "../../base/errors.js";
import { checkLimit } from "../../base/limits.js";
import { Compound, sameTerm } from "../../datalog/term.js";
import type { Formatted, Intrinsic } from "../ir/intrinsics.js";
import { compare, isOrderedBy } from "../runtime/compare.js";
import { dropEach, madeInTurn } from "../runtime/drop.js";
import { FormatArguments, type Piece } from "../runtime/format-arguments.js";
import { debugSpec, format } from "../runtime/formatter.js";
import { calculate, cast, negate, not } from "../runtime/numbers.js";
import { Printer } from "../runtime/printer.js";
import { Rope } from "../runtime/rope.js";
import { overflowsCapacity } from "./capacity.js";
import { panic, pointee, Sequence, unit, type Value } from "../runtime/value.js";
import { withoutReferences, type Type } from "../types/type.js";
import { cloner, same } from "./derived.js";
import { erase } from "./erase.js";
import type { Frame } from "./frame.js";

export function perform(intrinsic: Intrinsic, args: readonly Value[], frame: Frame): Value {
  switch (intrinsic.name) {
    case "arithmetic":
      return calculate(intrinsic.operator, intrinsic.scalar, args[0], args[1]);
    case "equal":
      return sameTerm(args[0], args[1]);
    case "compare":
      return isOrderedBy(intrinsic.operator, compare(args[0], args[1]));
    case "negate":
      return negate(intrinsic.scalar)(args[0]);
    case "not":
      return not(intrinsic.scalar)(args[0]);
    case "cast":
      return cast(args[0], intrinsic.scalar);
    case "tuple":
      return new Compound("", args);
    case "array":
      return new Sequence(args);
    case "repeat":
      return repeat(args[0], args[1] as bigint, intrinsic.item, frame);
    case "erase":
      return erase(args[0], intrinsic, frame);
    case "pointee":
      return pointee(args[0]);
    case "format": {
      const made = new FormatArguments(intrinsic.pieces.map((it) => pieceOf(it, args, frame)));
      return intrinsic.lazy ? made : made.text(frame.run.limits);
    }
    case "print":
      (args[0] as FormatArguments).writeAll(new Printer(frame.run, intrinsic.stream));
      return unit;
    case "forgo":
      frame.run.choices.forgo?.(intrinsic.about);
      return unit;
    case "panic":
      throw new Panic(`${intrinsic.prefix}${args[0] ?? ""}`, undefined, [], intrinsic.payload);
    case "failComparison":
      return failComparison(intrinsic.operator, args, frame);
    case "refuted":
      throw new Invalid("the value does not match the pattern of this `let`");
  }
}

/** The last item is the original, and the others are its clones. */
function repeat(original: Value, count: bigint, type: Type, frame: Frame): Sequence {
  if (overflowsCapacity(count, () => frame.concrete(type), frame.instance.machine))
    panic("capacity overflow");
  const length = Number(count);
  checkLimit(frame.run.limits, "size", length);
  const drop = frame.glue(type)?.drop;
  if (length === 0) drop?.(original);
  const clone = cloner(frame.concrete(type), frame.instance.machine);
  if (clone === same) return new Sequence(Rope.of([original]).repeat(length));
  return new Sequence(
    madeInTurn(
      length,
      (i) => (i + 1 < length ? clone(original) : original),
      (made) => dropEach([original, ...made], drop),
    ),
  );
}

function pieceOf(piece: string | Formatted, args: readonly Value[], frame: Frame): Piece {
  if (typeof piece === "string") return piece;
  return { value: args[piece.argument], spec: specOf(piece, args), type: typeOf(piece, frame) };
}

function specOf({ spec, width, precision }: Formatted, args: readonly Value[]) {
  return width || precision
    ? { ...spec, width: countOf(width, args), precision: countOf(precision, args) }
    : spec;
}

function typeOf({ type }: Formatted, frame: Frame): Type | undefined {
  return type && frame.concrete(withoutReferences(type));
}

function countOf(count: Formatted["width"], args: readonly Value[]): number | undefined {
  if (!count || "fixed" in count) return count?.fixed;
  const given = Number(args[count.argument]);
  return given > 0xffff ? panic("Formatting argument out of range") : given;
}

export function failComparison(
  operator: string,
  [left, right, message]: readonly Value[],
  { run }: Pick<Frame, "run">,
): never {
  const show = (side: Value) => format(side, debugSpec, run.limits);
  return panic(
    `assertion \`left ${operator} right\` failed${message === undefined ? "" : `: ${message}`}\n` +
      `  left: ${show(left)}\n right: ${show(right)}`,
    "String",
  );
}
