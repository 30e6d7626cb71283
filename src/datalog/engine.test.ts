import fc from "fast-check";
import { Random } from "../fuzz/random.js";
import { rulesWithAdditions } from "../fuzz/rules/additions.js";
import { Engine } from "./engine.js";
import { instantiate } from "./instance.js";
import { defaultLimits as limits } from "../base/limits.js";
import { modelOf } from "./model.js";
import { naiveFixpoint } from "./naive.js";
import { parseRules } from "./parse.js";
import { showFact, showProgram } from "./print.js";
import { Compound } from "./term.js";

const parse = (text) => parseRules({ name: "test.dl", text });
const programs = fc.nat().map((seed) => rulesWithAdditions(new Random(seed)));

test("semi-naive evaluation gives what naive evaluation does", () => {
  const property = fc.property(programs, (text) => {
    const program = parse(text);
    expect(modelOf(program, limits)).toEqual(naiveFixpoint(program, limits).map(showFact).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a printed program means what the original does", () => {
  const property = fc.property(programs, (text) => {
    const program = parse(text);
    expect(modelOf(parse(showProgram(program)), limits)).toEqual(modelOf(program, limits));
  });
  fc.assert(property, { seed: 2, numRuns: 50 });
});

test("however its input is spread over ticks, a kept program makes each derivation once", () => {
  const rules = "#keep e, p, two. #bag two. p(X,Y) :- e(X,Y). p(X,Z) :- p(X,Y), p(Y,Z).";
  const text = `${rules} two(X,Z) :- p(X,Y), p(Y,Z).`;
  const node = fc.bigInt(0n, 4n);
  const property = fc.property(
    fc.array(fc.array(fc.tuple(node, node), { maxLength: 3 })),
    (ticks) => {
      const engine = new Engine(parse(text), { limits, storeBags: true });
      for (const edges of ticks) {
        for (const edge of edges) engine.insert("e", edge);
        engine.runTick();
      }
      const atOnce = parse(
        text + ticks.flatMap((edges) => edges.map((it) => `e(${it}).`)).join(""),
      );
      const expected = naiveFixpoint(atOnce, limits);
      expect(engine.facts().map(showFact).sort()).toEqual(expected.map(showFact).sort());
    },
  );
  fc.assert(property, { seed: 3, numRuns: 50 });
});

describe("with a host", () => {
  /** Runs a tick for each list of items, which arrive in `in`. Gives what was passed to `log`. */
  function logOf(text, ticks, { host = {}, ...options } = {}) {
    const log = [];
    const functions = new Map([
      ["log", (...args) => log.push(args.join(" ")) > 0],
      ["half", (n) => (n % 2n === 0n ? n / 2n : undefined)],
    ]);
    const instance = { rename: (name) => name, host: { functions, ...host } };
    const engine = new Engine(instantiate(parse(text), instance), { limits, ...options });
    for (const items of ticks) {
      for (const item of items) engine.insert("in", [item]);
      engine.runTick();
    }
    return log;
  }

  test("an item fires its rules in order, before a generator's next result is taken", () => {
    const generators = new Map([["twice", (n) => [n * 10n, n * 10n + 1n]]]);
    const text = `a(Y) :- in(X), Y = twice(X), log("made", Y) = true.
      b :- a(X), log("first", X) = true.
      c :- a(X), log("second", X) = true.`;
    expect(logOf(text, [[1n]], { host: { generators } }).join()).toBe(
      "made 10,first 10,second 10,made 11,first 11,second 11",
    );
  });

  test("a call waits for every premise, wherever it is written", () => {
    const text = "known(2). out(X) :- in(X), log(X) = true, known(X), X > 5.";
    expect(logOf(text, [[1n, 2n]])).toEqual(["2"]);
  });

  test("a call with no result drops the derivation", () => {
    expect(logOf("out(log(Y)) :- in(X), Y = half(X).", [[3n, 4n]])).toEqual(["2"]);
  });

  test("a capitalised name matches a compound term", () => {
    const items = [new Compound("None", []), new Compound("Some", [7n])];
    expect(logOf("out(log(X)) :- in(Some(X)).", [items])).toEqual(["7"]);
  });

  test("old facts are replayed before new ones, at each stage of a chain", () => {
    const text = "#keep in, a. #bag in, a. a(X) :- in(X)@all. out(log(X)) :- a(X)@all.";
    expect(logOf(text, [[1n], [2n]])).toEqual(["1", "1", "1", "2"]);
  });

  test("a barrier holds a rule back until a relation is complete", () => {
    const text = 'late(log("late", X)) :- in(X). early(log("early", X)) :- in(X).';
    const barriers = [{ before: "early", after: "late" }];
    expect(logOf(text, [[1n, 2n]], { barriers }).join()).toBe("early 1,early 2,late 1,late 2");
  });

  test("a host's fold sees items in order, and goes on across ticks if it is kept", () => {
    const aggregators = new Map([["digits", { start: () => "", step: (all, n) => all + n }]]);
    const text = "#keep all. all(digits<X>) :- in(X). out(log(A)) :- all(A)@all.";
    const ticks = [[], [2n, 1n], [], [3n]];
    expect(logOf(text, ticks, { host: { aggregators } })).toEqual(["", "21", "21", "213"]);
  });

  test("a kept lattice holds one value for a key, however often it grows", () => {
    const lattices = new Map([["bits", { merge: (a, b) => a | b }]]);
    const text = "#keep in. #lattice in bits. out(log(X)) :- in(X)@all.";
    const ticks = [[1n, 2n], [2n], [4n, 8n], []];
    expect(logOf(text, ticks, { host: { lattices } })).toEqual(["3", "3", "15", "15"]);
  });
});

test("an observer sees each derivation with its premises", () => {
  const seen = [];
  const derived = (args, { rule }, { premises }) =>
    seen.push([{ relation: rule.head.relation, args }, ...premises].map(showFact).join(" "));
  new Engine(parse("a(1). b(2). c(X,Y) :- a(X), b(Y)."), {
    limits,
    observer: { derived },
  }).runTick();
  expect(seen).toEqual(["a(1).", "b(2).", "c(1,2). a(1). b(2)."]);
});

test("the engine says which relations have facts waiting", () => {
  const engine = new Engine(parse("a. b@next :- a."), { limits });
  engine.runTick();
  expect([...engine.pending]).toEqual(["b"]);
  engine.runTick();
  expect([...engine.pending]).toEqual([]);
});
