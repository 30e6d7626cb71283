/** Breaks text into lines by Oppen's algorithm, with the margins of rustc's printer. */

/** A space, or the end of a line if what follows does not fit. */
interface Gap {
  readonly kind: "gap";
  /** Added to the indentation of the next line. */
  readonly offset: number;
  /** What ends the line if it is broken here. */
  readonly ending: string;
}

/** If it does not fit on the line, it breaks at all of its own gaps, or else only where it must. */
interface Group {
  readonly kind: "group";
  readonly indent: number;
  readonly breaksAll: boolean;
  readonly parts: Layout;
}

export type Layout = string | Gap | Group | readonly Layout[];

export const gap = (offset = 0, ending = ""): Layout => ({ kind: "gap", offset, ending });

export function filled(indent: number, ...parts: Layout[]): Layout {
  return { kind: "group", indent, breaksAll: false, parts };
}

export function stacked(indent: number, ...parts: Layout[]): Layout {
  return { kind: "group", indent, breaksAll: true, parts };
}

const margin = 78;

/** A line has this much room however far it is indented. */
const leastRoom = 60;

type Piece = string | Gap | Group | { readonly kind: "end" };

function piecesOf(it: Layout): Piece[] {
  if (typeof it === "string") return [it];
  if (!("kind" in it)) return it.flatMap(piecesOf);
  return it.kind === "gap" ? [it] : [it, ...piecesOf(it.parts), { kind: "end" }];
}

function widthOf(piece: Piece): number {
  if (typeof piece === "string") return new TextEncoder().encode(piece).length;
  return piece.kind === "gap" ? 1 : 0;
}

/** The room that each gap and group needs: its own, and that of the text which clings to its end. */
function needsOf(pieces: readonly Piece[]): number[] {
  const needs: number[] = [];
  const open: number[] = [];
  let total = 0;
  function settle(): void {
    for (let depth = 0; open.length > 0;) {
      const index = open[open.length - 1];
      const { kind } = pieces[index] as Exclude<Piece, string>;
      if (kind === "group" && depth === 0) return;
      open.pop();
      needs[index] += total;
      if (kind === "gap" && depth === 0) return;
      depth += kind === "end" ? 1 : kind === "group" ? -1 : 0;
    }
  }
  pieces.forEach((piece, i) => {
    needs.push(-total);
    if (typeof piece !== "string") {
      if (piece.kind === "gap") settle();
      open.push(i);
    }
    total += widthOf(piece);
  });
  settle();
  return needs;
}

export function laidOut(layout: Layout): string {
  const pieces = piecesOf(filled(0, layout));
  const needs = needsOf(pieces);
  const groups = [{ indent: 0, breaks: "none" }];
  let [text, room] = ["", margin];
  pieces.forEach((piece, i) => {
    const { indent, breaks } = groups[groups.length - 1];
    const fits = needs[i] <= room;
    if (typeof piece === "string") [text, room] = [text + piece, room - widthOf(piece)];
    else if (piece.kind === "end") groups.pop();
    else if (piece.kind === "group") {
      const how = piece.breaksAll ? "all" : "some";
      groups.push(
        fits ? { indent, breaks: "none" } : { indent: indent + piece.indent, breaks: how },
      );
    } else if (breaks === "none" || (breaks === "some" && fits))
      [text, room] = [`${text} `, room - 1];
    else {
      const start = indent + piece.offset;
      text += `${piece.ending}\n${" ".repeat(start)}`;
      room = Math.max(margin - start, leastRoom);
    }
  });
  return text;
}
