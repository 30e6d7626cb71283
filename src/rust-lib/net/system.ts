/** The system's refusals as `io::Error`s, and the lookup of addresses. */
import type { Compound } from "../../datalog/term.js";
import type { Run } from "../../world/run.js";
import { Refusal } from "../../world/world.js";
import { debugSpec, format, type Formatter } from "../../rust/runtime/formatter.js";
import {
  Native,
  panic,
  pointee,
  unsupported,
  type Data,
  type Value,
} from "../../rust/runtime/value.js";
import { privateData } from "../std/error.js";
import { ioError } from "../std/io.js";
import { payload } from "../std/option.js";
import { err, isOk, ok } from "../std/result.js";
import { parseSocketAddr, SocketAddr } from "./address.js";
import { Ip, parseIp } from "./ip.js";

/** An `io::Error` in one of the forms that only the standard library makes. */
class SystemError extends Native {
  readonly kind: Data;

  constructor(
    kind: string,
    private readonly message: string,
    private readonly code?: bigint,
  ) {
    super();
    this.kind = (ioError(kind) as SystemError).kind;
  }

  override debug(formatter: Formatter): void {
    const { code, kind, message } = this;
    const os = code !== undefined && privateData("Os", { code, kind, message });
    formatter.value(os || privateData("Error", { kind, message }));
  }

  override display(formatter: Formatter): void {
    formatter.write(this.message + (this.code === undefined ? "" : ` (os error ${this.code})`));
  }
}

/** As Linux numbers and words them. */
export const noSuchFile = new SystemError("NotFound", "No such file or directory", 2n);
export const brokenPipe = new SystemError("BrokenPipe", "Broken pipe", 32n);
const byCode = new Map([
  ["ENOENT", noSuchFile],
  ["EACCES", new SystemError("PermissionDenied", "Permission denied", 13n)],
  ["EADDRINUSE", new SystemError("AddrInUse", "Address already in use", 98n)],
  ["ECONNREFUSED", new SystemError("ConnectionRefused", "Connection refused", 111n)],
]);

class Failed {
  constructor(readonly error: Value) {}
}

/** The `io::Result` of something that the world may refuse. */
export function attempt(action: () => Value): Data {
  try {
    return ok(action());
  } catch (error) {
    if (error instanceof Failed) return err(error.error);
    if (!(error instanceof Refusal)) throw error;
    return err(byCode.get(error.code ?? "") ?? unsupported(`the failure "${error.message}"`));
  }
}

/** `Result::expect`, and with no message `Result::unwrap`. */
export function expectOk(result: Data, message = "called `Result::unwrap()` on an `Err` value") {
  return isOk(result)
    ? payload(result)
    : panic(`${message}: ${format(payload(result), debugSpec)}`);
}

function invalid(message: string): never {
  throw new Failed(new SystemError("InvalidInput", message));
}

/** The first that `ToSocketAddrs` gives. It must be called within `attempt`. */
export function addressOf(value: Value, run: Run): SocketAddr {
  const given = pointee(value);
  if (given instanceof SocketAddr) return given;
  if (typeof given !== "string") {
    const [host, port] = (given as Compound).args;
    return new SocketAddr(host instanceof Ip ? host : lookUp(host as string, run), Number(port));
  }
  const literal = parseSocketAddr(given);
  if (literal) return literal;
  const [, host, port] = /^(.*):([^:]*)$/s.exec(given) ?? invalid("invalid socket address");
  if (!/^\+?\d+$/.test(port) || Number(port) > 0xffff) invalid("invalid port value");
  return new SocketAddr(lookUp(host, run), Number(port));
}

function lookUp(host: string, { world }: Run): Ip {
  const ip = parseIp(host) ?? parseIp(world.resolve(host).at(0) ?? "");
  return ip ?? unsupported(`a failed lookup of the name "${host}"`);
}
