import { Bench } from "./bench.js";
import { rulesGenerator } from "./rules/generator.js";
import { shrink } from "./shrink.js";

/** Wrong whenever `b` is there. Without `a`, that counts as a known deviation. */
async function shrunkText(excusesKnown, candidates = 100) {
  const knownDeviation = (sketch) => (sketch.includes("a(1).") ? undefined : "lonely-b");
  const implementation = {
    name: "planted",
    async *run(cases) {
      for (const given of cases) {
        const facts = given.expected.lines.filter((fact) => fact !== "b(1).");
        const observed = { kind: "exited", exit: 0, stdout: facts.join("\n"), stderr: "" };
        yield { case: given, observed, buildSeconds: 0, runSeconds: 0 };
      }
    },
  };
  const generator = { ...rulesGenerator(), knownDeviation };
  const bench = new Bench(generator, implementation, "rules", excusesKnown);
  const specimen = bench.specimenOf(["a(1).", "c(1).", "b(1).", "d(1)."], "whole");
  for await (const judged of bench.run([specimen])) {
    const effort = { candidates, isOutOfTime: () => false };
    const shrunk = await shrink(bench, bench.findingOf(judged), "shrunk", effort);
    return [shrunk.case.source.text, shrunk.isMinimal];
  }
}

test("only what the failure needs is left", async () => {
  expect(await shrunkText(false)).toEqual(["b(1).\n", true]);
});

test("a new finding does not shrink into a known one", async () => {
  expect(await shrunkText(true)).toEqual(["a(1).\nb(1).\n", true]);
});

test("a finding says so if the effort ran out", async () => {
  expect(await shrunkText(false, 0)).toEqual(["a(1).\nc(1).\nb(1).\nd(1).\n", false]);
});
