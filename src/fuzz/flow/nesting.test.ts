import { featuresOf } from "./features.js";
import { cutsOf } from "./cuts.js";
import { render } from "./render.js";
import { vet } from "./vet.js";

const source = { recipe: "source_iter", items: [[0, 1]] };
const step = (recipe, steps, more = {}) => ({
  recipe,
  inputs: steps.map((step) => ({ step, output: 0 })),
  ...more,
});
const sketchOf = (...steps) => ({
  dialect: "dfir-0.17",
  steps: steps.map((it, id) => ({ id, lifetimes: [], inputs: [], items: [], ...it })),
  rounds: [{ sends: [], call: "run_tick" }],
});
const inLoop = { scope: [0] };

test("an edge gets an operator for each boundary that it crosses", () => {
  const nested = { scope: [0, 0], windows: ["batch_eager"] };
  const sketch = sketchOf(source, step("sort", [0], nested), step("identity", [1]));
  expect(
    render(sketch)
      .match(/batch\w*\(|all_iterations\(|loop/g)
      .sort(),
  ).toEqual([...["all_iterations(", "all_iterations(", "batch(", "batch_eager(", "loop", "loop"]]);
  expect(vet(sketch)).toEqual([{ step: 2, tick: 0, item: [0, 1] }]);
});

test("a cut takes a loop away", () => {
  const sketch = sketchOf(source, step("sort", [0], inLoop), step("unique", [1], inLoop));
  const flat = cutsOf(sketch).filter(({ steps }) => steps.every((it) => !it.scope?.length));
  expect(flat.map(({ steps }) => steps.length)).toContain(3);
});

test("a handoff passes on what a `#mut` has added", () => {
  const sketch = sketchOf(source, step("handoff", [0]), source, step("map change handoff", [2, 1]));
  expect(vet(sketch).map(({ step }) => step)).toEqual([3, 1, 1]);
});

test.each([
  [[], [source, step("optional", [0]), step("identity", [1]), step("defer_tick", [2])]],
  [["slot-before-delay"], [source, step("optional", [0]), step("defer_tick", [1])]],
  [["slot-before-batch"], [source, step("optional", [0]), step("sort", [1], inLoop)]],
  [["lazy-loop-fires"], [source, step("sort", [0], { ...inLoop, windows: ["batch_lazy"] })]],
  [["untyped-null"], [source, step("null source", []), step("difference", [0, 1])]],
  [[], [source, step("null source", []), step("difference", [1, 0])]],
  [[], [source, step("handoff", [0]), step("iter_ref", [1])]],
  [
    ["iter-ref-outlives-drain", "reader-joins-drain"],
    [source, step("handoff", [0]), step("iter_ref", [1]), step("union", [1, 2])],
  ],
])("the known bugs %j are foreseen", (hazards, steps) => {
  expect(featuresOf(sketchOf(...steps)).hazards).toEqual(hazards);
});
