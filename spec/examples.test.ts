import { readFileSync, readdirSync } from "node:fs";
import { readFence } from "../scripts/build/fences.js";
import { dialects } from "../src/flow/dialects.js";
import { namesOf } from "../src/flow/operators.js";
import { pages } from "../src/flow/pages.js";
import { hydroDialects } from "../src/hydro/dialects.js";
import { evaluate } from "../src/oracle/evaluate.js";
import { linesOf } from "../src/suite/case.js";
import { isRunByItsTests, testCaseOf } from "../src/suite/test-case.js";
import { examplesIn } from "./examples.js";

const read = (path) => readFileSync(path, "utf8");

/** A range stays within the flow dialects, or within Hydro's. */
function dialectsOf({ info, line }, file) {
  const hydro = hydroDialects.some(({ name }) => info.includes(name));
  const all = (hydro ? hydroDialects : dialects).map(({ name }) => name);
  return readFence(info, all, `${file}:${line}`).dialects;
}

function testExample(title, example, dialect) {
  test(`${title}, line ${example.line}, in ${dialect}`, () => {
    const source = { name: example.file, text: example.text };
    if (isRunByItsTests(source, dialect)) {
      const { outcomes = {} } = testCaseOf(source, { dialect });
      return expect(Object.values(outcomes)).toEqual([linesOf(example.output)]);
    }
    const result = evaluate(source, { dialect });
    expect(result.failure?.message).toBe(example.refusal);
    expect(result.stdout).toBe(example.output);
  });
}

describe.each(readdirSync("spec/operators"))("%s", (file) => {
  const page = pages.find(({ name }) => `${name}.md` === file);
  const examples = examplesIn(read(`spec/operators/${file}`));
  const homes = dialects.filter((dialect) => namesOf(page, dialect).length > 0);

  test("has an example", () => expect(examples).not.toEqual([]));
  for (const example of examples) {
    const named = dialectsOf(example, file);
    for (const dialect of named.length > 0 ? named : homes.map(({ name }) => name)) {
      testExample("example", example, dialect);
    }
  }
});

for (const file of ["flows.md", "order.md", "deviations.md"]) {
  for (const example of examplesIn(read(`spec/${file}`))) {
    const named = dialectsOf(example, file);
    if (named.length === 0) throw new Error(`${file}:${example.line} names no dialect`);
    for (const dialect of named) testExample(file, example, dialect);
  }
}

for (const example of examplesIn(read("spec/burn.md"))) testExample("burn.md", example, "burn");
