import { defaultLimits as limits } from "../base/limits.js";
import { Random } from "../fuzz/random.js";
import { Engine } from "./engine.js";
import { modelOf } from "./model.js";
import { parseRules } from "./parse.js";
import { buildAll } from "./pattern.js";
import { isPremise } from "./plan.js";
import { showFact } from "./print.js";

const parse = (text) => parseRules({ name: "test.dl", text });

/** Long bodies over few values, in which most variables are not in the head. */
function tangle(random) {
  const [given, derived] = [
    ["a", "b", "c"],
    ["p", "q", "r"],
  ];
  const rule = (head, readable, complete, folds = "") => {
    const known = [];
    const old = () => (known.length > 0 ? random.pick(known) : "1");
    const fresh = () => (known.push(`V${known.length}`), known.at(-1));
    const term = () => random.pick([old, old, fresh, fresh, fresh, () => "_"])();
    const atom = () => `${random.pick(readable)}(${term()}, ${term()})`;
    const other = () =>
      random.pick([
        atom,
        () => `nested(f(${term()}, ${term()}))`,
        () => `${old()} ${random.pick(["<", "!=", "<="])} ${old()}`,
        () => `not ${random.pick(complete)}(${old()}, ${random.pick(["_", old()])})`,
        () => `(${old()} + 1) \\ 4 = ${fresh()}`,
        () => `0..${old()} = ${fresh()}`,
        () => `#count { W : a(${old()}, U), b(U, W), c(W, _) } = ${fresh()}`,
      ])();
    const body = [...random.several(1, 3, atom), ...random.several(0, 3, other)];
    return `${head}(${old()}, ${folds ? `${folds}<${old()}>` : old()}) :- ${body.join(", ")}.`;
  };
  const all = [...given, ...derived];
  const pair = () => `${random.between(0, 3)}, ${random.between(0, 3)}`;
  const rules = [
    ...given.map((name) => `${name}(${random.several(3, 8, pair).join("; ")}).`),
    "nested(f(X, Y)) :- a(X, Y). nested(f(1); 2).",
    ...random.several(3, 5, () => rule(random.pick(derived), all, given)),
    rule("last", all, all),
    rule("counted", all, all, random.pick(["count", "sum", "list"])),
    random.pick([
      "",
      "#bag last.",
      `#keep ${random.several(1, 4, () => random.pick(all))}. b(X, (Y + 1) \\ 4)@next :- a(X, Y), first. first.`,
    ]),
  ];
  return rules.join("\n");
}

function factsOf(program, options) {
  const engine = new Engine(program, { limits, storeBags: true, ...options });
  do engine.runTick();
  while (engine.pending.size > 0);
  return engine.facts().map(showFact).sort();
}

/** What a proof relies on: each premise is the fact that its atom spells. */
const checkingGrounds = {
  readsGrounds: true,
  derived(_args, { goals }, { premises, bindings }) {
    const spelt = goals
      .filter(isPremise)
      .map(({ atom, args }) => showFact({ ...atom, args: buildAll(args, bindings, limits) }));
    if (spelt.join() !== premises.map(showFact).join()) throw new Error(`${spelt} was not matched`);
  },
};

test("shortcuts change no fact, no count and no list, and leave each derivation its grounds", () => {
  for (let seed = 0; seed < 25; seed++) {
    const text = tangle(new Random(seed));
    const program = parse(text);
    const expected = [text, factsOf(program)];
    expect([text, modelOf(program, limits)]).toEqual(expected);
    const observed = factsOf(program, { takesShortcuts: true, observer: checkingGrounds });
    expect([text, observed]).toEqual(expected);
  }
});

const chain = (length) => Array.from({ length }, (_, i) => `e(X${i}, X${i + 1})`).join(", ");
const rows = "a(0, 1..200). b(0, 1..200). c(0, 1..200). n(1..200). e(1..6, 1..6).";

test("a long recursive rule reaches its fixpoint", () => {
  const program = parse(`e(X, X + 1) :- X = 0..109. e(X0, 111) :- ${chain(105)}. #show e/2.`);
  const shortcuts = [0, 1, 2, 3, 4, 5].map((from) => `e(${from},111).`);
  expect(modelOf(program, limits).filter((it) => it.endsWith(",111)."))).toEqual(shortcuts);
  const counting = `p(0). p(X + 1) :- X < 5, ${Array(120).fill("p(X)").join(", ")}.`;
  expect(modelOf(parse(counting), limits).join(" ")).toBe("p(0). p(1). p(2). p(3). p(4). p(5).");
});

// Each would try at least 40,000 facts if its goals were nested as written.
test.each([
  ["p(S) :- a(S, _), b(S, _), c(S, _).", 1],
  ["p(S) :- a(S, X), b(S, Y), c(S, Z), X > 0, Y > 0, Z < 0.", 0],
  ["p(S) :- a(S, _), b(S, _), c(S, _). all(list<S>) :- p(S).", 1],
  ["p(Y) :- a(S, _), b(S, Y).", 200],
  ["p(S + X) :- n(X), b(S, _), c(S, Y), not n(Y).", 0],
  ["p(S) :- n(X), n(Y), n(Z), e(X, Y), e(Y, Z), a(S, Z).", 1],
  ["p(X) :- n(X), w(f(X, _)). w(f(X, X)) :- n(X).", 200],
  ["p(X) :- n(X), not w(f(X, _)). w(f(X, X)) :- n(X).", 0],
  ["p(N) :- N = #count { S : a(S, _), b(S, _), c(S, _) }.", 1],
  [`p((X0, X9)) :- ${chain(9)}.`, 36],
  [`p(X0) :- ${chain(9)}, X9 > 6.`, 0],
  ["r(0, X) :- n(X). p(Y) :- r(S, _), b(S, Y). r(1, Y) :- p(Y).", 200],
  ["p(0). p(X + 1) :- p(X), n(X + 1), a(S, _), b(S, Y), Y > 199.", 201],
])("%s takes little work", (rules, count) => {
  const engine = new Engine(parse(`${rows} ${rules}`), { limits, takesShortcuts: true });
  engine.runTick();
  expect(engine.facts("p")).toHaveLength(count);
  expect(engine.effort).toBeLessThan(5000);
});
