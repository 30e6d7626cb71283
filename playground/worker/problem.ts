/** Turns spans and failures into data that can be posted. */
import { Failure, positionOf, showFailure, type Place, type Span } from "../../src/index.js";
import type { Problem } from "../messages.js";

export function placeOf(span: Span): Place {
  return { file: span.source.name, ...positionOf(span), start: span.start, end: span.end };
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Failure) {
    const { exit, message, notes, span } = error;
    return { exit, message, notes, report: showFailure(error), place: span && placeOf(span) };
  }
  const message = `a bug in burn-ref: ${String(error)}`;
  return { exit: 70, message, notes: [], report: `error: ${message}\n` };
}
