import { generate } from "../generate.js";
import { evaluate } from "../../oracle/evaluate.js";
import { Random } from "../random.js";
import { rustGenerator } from "./generator.js";

const featuresIn = (cases) => cases.flatMap(({ features }) => features);

describe("40 Rust programs", () => {
  let cases;
  beforeAll(() => void (cases = generate({ dialect: "rust", seed: 1, count: 40 })));

  test("cover every feature", () => {
    const wanted = `integers casts floats panics inference drops pointers control patterns closures
      traits options iterators collections maps strings formatting assignment`.split(/\s+/);
    expect(featuresIn(cases)).toEqual(expect.arrayContaining(wanted));
  });

  test("have only features that the total counts", () => {
    expect(rustGenerator().whole.operators).toEqual(expect.arrayContaining(featuresIn(cases)));
  });

  test("print their drops, and some panic", () => {
    expect(cases.filter(({ expected }) => /^drop /m.test(expected.stdout)).length).toBeGreaterThan(
      15,
    );
    expect(new Set(cases.map(({ expected }) => expected.exit))).toEqual(new Set([0, 101]));
  });
});

test("cuts lead to a single statement that still drops a value", () => {
  const { make, render, cuts } = rustGenerator();
  const drops = (sketch) => {
    const text = render(sketch);
    return text.includes("Loud") && /^drop /m.test(evaluate({ name: "main.rs", text }).stdout);
  };
  const smaller = (sketch) =>
    cuts(sketch).find((cut) => render(cut).length < render(sketch).length && drops(cut));
  let sketch = [0, 1, 2, 3, 4, 5].map((index) => make(new Random(1, index))).find(drops);
  expect(sketch.statements.length).toBeGreaterThan(2);
  for (let next = sketch; next; next = smaller(sketch)) sketch = next;
  expect(render(sketch)).toMatch(/fn main\(\) \{\n.{0,40}Loud.{0,30}\n\}\n$/);
});
