/** Finds places in a JSON text, which `JSON.parse` does not give. */
import type { Source, Span } from "../base/source.js";
import { JsonFault } from "../rust-lib/crates/serde/json-error.js";
import { Parser } from "../rust-lib/crates/serde/json-parser.js";

/** Why a text is not JSON, and where. */
export function syntaxFaultOf(source: Source): { reason: string; span: Span } {
  const { parser, spanAt } = parserOf(source);
  try {
    parser.any();
    parser.next();
    return { reason: "trailing characters", span: spanAt(parser.at) };
  } catch (fault) {
    if (!(fault instanceof JsonFault)) throw fault;
    return { reason: fault.error.details.text, span: spanAt(parser.at) };
  }
}

/** The place of the member or item that the keys lead to, or else of the last one on the way. */
export function placeOfKeys(source: Source, keys: readonly string[]): Span {
  const { parser, spanAt } = parserOf(source);
  let found = 0;
  function visit([wanted, ...rest]: readonly string[]): void {
    const opening = parser.next();
    if (wanted === undefined || (opening !== "{" && opening !== "[")) return parser.skip();
    let index = 0;
    parser.each(() => {
      const start = parser.at;
      const key = opening === "{" ? parser.string() : String(index++);
      if (opening === "{") parser.colon();
      if (key === wanted) found = start;
      visit(key === wanted ? rest : []);
    });
  }
  try {
    visit(keys);
  } catch (fault) {
    // This parser is the stricter one: it refuses half of a surrogate pair.
    if (!(fault instanceof JsonFault)) throw fault;
  }
  return spanAt(found);
}

function parserOf(source: Source) {
  const bytes = new TextEncoder().encode(source.text);
  const spanAt = (offset: number): Span => {
    const before = new TextDecoder().decode(bytes.subarray(0, offset));
    const start = Math.min(before.length, source.text.trimEnd().length);
    return { source, start, end: start + 1 };
  };
  return { parser: new Parser(bytes), spanAt };
}
