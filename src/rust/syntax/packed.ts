/** Syntax trees as compact JSON: an object is its shape's number and its values, with no keys. */
import { once } from "../../base/once.js";
import type { Source, Span } from "../../base/source.js";
import type { Expansion } from "./hygiene.js";

export type Packed = string | number | boolean | null | readonly Packed[];

export interface Tables {
  /** The keys of each shape. */
  readonly shapes: string[][];
  readonly sources: readonly Source[];
  /** Where the JSON of deferred parts is kept, by number. Without this, nothing is deferred. */
  readonly lines?: string[];
}

/** The tags of what has no shape. */
const [list, bigint, place, deferred] = [-1, -2, -3, -4];

export function pack(tree: unknown, tables: Tables): Packed {
  if (typeof tree === "bigint") return [bigint, String(tree)];
  if (typeof tree !== "object" || tree === null) return tree as Packed;
  if (Array.isArray(tree)) return [list, ...tree.map((part) => pack(part, tables))];
  if ("source" in tree) return packSpan(tree as Span, tables);
  const isDeferred = tables.lines && "public" in tree && ("parameters" in tree || "self" in tree);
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
  return [deferred, head, lineOf(rest, tables)];
}

/** Adds a value's JSON to the lines, unless it is there, and gives its number. */
export function lineOf(value: unknown, { lines = [] }: Tables): number {
  const json = asciiJson(value);
  if (!lines.includes(json)) lines.push(json);
  return lines.indexOf(json);
}

/** A text that is all ASCII needs no decoding, and takes half the memory. */
export function asciiJson(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, escaped);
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

export function unpacker({ shapes, sources, lines = [] }: Tables): (packed: Packed) => unknown {
  function unpack(packed: Packed): unknown {
    if (typeof packed !== "object" || packed === null) return packed;
    const tag = packed[0] as number;
    if (tag === place) return unpackSpan(packed as PackedSpan);
    if (tag === deferred) return unpackDeferred(packed[1] as Packed[], packed[2] as number);
    if (tag === list) return packed.slice(1).map(unpack);
    if (tag === bigint) return BigInt(packed[1] as string);
    return fill({}, packed);
  }

  function fill(tree: Record<string, unknown>, packed: readonly Packed[]) {
    const keys = shapes[packed[0] as number];
    for (let i = 1; i < packed.length; i++) tree[keys[i - 1]] = unpack(packed[i]);
    return tree;
  }

  function unpackDeferred(head: Packed[], line: number): unknown {
    const tree = fill(Object.create(deferredParts), head);
    tree.rest = once(() => unpack(JSON.parse(lines[line])));
    return tree;
  }

  function unpackSpan(packed: PackedSpan) {
    const span = { source: sources[packed[1]], start: packed[2], end: packed[2] };
    if (packed.length === 3) return span;
    const marks = packed.slice(3) as [number, number][];
    return { ...span, marks: marks.map(([id, definition]) => ({ id, definition, call: span })) };
  }

  return unpack;
}

type PackedSpan = [tag: number, page: number, start: number, ...marks: [number, number][]];
