/** How a body drops what it does not keep. Types are spelt as in the entry's signature. */
import { dropOutOfOrder } from "../../rust/exec/glue.js";
import type { Call } from "../../rust/library.js";
import { dropEach, onPanic, type Dropper } from "../../rust/runtime/drop.js";
import type { Value } from "../../rust/runtime/value.js";
import { argsOf } from "../../rust/types/type.js";

/** It asks by way of a tuple, since a type that was never inferred is no fault here. */
const typeIn = (type: string, call: Call) => argsOf(call.type(`(${type},)`))[0];

export function dropperOf(type: string, call: Call): Dropper | undefined {
  return call.dropper(typeIn(type, call));
}

export function discard(value: Value, type: string, call: Call): void {
  dropperOf(type, call)?.(value);
}

export function discardEach(items: Iterable<Value>, type: string, call: Call): void {
  dropEach(items, dropperOf(type, call));
}

/** For a value that a panic drops at a point which burn-ref cannot reach, such as inside a `fold`. */
export function losing(type: string, call: Call): Dropper {
  return (value) => dropOutOfOrder(value, typeIn(type, call), call.machine);
}

/** Runs `body` while the caller owns `value`, which a panic therefore drops. */
export function holding<T>(value: Value, type: string, call: Call, body: () => T): T {
  return onPanic(body, () => discard(value, type, call));
}
