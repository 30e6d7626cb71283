/** What the checker notes for the ownership pass, which the tree alone would not tell it. */
import type { Span } from "../../../base/source.js";
import type { Mark, Node, Shape } from "../../ir/tree.js";
import type { Type } from "../../types/type.js";

export function marked(mark: Mark, body: Node): Node {
  return { kind: "marked", mark, body };
}

const types = new WeakMap<Node | Shape, Type>();

/** The first type stands, since `*boxed` is the same node as `boxed`. */
export function noteType(part: Node | Shape, type: Type): void {
  if (!types.has(part)) types.set(part, type);
}

export function notedType(part: Node | Shape): Type | undefined {
  return types.get(part);
}

const places = new WeakMap<Node, Span>();

/** For a node whose meaning depends on the edition of the place where it is written. */
export function writtenAt<T extends Node>(span: Span | undefined, node: T): T {
  if (span) places.set(node, span);
  return node;
}

export function placeWritten(node: Node): Span | undefined {
  return places.get(node);
}

const opened = new WeakSet<Node>();

/** Says that a node may stand for `*boxed`, which is copied if the contents can be. */
export function noteOpened(node: Node): void {
  opened.add(node);
}

export function mayBeOpened(node: Node): boolean {
  return opened.has(node);
}
