import { readFileSync } from "node:fs";
import { readDialects } from "../scripts/build/dialects.js";
import { readFence } from "../scripts/build/fences.js";
import { dialectNamed } from "../src/flow/dialects.js";
import { namesOf } from "../src/flow/operators.js";
import { pages } from "../src/flow/pages.js";
import { deviations } from "../src/fuzz/deviations.js";
import { places } from "../src/fuzz/flow/hazards.js";
import { imitations } from "../src/fuzz/flow/imitations.js";
import { bounds } from "../src/fuzz/flow/reruns.js";
import { hangs } from "../src/fuzz/flow/symptoms.js";
import { catalogue } from "../src/fuzz/hydro/catalogue.js";

describe("a fence", () => {
  const read = (info) => readFence(info, ["a-0.1", "a-0.2", "a-0.3"], "page.md:7");

  test.each([
    ["a-0.2", ["a-0.2"]],
    ["a-0.2..", ["a-0.2", "a-0.3"]],
    ["..a-0.2", ["a-0.1", "a-0.2"]],
    ["a-0.2..a-0.3", ["a-0.2", "a-0.3"]],
    ["a-0.1 a-0.3.. !0='static", ["a-0.1", "a-0.3"]],
    ["'tick HalfSetJoinState", []],
  ])("`%s` names %j", (info, dialects) => expect(read(info).dialects).toEqual(dialects));

  test.each(["a-0.4", "a-0.4..", "..b-0.1", "a-0.3..a-0.1", "a-0.1...", "a", "'statik"])(
    "`%s` is refused",
    (info) => expect(() => read(info)).toThrow(`page.md:7: \`${info}\` is not a dialect`),
  );
});

test.each([
  ["formerCrate =", "formerCrates =", /flow\/1\/flags\/formerCrates/],
  ["loops = true", 'loops = "yes"', /flow\/1\/flags\/loops/],
  ['flow = "dfir-0.16"', 'flow = "dfir-0.61"', /hydro-0.15 names `dfir-0.61`/],
  ['dialects = ["dfir-0.14"]', 'dialects = ["dfir-0.41"]', /names `dfir-0.41`/],
  ['name = "dfir-0.14"', 'name = "dfir-0.16"', /`dfir-0.16` is defined twice/],
  ['"..0.14"', '"..0.15"', /dfir-0.14 and dfir-0.15 claim the same version of dfir_rs/],
  ['"..0.14"', '"0.1..1.0"', /`0.1..1.0` is not a version/],
])("dialects.toml is refused if `%s` becomes `%s`", (right, wrong, message) => {
  const text = readFileSync("spec/dialects.toml", "utf8").replace(right, wrong);
  expect(() => readDialects(text)).toThrow(message);
});

test("the deviations are those that deviations.md shows", () => {
  const shown = readFileSync("spec/deviations.md", "utf8").match(/(?<=^Id: `).*(?=`$)/gm);
  expect(deviations.map(({ id }) => id).sort()).toEqual(shown.sort());
});

const recognised = deviations.filter((it) => it.shapes || it.symptom || it.mistake);

test.each(recognised)(
  "all that $id names exists",
  ({ dialects, shapes, symptom = {}, mistake }) => {
    if (mistake) return expect(catalogue.map(({ name }) => name)).toContain(mistake.operator);
    for (const dialect of dialects.map(dialectNamed)) {
      const present = pages.filter((page) => namesOf(page, dialect).length > 0);
      const operators = shapes.flatMap((shape) => shape.operators);
      expect(present.map(({ name }) => name)).toEqual(expect.arrayContaining(operators));
    }
    const named = shapes.flatMap(({ place }) => place ?? []);
    expect(Object.keys(places)).toEqual(expect.arrayContaining(named));
    for (const [key, table] of Object.entries({
      imitation: imitations,
      extra: bounds,
      endless: hangs,
    })) {
      if (symptom[key]) expect(Object.keys(table)).toContain(symptom[key]);
    }
    if (symptom.error) expect(() => new RegExp(symptom.error)).not.toThrow();
  },
);
