/** The text of one file, under the name that messages use for it. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** It is a page of `spec/`, so a message points at the place that called it instead. */
  readonly internal?: boolean;
  /** It is in a crate that a Rust program depends on: its own package's library, or another's. */
  readonly crate?: "own" | "foreign";
  /** That crate's edition of Rust. */
  readonly edition?: number;
}

/** A stretch of a source, in UTF-16 offsets with the end excluded. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Counted from 1, with columns in characters, as rustc counts them. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionOf({ source, start }: Span): Position {
  const starts = lineStartsOf(source);
  const line = starts.findLastIndex((lineStart) => lineStart <= start) + 1;
  return { line, column: [...source.text.slice(starts[line - 1], start)].length + 1 };
}

/** A span as plain data, which can be sent to another thread. */
export interface Place extends Position {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export function locate(span: Span): Place {
  return { file: span.source.name, ...positionOf(span), start: span.start, end: span.end };
}

/** A trace asks for the place of every operator, so each file's lines are found only once. */
const lineStarts = new WeakMap<Source, readonly number[]>();

function lineStartsOf(source: Source): readonly number[] {
  const starts = lineStarts.get(source) ?? [
    0,
    ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1),
  ];
  lineStarts.set(source, starts);
  return starts;
}

/** Each schedule asks for the same places again. */
const places = new WeakMap<Span, string>();

/** Spells a span's start as `file:line:column`. */
export function placeOf(span: Span): string {
  if (!places.has(span)) {
    const { line, column } = positionOf(span);
    places.set(span, `${span.source.name}:${line}:${column}`);
  }
  return places.get(span) as string;
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** From the start of one span to the end of another. */
export function spanning(first: Span, last: Span): Span {
  return first.source === last.source && first.start <= last.end
    ? { ...first, end: last.end }
    : first;
}
