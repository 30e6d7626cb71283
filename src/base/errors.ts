import type { Span } from "./source.js";

/** A reason why a program stops. There is one subclass for each exit code. */
export abstract class Failure extends Error {
  abstract readonly exit: number;

  /** Code that knows no place leaves `span` out, and the nearest caller that knows one adds it. */
  constructor(
    message: string,
    public span?: Span,
    /** Lines to show under the source, such as `help: ...`. */
    readonly notes: readonly string[] = [],
  ) {
    super(message);
  }
}

/** The program is wrong by its language's own rules. */
export class Invalid extends Failure {
  readonly exit = 65;
}

/** An input cannot be read, or is not text. */
export class Unreadable extends Failure {
  readonly exit = 66;
}

/** The program may be valid, but burn-ref cannot say what it does. */
export class Unsupported extends Failure {
  readonly exit = 69;
}

/** The message names the flag that raises the limit. */
export class LimitReached extends Failure {
  readonly exit = 75;
}

/** The type of the message that a Rust program finds when it catches a panic. */
export type PayloadType = "&str" | "String";

export class Panic extends Failure {
  readonly exit = 101;

  /** Without `payload`, a program that asks for the message's type is unsupported. */
  constructor(
    message: string,
    span?: Span,
    notes?: readonly string[],
    readonly payload?: PayloadType,
  ) {
    super(message, span, notes);
  }
}

/** The program ended itself with this status. */
export class Exit extends Error {
  constructor(readonly status: number) {
    super(`exit(${status})`);
  }
}

/** The program itself has asked to end, as `process::exit` does. */
export class OwnExit extends Exit {}

/** Gives a failure that has no place yet this one. Use it as `throw located(error, span)`. */
export function located(thrown: unknown, span: Span): unknown {
  const error = asLimit(thrown);
  if (!(error instanceof Failure)) return error;
  if (!error.span || (error.span.source.internal && !span.source.internal)) error.span = span;
  return error;
}

const signsOfSize = ["string length", "array length", "size exceeded", "allocation failed"];

/** JavaScript's own stack or strings running out is a limit too. Other errors pass unchanged. */
export function asLimit(error: unknown): unknown {
  // Not `instanceof`: the error may come from another realm.
  const { name, message } = Object(error) as Partial<Error>;
  // Firefox has its own name for a full stack.
  if ((name !== "RangeError" && name !== "InternalError") || message === undefined) return error;
  // No regular expression: with the stack nearly full, V8 may fail to compile one.
  const says = (phrase: string) => message.includes(phrase);
  if (says("call stack") || says("too much recursion")) {
    return new LimitReached("the program nests too deeply for burn-ref's own stack", undefined, [
      "note: the stack ran out before `--max-depth` was reached, so no flag raises this limit",
    ]);
  }
  if (!signsOfSize.some(says)) return error;
  return new LimitReached("a value is too large for burn-ref to hold", undefined, [
    "note: JavaScript's own limit came before `--max-size`, so no flag raises it",
  ]);
}
