import { evaluate } from "../../oracle/evaluate.js";
import { cutsOf } from "./cuts.js";
import { quoted } from "./literals.js";
import { render } from "./render.js";
import { bytes, call, literal, stdout, when, write } from "./sketch.js";
import { withoutUnreached } from "./unreached.js";

const sketchOf = (main, inputs = {}) => ({ functions: [], main, inputs, isTopDown: false });

test("a long input shrinks to the edge that matters, with few cuts to try", () => {
  let sketch = sketchOf([write(call(bytes, "SOURCES::stdin"), stdout)], {
    stdin: "a".repeat(70000),
  });
  const isFailing = ({ inputs: { stdin } }) =>
    stdin.length > 65536 && stdin.length < sketch.inputs.stdin.length;
  expect(cutsOf(sketch).length).toBeLessThan(60);
  for (let cut; (cut = cutsOf(sketch).find(isFailing));) sketch = cut;
  expect(sketch.inputs.stdin).toHaveLength(65537);
});

test("a long string is cut between its escapes", () => {
  const cuts = cutsOf(sketchOf([write(quoted("\\x61\\n\\\\".repeat(12)), stdout)]));
  const runs = cuts.map((cut) => evaluate({ name: "cut.burn", text: render(cut) }));
  expect(runs.filter(({ exit, stdout }) => exit !== 0 || /[^a\n\\]/.test(stdout))).toEqual([]);
  expect(runs.map(({ stdout }) => stdout.length)).toEqual(expect.arrayContaining([18, 35]));
});

test("statements that never run give way to one that would show it", () => {
  const [never, always] = ["never", "always"].map((word) => write(quoted(word), stdout));
  const sketch = sketchOf([when(literal("bool", "false"), never, never), always]);
  const stderrOf = (probed) => evaluate({ name: "probed.burn", text: render(probed) }).stderr;
  expect(render(withoutUnreached(sketch, stderrOf)).match(/'.*'/g)).toEqual(["'?'", "'always'"]);
});
