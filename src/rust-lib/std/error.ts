/** The `Error` trait, and the one class behind the library's own errors. */
import { boxed as boxedError } from "../../rust/exec/erase.js";
import { implement, opaque, trait, type Call, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Data, Native, type Value } from "../../rust/runtime/value.js";
import { identity } from "./mem.js";
import { none } from "./option.js";

/** An error that shows its message, and whose `Debug` is that of a struct with these fields. */
export class LibraryError extends Native {
  constructor(
    readonly message: string,
    /** The struct that `Debug` shows, and that equality compares. */
    readonly fields: Data,
  ) {
    super();
  }

  override equals(other: unknown): boolean {
    return other instanceof LibraryError && this.fields.equals(other.fields);
  }

  override debug(formatter: Formatter): void {
    formatter.value(this.fields);
  }

  override display(formatter: Formatter): void {
    formatter.pad(this.message);
  }
}

/** A struct or a variant that is private to the library, and that only `Debug` reveals. */
export function privateData(name: string, fields: Value[] | Record<string, Value> = []): Data {
  const shape = Array.isArray(fields) ? "tuple" : "named";
  const fieldNames = Object.keys(fields);
  return new Data(
    { owner: name, name, discriminant: 0n, shape, fieldNames },
    Object.values(fields),
  );
}

/** Declares a type whose values are `LibraryError`. */
export function errorType(path: string): Library {
  return [
    opaque(path, { lacks: ["Copy", "PartialOrd", "Ord", "Hash", "Default"] }),
    implement(`Error for ${path}`),
  ];
}

export const errorLibrary: Library = [
  trait("std::error::Error: Debug + Display", {
    "source(&self) -> Option<&dyn Error>": () => none,
  }),
  implement("Error for Infallible"),
  implement("Error for &T where T: Error", {
    source: (error: Value, call: Call) => call.resolve("<T as Error>::source")(error),
  }),
  ...["Box<dyn Error>", "Box<dyn Error + Send + Sync>"].flatMap((boxed) => [
    implement(`From<E> for ${boxed} where E: Error`, {
      from: (error: Value, call: Call) =>
        boxedError(error, call.type("E"), call.type("dyn Error"), call.machine),
    }),
    implement(`From<&str> for ${boxed}`, { from: identity }),
    implement(`From<String> for ${boxed}`, { from: identity }),
  ]),
];
