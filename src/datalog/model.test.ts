import { readFileSync } from "node:fs";
import { defaultLimits } from "../base/limits.js";
import { modelOf } from "./model.js";
import { parseRules } from "./parse.js";
import { showProgram } from "./print.js";
import { textOf } from "../base/source.js";

const limits = { ...defaultLimits, facts: 1000, ticks: 100, nesting: 100, size: 10_000 };
const run = (text) => modelOf(parseRules({ name: "test.dl", text }), limits);

function failureOf(text) {
  try {
    return run(text);
  } catch ({ exit, message, notes, span }) {
    return { exit, said: [message, ...notes].join("\n"), at: textOf(span) };
  }
}

test("each derivation is a step, even of a fact that is known", () => {
  const program = parseRules({
    name: "test.dl",
    text: "p(1..10). q(X + Y + Z) :- p(X), p(Y), p(Z).",
  });
  expect(modelOf(program, { ...limits, steps: 1010 })).toContain("q(3).");
  expect(() => modelOf(program, { ...limits, steps: 1009 })).toThrow("more than 1009");
});

test("a plain fact is read as the grammar reads one in brackets", () => {
  const headOf = (text) => parseRules({ name: "test.dl", text }).rules.map(({ head }) => head);
  const args = ["0x1f", '"a,\\")"', "b'", "n"];
  expect(headOf(`#const n = 2. p(${args}).`)).toEqual(
    headOf(`#const n = 2. p(${args.map((it) => `(${it})`)}).`),
  );
  for (const text of ["p(1,).", "p(1 2 3).", "p(not).", "p(1,2)", "p(,,,)."])
    expect(() => headOf(text)).toThrow();
});

describe("spec/rules.md", () => {
  const page = readFileSync("spec/rules.md", "utf8");
  const examples = [...page.matchAll(/```rules\n([^`]*)```\n\n```output\n([^`]*)```/g)];

  test("gives the output of each program", () => {
    expect(examples).toHaveLength(page.match(/```rules/g).length);
  });

  test.each(examples.map(([, text, output], i) => [i + 1, text, output]))(
    "example %d",
    (_number, text, output) => expect(`${run(text).join("\n")}\n`).toBe(output),
  );
});

// Each answer is gringo 5.4's.
test.each([
  ["p(a). q(X + 0) :- p(X). r(X + 1) :- p(X).", "p(a). q(a)."],
  ["p(1). q(X) :- p(X), p(X * 0 + 1).", "p(1). q(1)."],
  ["p(2 ** -1, 0 ** 0, -2 ** 2). q(0 ** -1).", "p(0,1,4)."],
  ["p(1). q :- not p(1..2).", "p(1). q."],
  ["p((,)). p((1,2,)). p(). p(f()).", "p(()). p((1,2)). p(f). p."],
  ["q(X) :- X = #min { Y : p(Y) }.", "q(#sup)."],
  ["#const a = b + 1. #const b = 1. a. p(a).", "a. p(2)."],
  ["%* a %* b *% c *% p. % q.", "p."],
  ["p(1,2;3). q((1,2;;4,)). r(|-1;2|).", "p(1,2). p(3). q(()). q((1,2)). q((4,)). r(1). r(2)."],
  ["p(1). a :- p(1;2) : p(1). b :- p(2) : p(1;2). c :- p(X/0) : p(X).", "a. p(1)."],
  [
    "p(1). q(1,2). a :- q(X,Y) : p(X). b :- not q(_,X) : p(X); not not p(_).",
    "a. b. p(1). q(1,2).",
  ],
  ["p(1..2). n(N) :- N = { p(_); p(1); not p(1..4); X < 5 : p(X) }. #show n/1.", "n(6)."],
  ["p(1..3). a :- not 1 #count { X : p(X) } 2. b :- not 1 { p(_) } 3. #show a/0. #show b/0.", "a."],
  ["s(S) :- S = #sum+ { -1; 2; a }.", "s(2)."],
  ["p(a; -b; -f(1); 1). q(X) :- p(-X). #show q/1.", "q(-1). q(-a). q(b). q(f(1))."],
  ["m(X) :- X = #max { z; -a }. m(X) :- X = #max { -f(1); g(1,2) }.", "m(-a). m(-f(1))."],
  ["-p(1). p(2). q(X) :- -p(X). #show -p/1.", "-p(1)."],
  ["-p(1). p(1).", "-p(1). :-. p(1)."],
  ["p. not p :- #true.", ":-. p."],
  ["constructor(__proto__).", "constructor(__proto__)."],
])("%s", (text, facts) => expect(run(text).join(" ")).toBe(facts));

test("a chain of comparisons holds if each link does", () => {
  const text =
    "in(X) :- X = 1..3, 1 < X <= 2. out(X) :- X = 1..3, not 1 < X <= 2. no :- 1 < 1..2 < 2.";
  expect(run(text)).toEqual(["in(2).", "out(1).", "out(3)."]);
});

test("the core rules, once printed, mean what the program does", () => {
  const text = `e(1,2; 2,3; 4,4). -n(9). #show f(X) : e(X,X). :- e(4,4).
    done(X) :- X = 1..4, done(Y) : e(Y,X); e(Y,Z) : e(X,Y), X < 2. few :- not 3 { e(_,1..3) }.`;
  const lowered = showProgram(parseRules({ name: "test.dl", text }));
  expect(run(lowered)).toEqual(run(text));
  expect(
    run(text)
      .filter((fact) => !fact.startsWith("e"))
      .join(" "),
  ).toBe("-n(9). :-. done(1). done(2). done(3). f(4). few.");
});

test.each([
  ["p(X) :- q(X)", 65, ")", "expected `.`"],
  ["a :- not b c.", 65, "c", "unexpected `c`"],
  ["p(1,).", 65, ")", "unexpected `)`"],
  ["p. %* q.", 65, "%*", "no `*%`"],
  ["q(Y) :- p(X), p(X + Y).", 65, "Y", "nothing gives `Y` a value"],
  ["q(X) :- p(0 * X).", 65, "X", "nothing gives `X` a value"],
  ["a :- b. b :- c. c :- not a.", 65, "c :- not a.", "cycle: c -> b -> a -> c"],
  ["p(N) :- N = #count { X : p(X) }.", 65, "p(N) :- N = #count { X : p(X) }.", "aggregation"],
  ["#const a = a. p(a).", 65, "#const a = a.", "defined by itself"],
  ["#lattice p mean.", 65, "#lattice p mean.", "no lattice `mean`"],
  ["{ a }.", 69, "{", "choice rules"],
  ["1 { a; b } 2.", 69, "1", "choice rules"],
  ["n { a(X) : b(X) } :- c.", 69, "{", "choice rules"],
  ["1 #sum { 1 : a } 2.", 69, "1", "aggregates in a head"],
  ["X < 3 :- p(X).", 69, "X", "comparisons in a head"],
  [":~ a. [1]", 69, ":~", "weak constraints"],
  ["#minimize { 1 : a }.", 69, "#minimize", "optimisation"],
  ["#program step(t).", 69, "step", "program parts"],
  ["p(@f(1)).", 69, "@f", "script's functions"],
  ['#include "more.lp".', 69, '#include "more.lp".', "`#include`"],
  ["a(1) | b.", 69, "|", "disjunctions"],
  ["a(X) : b(X).", 69, ":", "disjunctions"],
  ["#external a.", 69, "#external", "`#external` statements"],
  ["a :- not not p(X).", 65, "X", "nothing gives `X` a value"],
  ["a :- not not a.", 65, "a :- not not a.", "depends on itself"],
  ["p(1).\n.decl p(x: number)", 69, ".decl p", "Soufflé"],
  ["q(X) :- p(X), !r(X).", 69, ", !r(", "Soufflé"],
  ["q(X) :- p(X), \\+ r(X).", 69, "\\+ r", "Prolog"],
  ["p(a).\np(X)?", 69, ")?", "queries"],
  ["[:find ?x :where [?x :a 1]]", 69, "[:find", "DataScript"],
  ["path(x, y) <-- edge(x, y);", 69, ") <--", "Ascent"],
  ['% .decl p\np(".decl p") q.', 65, "q", "unexpected `q`"],
  ["p(1). p(X * 2) :- p(X).", 69, "p(X * 2) :- p(X).", "32 bits"],
  ["p(0). p(X + 1) :- p(X).", 75, "p(X + 1) :- p(X).", "--max-facts"],
  ["p(z). p(s(X)) :- p(X).", 75, "p(s(X)) :- p(X).", "--max-nesting"],
  ["p(z). p((X, X)) :- p(X).", 75, "p((X, X)) :- p(X).", "--max-size"],
  ["p. p@next :- p.", 75, "p@next :- p.", "--max-ticks"],
])("%s exits %d", (text, exit, at, said) => {
  expect(failureOf(text)).toEqual({ exit, at, said: expect.stringContaining(said) });
});
