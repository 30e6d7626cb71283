/** Reading a `DateTime` from text. */
import { Native, unsupported, type Value } from "../../../rust/runtime/value.js";
import { LibraryError, privateData } from "../../std/error.js";
import { err, ok } from "../../std/result.js";
import { DateTime, readRfc3339, type Zone } from "./date-time.js";

/** chrono accepts more than RFC 3339 does, but nothing without a date, a time and an offset. */
const mayBeTime = /\d\s*-\s*\d+\s*-\s*\d.*:.*:.*[zu+\u2212-]/is;

/** We know that chrono refuses the text and not what it says, so this cannot be printed. */
class UnknownParseError extends Native {
  override equals(): boolean {
    return unsupported("comparing this `ParseError`");
  }
}

/** Gives a `Result`. Without a `zone`, the time keeps the offset that it is written with. */
export function parseTime(text: string, zone?: Zone): Value {
  if (!mayBeTime.test(text)) return err(new UnknownParseError());
  const time = readRfc3339(text) ?? unsupported("a time that is not in RFC 3339's form");
  if (time !== "range") return ok(new DateTime(time.nanos, zone ?? time.zone));
  const reason = privateData("ParseError", [privateData("OutOfRange")]);
  return err(new LibraryError("input is out of range", reason));
}
