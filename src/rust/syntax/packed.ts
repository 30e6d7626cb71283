/** Syntax trees as compact JSON: an object is its shape's number and its values, with no keys. */
import { once } from "../../base/once.js";
import type { Source, Span } from "../../base/source.js";
import type { Expansion } from "./hygiene.js";

export type Packed = string | number | boolean | null | readonly Packed[];

export interface Tables {
  /** The keys of each shape. */
  readonly shapes: string[][];
  readonly sources: readonly Source[];
}

/** The tags of what has no shape. */
const [list, bigint, place, deferred] = [-1, -2, -3, -4];

export function pack(tree: unknown, tables: Tables): Packed {
  if (typeof tree === "bigint") return [bigint, String(tree)];
  if (typeof tree !== "object" || tree === null) return tree as Packed;
  if (Array.isArray(tree)) return [list, ...tree.map((part) => pack(part, tables))];
  if ("source" in tree) return packSpan(tree as Span, tables);
  const isDeferred = "public" in tree && ("parameters" in tree || "self" in tree);
  return isDeferred ? packDeferred(tree, tables) : packObject(tree, tables);
}

function packObject(tree: object, tables: Tables): Packed {
  // Every macro is expanded already, so no token needs to know of them.
  const entries = Object.entries(tree).filter(([key, it]) => it !== undefined && key !== "macros");
  const keys = entries.map(([key]) => key);
  const isShape = (shape: readonly string[]) =>
    shape.length === keys.length && shape.every((key, i) => key === keys[i]);
  if (!tables.shapes.some(isShape)) tables.shapes.push(keys);
  return [tables.shapes.findIndex(isShape), ...entries.map(([, part]) => pack(part, tables))];
}

/** Most functions and impls are never used, so these parts of them stay text until one is read. */
const deferredKeys = ["generics", "parameters", "result", "async", "body", "self"];

function packDeferred(item: object, tables: Tables): Packed {
  const [head, rest] = [false, true].map((isDeferred) => {
    const parts = Object.entries(item).filter(([key]) => deferredKeys.includes(key) === isDeferred);
    return packObject(Object.fromEntries(parts), tables);
  });
  return [deferred, head, JSON.stringify(rest)];
}

const deferredParts = {};
for (const key of deferredKeys) {
  Object.defineProperty(deferredParts, key, {
    get(this: { rest(): Record<string, unknown> }) {
      return this.rest()[key];
    },
  });
}

function packSpan(span: Span & { marks?: readonly Expansion[] }, { sources }: Tables): Packed {
  const page = sources.findIndex(({ name }) => name === span.source.name);
  const marks = (span.marks ?? []).map(({ id, definition }) => [id, definition]);
  return [place, Math.max(0, page), span.start, ...marks];
}

export function unpacker({ shapes, sources }: Tables): (packed: Packed) => unknown {
  function unpack(packed: Packed): unknown {
    if (typeof packed !== "object" || packed === null) return packed;
    const tag = packed[0] as number;
    if (tag === place) return unpackSpan(packed as PackedSpan);
    if (tag === deferred) return unpackDeferred(packed[1], packed[2] as string);
    if (tag === list) return packed.slice(1).map(unpack);
    if (tag === bigint) return BigInt(packed[1] as string);
    const tree: Record<string, unknown> = {};
    for (let i = 1; i < packed.length; i++) tree[shapes[tag][i - 1]] = unpack(packed[i]);
    return tree;
  }

  function unpackDeferred(head: Packed, json: string): unknown {
    const rest = once(() => unpack(JSON.parse(json)));
    return Object.assign(Object.create(deferredParts), unpack(head), { rest });
  }

  function unpackSpan([, page, start, ...marks]: PackedSpan) {
    const span = { source: sources[page], start, end: start };
    if (marks.length === 0) return span;
    return { ...span, marks: marks.map(([id, definition]) => ({ id, definition, call: span })) };
  }

  return unpack;
}

type PackedSpan = [tag: number, page: number, start: number, ...marks: [number, number][]];
