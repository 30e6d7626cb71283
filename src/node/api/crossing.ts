/** What passes between a caller and its thread. A copy of an error loses its class and its fields. */
import * as api from "../../index.js";

export type Name = "evaluate" | "check" | "runTests" | "explain" | "timeline" | "graph";

export interface Request {
  readonly name: Name;
  readonly args: readonly unknown[];
}

export type Reply =
  { readonly result: unknown } | { readonly failure: Packed } | { readonly bug: unknown };

type Packed = Pick<api.Failure, "exit" | "message" | "span" | "notes">;

export function pack({ exit, message, span, notes }: api.Failure): Packed {
  return { exit, message, span, notes };
}

export function unpack({ exit, message, span, notes }: Packed): api.Failure {
  const failures = [api.Invalid, api.Unreadable, api.Unsupported, api.LimitReached, api.Panic].map(
    (Kind) => new Kind(message, span, notes),
  );
  class Other extends api.Failure {
    readonly exit = exit;
  }
  return failures.find((it) => it.exit === exit) ?? new Other(message, span, notes);
}

/** A result has a `failure` only at its top, or is a list of such results. */
export function withFailures<From>(result: unknown, change: (failure: From) => unknown): unknown {
  if (Array.isArray(result)) return result.map((it) => withFailures(it, change));
  const { failure } = result as { failure?: From };
  return failure ? { ...(result as object), failure: change(failure) } : result;
}
