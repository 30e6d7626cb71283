import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";

export const formatTraits = [
  "Display",
  "Debug",
  "LowerHex",
  "UpperHex",
  "Binary",
  "Octal",
  "LowerExp",
  "UpperExp",
] as const;

export interface FormatSpec {
  trait: (typeof formatTraits)[number];
  fill: string;
  align?: "<" | "^" | ">";
  plus: boolean;
  minus?: boolean;
  alternate: boolean;
  zero: boolean;
  width?: number;
  precision?: number;
  debugHex?: "x" | "X";
}

/** An argument of a format string, by position or by name. */
export type Reference = number | string;

/** A width or a precision: written out, or taken from an argument. */
export type Count<Argument = Reference> =
  { readonly fixed: number } | { readonly argument: Argument };

export interface Placeholder {
  readonly argument: Reference;
  readonly spec: FormatSpec;
  readonly width?: Count;
  readonly precision?: Count;
}

const name = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const count = String.raw`(?:\d+|${name})\$|\d+`;
const placeholder = new RegExp(
  String.raw`^(?<argument>\d+|${name})?\s*(?::(?:(?<fill>.)?(?<align>[<^>]))?(?<sign>[+-])?(?<alternate>#)?` +
    String.raw`(?<zero>0(?!\$))?(?<width>${count})?(?:\.(?<precision>\*|${count}))?(?<kind>[xX]?\?|[xXobeEp])?)?\s*$`,
  "su",
);

const traits = new Map<string | undefined, FormatSpec["trait"]>([
  [undefined, "Display"],
  ["?", "Debug"],
  ["x?", "Debug"],
  ["X?", "Debug"],
  ["x", "LowerHex"],
  ["X", "UpperHex"],
  ["o", "Octal"],
  ["b", "Binary"],
  ["e", "LowerExp"],
  ["E", "UpperExp"],
]);

/** Splits a format string into its text and its placeholders. */
export function parseFormatString(text: string, span: Span): (string | Placeholder)[] {
  let position = 0;
  const next = () => position++;
  return [...text.matchAll(/\{\{|\}\}|\{(?:[^{}]|[{}](?=[<^>]))*\}|[^{}]+|./gsu)].map(([piece]) => {
    if (piece === "{{" || piece === "}}") return piece[0];
    if (!/^[{}]/.test(piece)) return piece;
    const parts = piece.length > 1 ? placeholder.exec(piece.slice(1, -1))?.groups : undefined;
    if (!parts) throw new Invalid(`\`${piece}\` is not valid in a format string`, span);
    return placeholderOf(parts, next, span);
  });
}

function placeholderOf(
  parts: Partial<Record<string, string>>,
  next: () => number,
  span: Span,
): Placeholder {
  const { fill = " ", align, sign, alternate, zero, kind } = parts;
  const trait = traits.get(kind);
  if (!trait) throw new Unsupported("printing an address is not supported", span);
  const debugHex = kind === "x?" ? "x" : kind === "X?" ? "X" : undefined;
  const flags = { plus: sign === "+", minus: sign === "-", alternate: !!alternate, zero: !!zero };
  const spec: FormatSpec = { trait, fill, align: align as FormatSpec["align"], debugHex, ...flags };
  // `.*` takes its argument before the value takes its own.
  const precision = parts.precision === "*" ? { argument: next() } : countOf(parts.precision);
  return {
    argument: parts.argument ? referenceOf(parts.argument) : next(),
    spec,
    width: countOf(parts.width),
    precision,
  };
}

function countOf(text: string | undefined): Count | undefined {
  if (text === undefined) return undefined;
  return text.endsWith("$")
    ? { argument: referenceOf(text.slice(0, -1)) }
    : { fixed: Number(text) };
}

function referenceOf(text: string): Reference {
  return /^\d/.test(text) ? Number(text) : text;
}
