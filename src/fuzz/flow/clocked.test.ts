import { dialects } from "../../flow/dialects.js";
import { settledOutcome } from "../../oracle/explore.js";
import { inputsOf as worldOf } from "../../suite/case.js";
import { catalogueOf } from "./catalogue.js";
import { coverageOf } from "./coverage.js";
import { inputsOf, render } from "./render.js";
import { vet } from "./vet.js";

const items = [
  [1, 2],
  [0, 4],
];

const sketchOf = (dialect, ...recipes) => ({
  dialect,
  isAsync: true,
  steps: recipes.map((recipe, id) => ({ id, recipe, lifetimes: [], inputs: [], items })),
  rounds: [{ sends: [], call: "run_tick" }],
});

const uses = dialects
  .filter(({ name }) => ["hydroflow-0.1", "dfir-0.16"].includes(name))
  .flatMap((dialect) =>
    catalogueOf(dialect)
      .entries.filter(({ gathers }) => gathers)
      .map(({ name, page }) => [dialect.name, name, page]),
  );

test.each(uses)("in %s, `%s` gives its items whenever they come", (dialect, recipe, page) => {
  const sketch = sketchOf(dialect, recipe);
  const source = { name: "flow.rs", text: render(sketch) };
  const outcome = settledOutcome(source, { dialect, ...worldOf(inputsOf(sketch)) });
  expect(outcome.stdout.match(/\(.*\)/g)).toEqual(["(1, 2)", "(0, 4)"]);
  expect(coverageOf(sketch).operators).toContain(page);
});

test("no flow has two readers of standard input", () => {
  expect(vet(sketchOf("dfir-0.16", "source_stdin lf", "source_file lf"))).toHaveLength(4);
  expect(vet(sketchOf("dfir-0.16", "source_stdin lf", "source_stdin crlf"))).toBeUndefined();
});
