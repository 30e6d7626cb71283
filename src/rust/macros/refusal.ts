/** How far the harm of something that cannot be read is let spread. */
import { Invalid, Unreadable, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { isTestBuild, type Configuration } from "./attributes.js";

/** In a test build and in a library, an unsupported item costs only the code that needs it. */
export function isSpared({ source }: Span, configuration: Configuration): boolean {
  return source.crate !== undefined || isTestBuild(configuration) || configuration.has(survey);
}

/** No `cfg` can spell this key. */
const survey = "a survey";

/** A survey spares every build, so as to list what comes after an unsupported item too. */
export function forSurvey(configuration: Configuration): Configuration {
  return new Map([...configuration, [survey, []]]);
}

/** Turns an accusation into an admission. Other errors pass unchanged. */
export function excuse(error: unknown): unknown {
  if (!(error instanceof Invalid || error instanceof Unreadable)) return error;
  return new Unsupported(error.message, error.span, [
    ...error.notes,
    "note: rustc may well accept this crate; `cargo check` tells",
  ]);
}

/** What seems invalid in another package is more likely a rule that we lack. */
export function excuseIfForeign(error: unknown, within?: Span): unknown {
  const spans = [within, error instanceof Invalid ? error.span : undefined];
  return spans.some((span) => span?.source.crate === "foreign") ? excuse(error) : error;
}
