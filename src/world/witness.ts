/** What `explain` must see of a run beyond its rules: where its code is, and its channels. */
import type { Span } from "../base/source.js";
import type { Term } from "../datalog/term.js";

/** Rust's machine knows its latest call, and a Burn coroutine its statement. */
export interface Cursor {
  readonly callSite?: Span;
  readonly span?: Span;
}

/** How a queue differs from first in, first out. A snapshot may skip items, and repeat one. */
export type Release = "any order" | "snapshot";

export interface Witness {
  /** From here on, `cursor` says where in the program the running code is. */
  locate(cursor: Cursor): void;
  sent(queue: object, item: Term, release?: Release): void;
  received(queue: object, item: Term): void;
  /** While this is on, what is received is only passed on, by burn-ref and not by the program. */
  relay(isOn: boolean): void;
}
