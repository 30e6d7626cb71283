/** The `io::Error`s that the system and the standard library make, as Linux words them. */
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, unsupported, type Value } from "../../rust/runtime/value.js";
import { privateData } from "./error.js";
import { errorKindNamed } from "./io.js";

const errors = new Map<string, [code: bigint, kind: string, message: string]>([
  ["ENOENT", [2n, "NotFound", "No such file or directory"]],
  ["EACCES", [13n, "PermissionDenied", "Permission denied"]],
  ["EISDIR", [21n, "IsADirectory", "Is a directory"]],
]);

class SystemError extends Native {
  constructor(
    readonly kind: Value,
    private readonly message: string,
    private readonly fields: Value,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    formatter.value(this.fields);
  }

  override display(formatter: Formatter): void {
    formatter.write(this.message);
  }
}

/** `name` is POSIX's, such as `ENOENT`. */
export function systemError(name: string): Value {
  const [code, kindName, message] = errors.get(name) ?? unsupported(`the system's error ${name}`);
  const kind = errorKindNamed(kindName);
  const fields = privateData("Os", { code, kind, message });
  return new SystemError(kind, `${message} (os error ${code})`, fields);
}

/** An error that the library makes with a fixed message. */
export function simpleError(kindName: string, message: string): Value {
  const kind = errorKindNamed(kindName);
  return new SystemError(kind, message, privateData("Error", { kind, message }));
}

export const invalidUtf8 = () => simpleError("InvalidData", "stream did not contain valid UTF-8");
