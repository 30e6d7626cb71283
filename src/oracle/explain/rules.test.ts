import fc from "fast-check";
import { defaultLimits as limits } from "../../base/limits.js";
import { modelOf } from "../../datalog/model.js";
import { naiveFixpoint } from "../../datalog/naive.js";
import { parseRules } from "../../datalog/parse.js";
import { showFact, showRule } from "../../datalog/print.js";
import { Random } from "../../fuzz/random.js";
import { rulesWithAdditions } from "../../fuzz/rules/additions.js";
import { explain } from "./explain.js";
import { showExplanation } from "./show.js";

const sourceOf = (text) => ({ name: "a.dl", text });
const why = (text, fact) => explain(sourceOf(text), { fact });

/** Each step as `fact <- premises`, with its tick if that is not the first. */
function outline({ steps }) {
  const name = ({ fact, tick }) => (tick ? `${fact}@${tick}` : fact);
  return steps
    .filter(({ premises }) => premises.length > 0)
    .map((step) => `${name(step)} <- ${step.premises.map((it) => name(steps[it])).join(" ")}`);
}

function failureOf(text, options) {
  try {
    explain(sourceOf(text), options);
  } catch ({ exit, message, notes }) {
    return { exit, message, notes };
  }
}

const paths = `edge(1, 2). edge(2, 3).
path(X, Y) :- edge(X, Y).
path(X, Z) :- path(X, Y), edge(Y, Z), not closed(Y, _).
`;

test("a fact is derived from the given ones, by the program's own rules", () => {
  expect(showExplanation(why(paths, "path(1, 3)"))).toBe(`path(1,3)

1. path(1,3)
   --> a.dl:3:1
   = rule: path(X, Z) :- path(X, Y), edge(Y, Z), not closed(Y, _).
   = from: path(1,2) [3]
   = from: edge(2,3) [2]
   = was absent: closed(2,_)

2. edge(2,3)
   --> a.dl:1:13
   = given

3. path(1,2)
   --> a.dl:2:1
   = rule: path(X, Y) :- edge(X, Y).
   = from: edge(1,2) [4]

4. edge(1,2)
   --> a.dl:1:1
   = given
`);
});

test("a line is the fact that `eval` prints there, and a bag's repeats have their own reasons", () => {
  const text = "#bag odd. n(1). n(3). odd(X \\ 2) :- n(X). #show odd/1.";
  const lines = [1, 2].map((line) => outline(explain(sourceOf(text), { line })));
  expect(lines).toEqual([["odd(1) <- n(1)"], ["odd(1) <- n(3)"]]);
  expect(outline(why(text, "n(3)."))).toEqual([]);
});

test("a negation is filled in with computed values and within terms", () => {
  const { steps } = why("n(2). m(X) :- n(X), not n(X + 1), not p(f(X, _)).", "m(2)");
  expect(steps[0].absent).toEqual(["n(3)", "p(f(2,_))"]);
});

test("an aggregate lists what it ranged over, and what that found absent", () => {
  const text = `item(a,3). item(b,3). item(c,4). sold(c).
    stock(S) :- S = #sum { P, I : item(I, P), not sold(I) }.`;
  const explanation = why(text, "stock(6)");
  expect(outline(explanation)).toEqual(["stock(6) <- #sum = 6", "#sum = 6 <- item(a,3) item(b,3)"]);
  expect(explanation.steps[1].absent).toEqual(["sold(a)", "sold(b)"]);
});

test("`@next` and a kept aggregation lead into earlier ticks", () => {
  const text = "#keep total. c(1). c(T + 1)@next :- c(T), T < 3. total(sum<T>) :- c(T).";
  expect(outline(why(text, "total(6)"))).toEqual([
    "total(6)@2 <- total(3)@1 c(3)@2",
    "total(3)@1 <- total(1) c(2)@1",
    "total(1) <- c(1)",
    "c(2)@1 <- c(1)",
    "c(3)@2 <- c(2)@1",
  ]);
});

test("a lattice shows each growth, and no merge that changed nothing", () => {
  const explanation = why(
    "#lattice s union. n(1). n(2). m(1). s(X) :- n(X). s(X) :- m(X).",
    "s(set(1,2))",
  );
  expect(outline(explanation)).toEqual(["s(set(1,2)) <- n(2) s(set(1))", "s(set(1)) <- n(1)"]);
  expect(explanation.steps[0].note).toBe("it merges 2 into the lattice's earlier value");
});

test("a shared derivation is one step", () => {
  const { steps } = why("p(0). p(N + 1) :- p(N), p(N), N < 60.", "p(60)");
  expect(steps).toHaveLength(61);
});

test("a long chain and a wide fold are whole as data, and short as text", () => {
  const chain = why("p(0). p(N + 1) :- p(N), N < 20000.", "p(20000)");
  const fold = why("n(1..10000). total(sum<X>) :- n(X).", "total(50005000)");
  expect([chain.steps.length, fold.steps[0].premises.length]).toEqual([20001, 10000]);
  expect(showExplanation(chain)).toMatch(/… 19951 more steps[^]*20001\. p\(0\)/);
  expect(showExplanation(chain).split("\n").length).toBeLessThan(300);
  expect(showExplanation(fold)).toContain("from: … 9995 more\n   = from: n(10000) [6]");
  expect(showExplanation(fold, { whole: true })).toContain("5001. n(5000)");
});

test("what does not hold is exit 1", () => {
  expect(failureOf(paths, { fact: "path(3,1)" })).toEqual({
    exit: 1,
    message: "`path(3,1)` does not hold",
    notes: [],
  });
  expect(failureOf(paths, { fact: "path(1)" }).notes).toEqual(["note: no rule concludes `path/1`"]);
  expect(failureOf("c(0). c(1)@next :- c(0).", { fact: "c(0)" }).notes[0]).toMatch(/in tick 0/);
  expect(failureOf(paths, { line: 6 })).toMatchObject({ exit: 1, message: /prints 5 lines/ });
});

test.each(["", "path(1,", "path(X,3)", "a. b", "a :- b", "p(1..2)", "p(1/0)", "p@next", "#show"])(
  "`%s` is no fact",
  (fact) => expect(failureOf(paths, { fact }).exit).toBe(64),
);

describe("every step of a random program's explanation", () => {
  const parse = (text) => parseRules(sourceOf(text));
  const isAggregate = ({ fact }) => fact.startsWith("#");
  const asAtom = (text) => parse(`${text}.`).rules[0].head;

  /**
   * Gives the rule again, with each atom tied to the step's own text for it. The naive evaluator
   * then has only the step's premises to go on, and the model for negations and aggregates.
   */
  function expectInstance(step, steps, model, lattices) {
    const [{ head, body }] = parse(step.rule.text).rules;
    const atoms = body.filter(({ kind, negated }) => kind === "atom" && !negated);
    const premises = step.premises.map((it) => steps[it]).filter((it) => !isAggregate(it));
    const earlier = step.note?.includes("merges") ? [premises.pop()] : [];
    const given = premises.map(({ fact }, i) => {
      const row = Math.floor(i / atoms.length);
      const rest = fact.includes("(") ? `,${fact.slice(fact.indexOf("(") + 1)}` : ")";
      return `premise${i % atoms.length}(${row}${rest}.`;
    });
    const row = { kind: "variable", name: "Row" };
    const tied = body.map((it) =>
      atoms.includes(it)
        ? { ...it, relation: `premise${atoms.indexOf(it)}`, args: [row, ...it.args] }
        : it,
    );
    expect(premises.map(({ fact }) => asAtom(fact).relation)).toEqual(
      premises.map((_, i) => atoms[i % atoms.length].relation),
    );
    const result = (fact) => fact.replace(/^\w+/, "result");
    const lattice = lattices.get(head.relation);
    const text = [
      ...model,
      ...given,
      ...earlier.map(({ fact }) => `${result(fact)}.`),
      lattice ? `#lattice result ${lattice}.` : "",
      showRule({ head: { ...head, relation: "result" }, body: tied }),
    ].join("\n");
    const results = naiveFixpoint(parse(text), limits).map(showFact);
    // An interval gives a lattice several values from the same premises, which then all merge.
    if (!lattice || !step.rule.text.includes("..")) {
      expect(results).toContain(`${result(step.fact)}.`);
    }
  }

  test("is an instance of its rule, with true premises and true absences", () => {
    let checked = 0;
    const property = fc.property(fc.nat(), fc.nat(), (seed, choice) => {
      const text = rulesWithAdditions(new Random(seed));
      const program = parse(text);
      const model = modelOf(program, limits);
      const derived = model.filter((fact) => fact.startsWith("p"));
      fc.pre(derived.length > 0 && model.length < 150);
      const lattices = new Map(program.declarations.map((it) => [it.relation, it.lattice]));
      const { steps } = why(text, derived.at(-1 - (choice % Math.min(derived.length, 5))));
      for (const step of steps) {
        expect(text.slice(step.place.start, step.place.end)).toBe(step.rule.text);
        for (const atom of step.absent) {
          const probe = parse(`${model.join("")} found :- ${atom}. #show found/0.`);
          expect(modelOf(probe, limits)).toEqual([]);
        }
        if (isAggregate(step)) continue;
        if (!lattices.get(asAtom(step.fact).relation)) expect(model).toContain(`${step.fact}.`);
        if (step.rule.text.includes(":-")) {
          expectInstance(step, steps, [...new Set(model)], lattices);
          checked++;
        } else expect(modelOf(parse(step.rule.text), limits)).toEqual([`${step.fact}.`]);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
    expect(checked).toBeGreaterThan(100);
  });
});
