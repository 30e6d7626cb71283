/** Tells a mistake from a part of gringo's language that burn-ref lacks, or from another language. */
import { Invalid, Unsupported, type Failure } from "../base/errors.js";
import type { Source } from "../base/source.js";
import type { Token } from "./tokens.js";

/** Each pattern is tried on a statement's outline, up to the token at which the grammar stops. */
const gringoFeatures: readonly (readonly [RegExp, string])[] = [
  [/^:~/, "weak constraints"],
  [/^#m(in|ax)imi[sz]e/, "optimisation statements"],
  [/^#script/, "scripts"],
  [/^#program/, "program parts other than `base`"],
  [/^#include <$/, "gringo's own libraries"],
  [/^#(external|heuristic|edge|project|theory|disjoint)$/, "`$0` statements"],
  [/^\[$/, "annotations in `[ ]`"],
  [/@\S+$/, "calls of a script's functions"],
  [/^(?!.*:-).*\{$/, "choice rules"],
  [/^(?!.*:-).*#(count|sum\+?|min|max)$/, "aggregates in a head"],
  [/^(not )*(- )?name [,;|:]$/, "disjunctions"],
  [/(^|:- |[,;] |not )&$|\$$/, "theory atoms"],
];

/** A head may start with a term, as `1 { a; b } 2` and `X < Y` do. What follows tells which it is. */
const gringoHeads: readonly (readonly [RegExp, string])[] = [
  [/#(count|sum\+?|min|max) \{/, "aggregates in a head"],
  [/\{/, "choice rules"],
  [/^(not )*#true|[=<>]/, "comparisons in a head"],
];

export function refusal(statement: readonly Token[], stop: Token): Failure {
  const read = outlineOf(statement.slice(0, statement.indexOf(stop) + 1));
  const head = outlineOf(statement).split(":-")[0];
  const mayBeHead = !read.includes(":-") && !/^#(?!true)/.test(read);
  const feature =
    gringoFeatures.find(([pattern]) => pattern.test(read))?.[1] ??
    (mayBeHead ? gringoHeads.find(([pattern]) => pattern.test(head))?.[1] : undefined);
  return feature
    ? new Unsupported(`${feature.replace("$0", stop.text)} are not supported`, stop.span)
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

/** Signs that no gringo program has outside its comments and strings. The first to match counts. */
const otherLanguages: readonly (readonly [RegExp, string])[] = [
  [/(?<=^[ \t]*)\.(decl|input|output|type|comp|printsize|functor)[ \t]+\w/m, "Soufflé"],
  [/\[\s*:find\b|\{\s*:find\b|\(\?\w[^()]*\)\s*\[\?\w/, "the Datalog of Datomic or DataScript"],
  [/\bascent(_run|_par)?!|\)\s*<--/, "Ascent"],
  [/\bcrepe!|@(input|output)\s+struct\b/, "Crepe"],
  [/\b(input|output) relation\b/, "Differential Datalog"],
  [/\?\[[\w, ]*\]\s*(:=|<-)/, "CozoScript"],
  [/@Engine\(|\b[A-Z]\w*\([^()\n]*\)( distinct)? :-[^.;]*;[ \t]*$/m, "Logica"],
  [
    /(?<=^[ \t]*):-\s*(table|dynamic|discontiguous)\s+\w+\/\d|\\\+ ?[a-z(]|\b[A-Z]\w* is [\w(]|\[\w+\|\w+\]/m,
    "Prolog",
  ],
  [/(?<=^[ \t]*)\?-|\)\?[ \t]*$/m, "Prolog, or a Datalog with queries"],
  [/\)\s*<-\s+!?[\w:]+[([]/, "a Datalog that writes `<-` for `:-`, such as LogiQL"],
  [/(:-|,)\s*![a-zA-Z]\w*\(|(?<=^[ \t]*)\/[/*]/m, "Soufflé"],
  [
    /\([^()\n]*\?[a-zA-Z]\w*\s*,\s*\?[a-zA-Z]|\(\?[a-zA-Z]\w*\)/,
    "a Datalog with `?` before variables, such as Nemo",
  ],
];

/** For a file that does not parse. */
export function otherLanguageOf(source: Source): Unsupported | undefined {
  const inert = /"(?:[^\\"\n]|\\.)*"|%\*[^]*?(?:\*%|$)|%.*|#script[^]*?(?:#end|$)/g;
  const code = source.text.replace(inert, (text) => text.replace(/[^\n]/g, " "));
  for (const [sign, language] of otherLanguages) {
    const found = sign.exec(code);
    if (!found) continue;
    const span = { source, start: found.index, end: found.index + found[0].length };
    return new Unsupported(`this looks like ${language}, whose syntax is not supported`, span, [
      "help: burn-ref reads rules as gringo writes them: `path(X, Z) :- path(X, Y), edge(Y, Z).`",
    ]);
  }
  return undefined;
}
