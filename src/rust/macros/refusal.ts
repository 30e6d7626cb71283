/** How far the harm of something that cannot be read is let spread. */
import { Failure, Invalid, Unreadable, Unsupported } from "../../base/errors.js";
import { textOf, type Source, type Span } from "../../base/source.js";
import type { Token } from "../syntax/ast.js";
import { outermostCall } from "../syntax/hygiene.js";
import { tokenize } from "../syntax/lexer.js";
import { isTestBuild, type Configuration } from "./attributes.js";

/** Code that could not be expanded. An impl in it would have counted for the whole program. */
export interface Unseen {
  readonly reason: Unsupported;
  readonly tokens: readonly Token[];
}

/** The tokens at a place, and those of the macro call that led there. */
export function tokensAt(span: Span): Token[] {
  const places = new Set([span, outermostCall(span)]);
  return [...places].flatMap((it) => tokensOf(() => ({ ...it.source, text: textOf(it) })));
}

/** None, if the file cannot be found or split. */
export function tokensOf(read: () => Source): Token[] {
  try {
    return tokenize(read());
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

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
