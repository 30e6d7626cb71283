/** Tells a mistake from a part of gringo's language that burn-ref lacks. */
import { Invalid, Unsupported, type Failure } from "../base/errors.js";
import type { Token } from "./tokens.js";

/** Each pattern is tried on a statement's outline, up to the token at which the grammar stops. */
const gringoFeatures: readonly (readonly [RegExp, string])[] = [
  [/^:-/, "integrity constraints"],
  [/^:~/, "weak constraints"],
  [/^#show/, "terms in `#show`"],
  [/[#@]\S+$/, "such directives and aggregates"],
  [/^-|(:-|,|;|not) - name (:-|[.,;])$|not -$/, "classically negated atoms"],
  [/^not|not (not|(?!name)\S+|name [-+*/=!<>]+)$/, "such uses of `not`"],
  [/\{$/, "choice rules and cardinality constraints"],
  [/^(integer|variable|name [=!<>]+)$/, "comparisons and bounds in a head"],
  [/\(.*;$/, "pools"],
  [/^name [,;|]$/, "disjunctions"],
  [/ :$/, "conditional literals"],
  [/(^|:- |, )&$|\$$/, "theory atoms"],
];

export function refusal(statement: readonly Token[], stop: Token): Failure {
  const outline = outlineOf(statement.slice(0, statement.indexOf(stop) + 1));
  const feature = gringoFeatures.find(([pattern]) => pattern.test(outline))?.[1];
  return feature
    ? new Unsupported(`${feature} are not supported`, stop.span)
    : new Invalid(`unexpected \`${stop.text}\``, stop.span);
}

/** `p(X, 1) :- not q` becomes `name :- not name`. */
function outlineOf(tokens: readonly Token[]): string {
  const words: string[] = [];
  for (const { type = "", text } of tokens) {
    if (text === ")" && words.includes("(")) words.length = words.lastIndexOf("(");
    else words.push(["name", "integer", "variable", "string"].includes(type) ? type : text);
  }
  return words.join(" ");
}
