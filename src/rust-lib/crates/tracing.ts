/** `tracing` with no subscriber, where an event does nothing and its arguments are not evaluated. */
import { libraryType } from "../../rust/check/context.js";
import { nothing } from "../../rust/check/nodes.js";
import type { MacroHandler } from "../../rust/extension.js";
import { implement, opaque, trait, type Library } from "../../rust/library.js";
import { identity } from "../std/mem.js";
import { unitType } from "../../rust/types/type.js";

const event: MacroHandler = ({ span }) => ({ node: nothing, type: unitType, span });
const newSpan: MacroHandler = ({ span }, cx) => {
  return { node: nothing, type: libraryType("tracing::Span", cx), span };
};

export const tracingMacros: Readonly<Record<string, MacroHandler>> = Object.fromEntries(
  ["trace", "debug", "info", "warn", "error"].flatMap((level) => [
    [level, event],
    [`${level}_span`, newSpan],
  ]),
);

export const tracingLibrary: Library = [
  opaque("tracing::Span", { lacks: ["Copy", "Debug", "Display", "PartialEq"] }),
  trait("tracing::Instrument", { "instrument(self, tracing::Span) -> Self": identity }),
  implement("Instrument for T"),
];
