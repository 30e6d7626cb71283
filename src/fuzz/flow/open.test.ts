import { dialectNamed } from "../../flow/dialects.js";
import { evaluate } from "../../oracle/evaluate.js";
import { Random } from "../random.js";
import { generateOpenFlow, isOpen } from "./open.js";
import { render } from "./render.js";

const reading = (recipe, ...steps) => ({
  recipe,
  inputs: steps.map((step) => ({ step, output: 0 })),
});
const source = (...items) => ({ recipe: "source_iter", items });
const sketchOf = (...steps) => ({
  dialect: "dfir-0.16",
  steps: steps.map((step, id) => ({ id, lifetimes: [], inputs: [], items: [], ...step })),
  rounds: [{ sends: [], call: "run_tick" }],
});
const run = (sketch) =>
  evaluate({ name: "flow.rs", text: render(sketch) }, { dialect: sketch.dialect });

const union = [source([2, 1]), source([0, 3]), reading("union", 0, 1)];
const keyed = (...items) => [source(...items), reading("fold_keyed sum", 0)];

test.each([
  ["a union that is printed", union, true],
  [
    "a union that is numbered and sorted",
    [...union, reading("enumerate", 2), reading("sort", 3)],
    true,
  ],
  ["a union that is sorted", [...union, reading("sort", 2)], false],
  ["a union that is summed", [...union, reading("fold sum", 2)], false],
  ["a union of equal items", [source([1, 1]), source([1, 1]), reading("union", 0, 1)], false],
  ["a fold of two keys", keyed([2, 1], [0, 3]), true],
  ["a fold of one key", keyed([2, 1], [2, 3]), false],
  ["two sinks that share nothing", [source([2, 1]), source([0, 3])], false],
])("whether the order is open in %s", (_, steps, expected) => {
  expect(run(sketchOf(...steps)).stdout).not.toBe("");
  expect(isOpen(sketchOf(...steps))).toBe(expected);
});

test.each([
  ["counter", /^\[0\] a \(2, 1\) #0\n\[0\] a \(0, 3\) #1\n$/],
  ["channel", /^log \('a', 2, 1\)\nlog \('a', 0, 3\)\n$/],
  ["set", /^\[0\] a \(2, 1\) \{[127], [127], [127]\}\n/],
])("a sink reports with a %s", (report, expected) => {
  expect(run(sketchOf({ ...source([2, 1], [0, 3]), report })).stdout).toMatch(expected);
});

test.each(["dfir-0.14", "dfir-0.16"])("open flows for %s run, and a seed fixes them", (name) => {
  const generate = (seed) => generateOpenFlow(new Random(seed), dialectNamed(name));
  const sample = [0, 1, 2].map(generate);
  expect(sample.map((sketch) => run(sketch).exit)).toEqual([0, 0, 0]);
  expect(generate(1)).toEqual(sample[1]);
});
