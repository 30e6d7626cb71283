import { dialectNamed } from "../../flow/dialects.js";
import { evaluate } from "../../oracle/evaluate.js";
import { judge } from "../../suite/judge.js";
import { caseOfSketch, generatorFor } from "../generate.js";
import { Random } from "../random.js";
import { enlargements } from "./bulk.js";
import { cutsOf } from "./cuts.js";
import { hasEffect, unseenSlips } from "./effect.js";
import { generateFlow } from "./grow.js";
import { itemTypes } from "./item-types.js";
import { plainMix } from "./mix.js";
import { render } from "./render.js";
import { bulkOf } from "./sketch.js";
import { itemDeclarations } from "./spelling.js";
import { vet } from "./vet.js";

const dialect = "dfir-0.16";
const run = (text) => evaluate({ name: "flow.rs", text }, { dialect });
const step = (recipe, steps = [], more = {}) => ({
  recipe,
  inputs: steps.map((step) => ({ step, output: 0 })),
  ...more,
});
const source = (...items) => step("source_iter", [], { items });
/** Each tick lists what step 0 is sent. */
const sketchOf = (steps, ticks = [[]], more = {}) => ({
  dialect,
  steps: steps.map((it, id) => ({ id, lifetimes: [], items: [], ...it })),
  rounds: ticks.map((items) => ({ sends: [{ step: 0, items }], call: "run_tick" })),
  ...more,
});
const [a, b] = [
  [0, 1],
  [2, 3],
];

/** How each number below 100 prints as a key of the type. */
function namesIn(key) {
  const main = `fn main() { for n in 0..100 {
    assert!(of_key(&key(n)) == n && (n == 0 || key(n - 1) < key(n)));
    println!("{:?}", key(n));
  } }`;
  const { exit, stdout } = run(
    itemDeclarations({ dialect, types: { key } }, main).join("\n") + main,
  );
  expect(exit).toBe(0);
  return stdout.split("\n");
}

test.each([...Object.keys(itemTypes).entries()])(
  "flow %i prints the same with items of %s",
  (seed, type) => {
    const names = namesIn(type);
    const mix = { ...plainMix, keys: [0, 50, 99], values: [0, 1, 49, 98] };
    const sketch = generateFlow(new Random(seed), dialectNamed(dialect), { mix, size: 4 });
    const plain = run(render(sketch)).stdout;
    expect(run(render({ ...sketch, types: { key: type, value: type } })).stdout).toBe(
      plain.replace(/\((\d+), (\d+)\)/g, (_, key, value) => `(${names[key]}, ${names[value]})`),
    );
  },
);

test("a large batch is counted, and is sorted first if its order is open", () => {
  const small = sketchOf([source(a), source(b), step("union", [0, 1])]);
  const [large] = enlargements(new Random(0), small, 129);
  expect(render(large)).toMatch(/\(0\.\.129u32\)[^]*sort\(\)/);
  const { expected } = caseOfSketch(generatorFor(dialect, {}), large, "large", dialect);
  expect(expected.stdout).toMatch(/^\[0\] a \(130, \d+\)\n$/);
  expect(cutsOf(large).map(bulkOf)).toEqual(expect.arrayContaining([0, 33, 65, 128]));
});

test("a second flow gets in the next round what the first has sent", () => {
  const second = step("source_stream", [], { isInSecondFlow: true, closes: true });
  const sketch = sketchOf([source(a), step("for_each", [0], { feeds: 2 }), second], [[], []]);
  expect(render(sketch).match(/dfir_syntax|drop\(send2\)/g)).toHaveLength(3);
  expect(run(render(sketch)).stdout).toBe("[1] b (0, 1)\n");
  expect(vet(sketch)).toEqual([{ step: 2, tick: 1, item: a }]);
});

test.each(["bounded", "unsync"])("a %s channel has just room for its batches", (channel) => {
  const sketch = sketchOf([step("source_stream", [], { channel })], [[a, b], [a]]);
  expect(render(sketch)).toMatch(/\(2\)\)?;/);
  expect(run(render(sketch)).stdout).toBe("[0] a (0, 1)\n[0] a (2, 3)\n[1] a (0, 1)\n");
});

test("the case of an open flow allows each order, and nothing else", () => {
  const steps = [source(a), source(b), step("union", [0, 1]), step("enumerate", [2])];
  expect(vet(sketchOf(steps))).toBeUndefined();
  const open = sketchOf(steps, [[]], { isOpen: true });
  const given = caseOfSketch(generatorFor(dialect, {}), open, "open", dialect);
  const statusOf = (first, second) => {
    const stdout = `[0] a (${first}, 0)\n[0] a (${second}, 1)\n`;
    return judge(given, { kind: "exited", exit: 0, stdout, stderr: "" }).status;
  };
  expect([statusOf(0, 2), statusOf(2, 0), statusOf(2, 2)]).toEqual(["passed", "passed", "failed"]);
});

test.each([
  [[[a, b]], false, 1],
  [[[a, a]], true, 1],
  [[[a], [a]], true, 0],
])("with the ticks %j, a `'static` `unique` has an effect: %s", (ticks, matters, unseen) => {
  const unique = step("unique", [0], { lifetimes: ["static"] });
  const sketch = sketchOf([step("source_stream"), unique], ticks);
  expect(hasEffect(sketch, sketch.steps[1], vet(sketch))).toBe(matters);
  expect(unseenSlips(sketch, sketch.steps[1], vet(sketch))).toBe(unseen);
});
