/** Syntax trees as compact JSON: an object is its shape's number and its values, with no keys. */
import type { Source, Span } from "../core/source.js";
import type { Expansion } from "../rust/syntax/hygiene.js";

export type Packed = string | number | boolean | null | readonly Packed[];

export interface Tables {
  /** The keys of each shape. */
  readonly shapes: string[];
  readonly sources: readonly Source[];
}

/** The tags of what has no shape. */
const [list, bigint, place] = [-1, -2, -3];

export function pack(tree: unknown, tables: Tables): Packed {
  if (typeof tree === "bigint") return [bigint, String(tree)];
  if (typeof tree !== "object" || tree === null) return tree as Packed;
  if (Array.isArray(tree)) return [list, ...tree.map((part) => pack(part, tables))];
  if ("source" in tree) return packSpan(tree as Span, tables);
  // Every macro of the pages is expanded already, so no token needs to know of them.
  const entries = Object.entries(tree).filter(([key, it]) => it !== undefined && key !== "macros");
  const shape = entries.map(([key]) => key).join(" ");
  if (!tables.shapes.includes(shape)) tables.shapes.push(shape);
  return [tables.shapes.indexOf(shape), ...entries.map(([, part]) => pack(part, tables))];
}

function packSpan(span: Span & { marks?: readonly Expansion[] }, { sources }: Tables): Packed {
  const page = sources.findIndex(({ name }) => name === span.source.name);
  const marks = (span.marks ?? []).map(({ id, definition }) => [id, definition]);
  return [place, Math.max(0, page), span.start, ...marks];
}

export function unpacker({ shapes, sources }: Tables): (packed: Packed) => unknown {
  const keysOf = shapes.map((shape) => shape.split(" "));

  function unpack(packed: Packed): unknown {
    if (typeof packed !== "object" || packed === null) return packed;
    const tag = packed[0] as number;
    if (tag === place) return unpackSpan(packed as PackedSpan);
    if (tag === list) return packed.slice(1).map(unpack);
    if (tag === bigint) return BigInt(packed[1] as string);
    const tree: Record<string, unknown> = {};
    for (let i = 1; i < packed.length; i++) tree[keysOf[tag][i - 1]] = unpack(packed[i]);
    return tree;
  }

  function unpackSpan([, page, start, ...marks]: PackedSpan) {
    const span = { source: sources[page], start, end: start };
    if (marks.length === 0) return span;
    return { ...span, marks: marks.map(([id, definition]) => ({ id, definition, call: span })) };
  }

  return unpack;
}

type PackedSpan = [tag: number, page: number, start: number, ...marks: [number, number][]];
