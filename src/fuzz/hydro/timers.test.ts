// The outcomes are model-labelled: each is what a clock with no bound on its beats could give.
import { caseOfSketch } from "../generate.js";
import { Random } from "../random.js";
import { hydroGenerator } from "./generator.js";

function outcomesOf(dialect, items, ...operators) {
  const calls = operators.map((operator, i) => ({ operator, operands: [i], constant: 1 }));
  const steps = [{ site: "first", isOrdered: true, items }, ...calls];
  const sketch = { steps, outputs: [calls.length] };
  const { expected } = caseOfSketch(hydroGenerator(dialect, {}), sketch, "timed", dialect);
  return expected.outcomes.outcomes.map((line) => line.replace("outcome: ", "")).sort();
}

describe.each(["hydro-0.15", "hydro-0.16", "hydro-0.17"])("%s", (dialect) => {
  test.each([
    ["source_interval", ["[1, 2, 7, 8]"]],
    ["source_interval_delayed", ["[1, 2, 7, 8]"]],
    ["sample_every", ["[1, 2]", "[1]", "[2]", "[]"]],
  ])("%s", (name, outcomes) => {
    expect(outcomesOf(dialect, [1, 2], `Stream::${name}`)).toEqual(outcomes);
  });

  test("timeout", () => {
    expect(outcomesOf(dialect, [1], "Stream::timeout")).toEqual(["[1]", "[]"]);
  });
});

test.each([
  [{}, true],
  [{ avoid: true }, false],
  [{ lacksClock: true }, false],
])("with %j, timers are drawn and counted: %s", (options, wanted) => {
  const { make, features, whole } = hydroGenerator("hydro-0.16", options);
  const used = Array.from({ length: 30 }, (_, index) => features(make(new Random(0, index))));
  const hasTimer = (names) => names.some((name) => /interval|sample_every|timeout/.test(name));
  expect([hasTimer(used.flat()), hasTimer(whole.operators)]).toEqual([wanted, wanted]);
});
