import { defaultLimits } from "../../base/limits.js";
import { modelOf } from "../../datalog/model.js";
import { parseRules } from "../../datalog/parse.js";
import { Random } from "../random.js";
import { rulesGenerator } from "./generator.js";
import { isRule, render } from "./lines.js";
import { Model } from "./model.js";
import { allTraits, traitsOf } from "./traits.js";

const sketchOf = (index, options) => rulesGenerator(options).make(new Random(1, index));
const sketches = Array.from({ length: 25 }, (_, index) => sketchOf(index));

test("the bundled programs have every trait", () => {
  expect([...new Set(sketches.flatMap(traitsOf))].sort()).toEqual(allTraits.toSorted());
});

test("nearly every rule changes the output", () => {
  const changes = sketches
    .filter(({ length }) => length < 100)
    .flatMap((sketch) => {
      const program = parseRules({ name: "test.dl", text: render(sketch) });
      const outputOf = (rules) => modelOf({ ...program, rules }, defaultLimits).join();
      const whole = outputOf(program.rules);
      return program.rules
        .filter(({ body }) => body.length > 0)
        .map((rule) => outputOf(program.rules.filter((it) => it !== rule)) !== whole);
    });
  expect(changes.filter(Boolean).length).toBeGreaterThan(0.95 * changes.length);
});

test("`size` bounds the derived relations", () => {
  const headsAt = (size) =>
    new Set(
      sketchOf(0, { size })
        .filter(isRule)
        .map((line) => /^\w+/.exec(line)[0]),
    ).size;
  expect(headsAt(1)).toBe(1);
  expect(headsAt(16)).toBeGreaterThan(6);
});

describe("a trial", () => {
  const model = new Model(new Set(["recursion", "arithmetic"]), 200);
  const rows = Array.from({ length: 8 }, (_, i) => [BigInt(i), BigInt(i + 1)]);
  model.add([{ name: "e", arity: 2, rows }]);
  const closure = (step) => model.derive(["p(X,Y) :- e(X,Y).", step]);

  test("counts rounds as naive evaluation would", () => {
    expect(closure("p(X,Z) :- p(X,Y), e(Y,Z).")).toMatchObject({ facts: 36, rounds: 8 });
    expect(closure("p(X,Z) :- p(X,Y), p(Y,Z).")).toMatchObject({ facts: 36, rounds: 4 });
  });

  test.each([
    ["has no end", "p(X,Y+1) :- p(X,Y)."],
    ["overflows", "p(X,Y*2147483647) :- e(X,Y)."],
    ["leaves the features", "p(X,X) :- e(X,Y), not e(Y,X)."],
    [
      "is slow in nested loops",
      "p(A,H) :- p(A,B), p(B,C), p(C,D), p(D,E), p(E,F), p(F,H), e(A,B).",
    ],
  ])("gives nothing for a rule that %s", (_, step) => {
    const slow = model.derive(["p(X,Y) :- e(X,Y).", "p(X,Z) :- p(X,Y), e(Y,Z).", step]);
    expect(slow).toBeUndefined();
  });
});
