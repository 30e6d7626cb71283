/** burn-ref panics as a default debug build does, which a project's profile may not. */
import { Panic, Unsupported } from "../../base/errors.js";
import { profileNote, type Configuration } from "../macros/attributes.js";

export function refuseUnsettledPanic(error: unknown, options: Configuration): void {
  if (!(error instanceof Panic)) return;
  if (!options.has("panic"))
    throw new Unsupported("a panic that may abort is not supported", error.span, [profileNote]);
  if (!options.has("overflow_checks") && /attempt to .* with overflow/.test(error.message))
    throw new Unsupported("an unchecked overflow is not supported", error.span, [profileNote]);
}
