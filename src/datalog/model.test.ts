import { readFileSync } from "node:fs";
import { defaultLimits } from "../base/limits.js";
import { modelOf } from "./model.js";
import { parseRules } from "./parse.js";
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
  const program = parseRules({ name: "test.dl", text: "p(1..10). q :- p(X), p(Y), p(Z)." });
  expect(modelOf(program, { ...limits, steps: 1010 })).toContain("q.");
  expect(() => modelOf(program, { ...limits, steps: 1009 })).toThrow("more than 1009");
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
  ["constructor(__proto__).", "constructor(__proto__)."],
])("%s", (text, facts) => expect(run(text).join(" ")).toBe(facts));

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
  ["1 { a; b } 2.", 69, "1", "bounds in a head"],
  [":- a.", 69, ":-", "constraints"],
  ["p(1; 2).", 69, ";", "pools"],
  ["a(1) | b.", 69, "|", "disjunctions"],
  ["a :- b : c.", 69, ":", "conditional"],
  ["a :- -p(1).", 69, ".", "classically negated"],
  ["a :- not not b.", 69, "not", "`not`"],
  ["#external a.", 69, "#external", "directives"],
  ["p(-a).", 69, "p(-a).", "negated symbols"],
  ["p(1). p(X * 2) :- p(X).", 69, "p(X * 2) :- p(X).", "32 bits"],
  ["p(0). p(X + 1) :- p(X).", 75, "p(X + 1) :- p(X).", "--max-facts"],
  ["p(z). p(s(X)) :- p(X).", 75, "p(s(X)) :- p(X).", "--max-nesting"],
  ["p(z). p((X, X)) :- p(X).", 75, "p((X, X)) :- p(X).", "--max-size"],
  ["p. p@next :- p.", 75, "p@next :- p.", "--max-ticks"],
])("%s exits %d", (text, exit, at, said) => {
  expect(failureOf(text)).toEqual({ exit, at, said: expect.stringContaining(said) });
});
