/** A generated program, as a tree of text. */
import { withEach, withField, withoutRuns } from "../cuts.js";
import { plainest } from "./literals.js";
import { preludeFor } from "./prelude.js";
import { matches, type Type } from "./types.js";

/** An expression, or without a type a statement. */
export interface Piece {
  readonly type?: Type;
  readonly features: readonly string[];
  readonly parts: readonly Part[];
}

export interface Block {
  readonly statements: readonly Piece[];
}

export type Part = string | Piece | Block;

/** rustc refuses a program if it can see that an operation will panic. */
const allowance = "#[allow(arithmetic_overflow, unconditional_panic)]";

export function render(body: Block): string {
  const main = `${allowance}\nfn main() {${textOf(body)}}\n`;
  return preludeFor(main) + main;
}

function textOf(part: Part): string {
  if (typeof part === "string") return part;
  if ("parts" in part) return part.parts.map(textOf).join("");
  const lines = part.statements.map((statement) => `\n${textOf(statement)}`).join("");
  return `${lines.replaceAll("\n", "\n    ")}\n`;
}

function piecesIn(part: Part): Piece[] {
  if (typeof part === "string") return [];
  return "parts" in part
    ? [part, ...part.parts.flatMap(piecesIn)]
    : part.statements.flatMap(piecesIn);
}

export function featuresOf(body: Block): string[] {
  return [...new Set(piecesIn(body).flatMap(({ features }) => features))].sort();
}

/** A cut may leave a name undeclared or a value moved. The oracle or rustc then turns it down. */
export function cutsOf(block: Block): Block[] {
  return withField(block, "statements", (statements) => [
    ...withoutRuns(statements),
    ...statements.flatMap((statement, index) =>
      standIns(statement).map((inner) => statements.toSpliced(index, 1, ...inner)),
    ),
    ...withEach(statements, cutsOfPiece),
  ]);
}

/** In place of a statement: one of its blocks, or a statement that prints one of its values. */
function standIns({ parts }: Piece): (readonly Piece[])[] {
  return parts.flatMap((part) => {
    if (typeof part === "string") return [];
    if ("statements" in part) return [part.statements];
    return [...standIns(part), [{ features: [], parts: ['println!("{:?}", ', part, ");"] }]];
  });
}

function cutsOfPiece(piece: Piece): Piece[] {
  const inside = withField(piece, "parts", (parts) => withEach(parts, cutsOfPart));
  const { type } = piece;
  if (!type) return inside;
  const alike = piece.parts.flatMap(piecesIn).filter((it) => it.type && matches(type, it.type));
  return [{ type, features: [], parts: [plainest(type)] }, ...alike, ...inside];
}

function cutsOfPart(part: Part): Part[] {
  if (typeof part === "string") return [];
  return "parts" in part ? cutsOfPiece(part) : cutsOf(part);
}
