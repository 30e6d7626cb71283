import { judge } from "../../suite/judge.js";
import { testCaseOf } from "../../suite/test-case.js";
import { fuzz } from "../campaign.js";

function observe({ source, dialect }, rewrite) {
  const { tests, outcomes } = testCaseOf({ ...source, text: rewrite(source.text) }, { dialect });
  const lines = Object.entries(tests).flatMap(([name, verdict]) => [
    ...(outcomes?.[name] ?? []),
    `test ${name} ... ${verdict}`,
  ]);
  return { kind: "exited", exit: 0, stdout: lines.join("\n"), stderr: "" };
}

/** An implementation that reads each program as the rewrite does. */
const misreading = (rewrite) => ({
  name: "planted",
  async *run(cases) {
    for (const given of cases) {
      yield { case: given, observed: observe(given, rewrite), buildSeconds: 0, runSeconds: 0 };
    }
  },
});

const plan = { dialect: "hydro-0.16", seed: 0, count: 12, batchSize: 1, excusesKnown: true };

test("a correct implementation has no findings", async () => {
  const summary = await fuzz(
    misreading((text) => text),
    { ...plan, count: 4 },
  );
  expect(summary).toMatchObject({ programs: 4, unjudged: 0, groups: [] });
});

test("a keyed stream that loses an item is caught, and shrunk", async () => {
  const rewrite = (text) => text.replaceAll(", n))).into_keyed()", "$&.filter(q!(|n| *n != 3))");
  const { groups } = await fuzz(misreading(rewrite), { ...plan, seed: 10, bail: true });
  expect(groups).toHaveLength(1);
  const [{ shrunk, members, cause }] = groups;
  expect(shrunk).toMatchObject({ isMinimal: true, symptom: { kind: "wrong output" } });
  expect(cause).toContain("Stream::into_keyed");
  expect(shrunk.case.source.text.length).toBeLessThan(members[0].case.source.text.length);
  expect(judge(shrunk.case, observe(shrunk.case, rewrite)).status).toBe("failed");
});
