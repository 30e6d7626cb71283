import { evaluate } from "../oracle/evaluate.js";
import { linesOf } from "../suite/case.js";
import { judge } from "../suite/judge.js";
import { fuzz } from "./campaign.js";
import { generatedLimits } from "./generator.js";
import { readSignature } from "./signature.js";
import { changesOf, jsonOfSummary, textOfSummary } from "./summary.js";

function observe({ source, dialect, expected }, rewrite) {
  const { args, stdin, files } = expected;
  const options = { dialect, args, stdin, files, limits: generatedLimits };
  const { exit, stdout, stderr } = evaluate({ ...source, text: rewrite(source.text) }, options);
  return { kind: "exited", exit, stdout, stderr };
}

function implementationOf(observedOf) {
  return {
    name: "planted",
    async *run(cases) {
      for (const given of cases) {
        yield { case: given, observed: observedOf(given), buildSeconds: 0, runSeconds: 0 };
      }
    },
  };
}

/** An implementation that reads each program as the rewrite does. */
const misreading = (rewrite) => implementationOf((given) => observe(given, rewrite));
const asWritten = (text) => text;

const faults = [
  {
    fault: "a set where a bag belongs",
    dialect: "dfir-0.16",
    rewrite: (text) => text.replace(/\b(union|chain|sort)\(\)/g, "$& -> unique()"),
  },
  {
    fault: "'static read as 'tick",
    dialect: "dfir-0.16",
    rewrite: (text) => text.replace(/(?<!persist::<)'static/g, "'tick"),
  },
  {
    fault: "a dropped last item",
    dialect: "dfir-0.14",
    rewrite: (text) => text.replace(/(source_iter\(\[[^\]]*), \(\d+, \d+\)\]/g, "$1]"),
  },
  { fault: "< for <=", dialect: "burn", rewrite: (text) => text.replaceAll(" <= ", " < ") },
];

describe.each(faults)("$fault", ({ dialect, rewrite }) => {
  test.each([0, 1, 2])("is caught in 60 programs of seed %i, and shrunk", async (seed) => {
    const plan = { dialect, seed, count: 60, batchSize: 1, bail: true, limits: { facts: 2000 } };
    const { groups } = await fuzz(misreading(rewrite), plan);
    expect(groups).toHaveLength(1);
    const [{ shrunk, members }] = groups;
    const { text } = shrunk.case.source;
    expect(shrunk.isMinimal).toBe(true);
    expect(linesOf(text).length).toBeLessThanOrEqual(30);
    expect(text.length).toBeLessThan(members[0].case.source.text.length);
    expect(judge(shrunk.case, observe(shrunk.case, rewrite)).status).toBe("failed");
    expect(judge(shrunk.case, observe(shrunk.case, asWritten)).status).toBe("passed");
  });
});

/** Correct, but for the programs that hold one of the words. */
function failingOn(failures) {
  return implementationOf((given) => {
    const word = Object.keys(failures).find((it) => given.source.text.includes(it));
    return word !== undefined ? failures[word] : observe(given, asWritten);
  });
}

const rules = { dialect: "rules", seed: 0, count: 12 };
const nonsense = { kind: "exited", exit: 0, stdout: "nonsense.\n", stderr: "" };
const stopped = (cause) => ({ kind: "stopped", cause, reason: "stopped", stdout: "", stderr: "" });

test("a correct implementation has no findings", async () => {
  const summary = await fuzz(misreading(asWritten), rules);
  expect(summary).toMatchObject({ programs: 12, withOutput: 12, unjudged: 0, groups: [] });
});

test.each([
  ["wrong output", nonsense],
  ["crash", stopped("signal")],
  ["crash", { ...nonsense, exit: 101 }],
  ["hang", stopped("time")],
  ["does not compile", { kind: "refused", stderr: "error: no" }],
])("%s is a finding", async (kind, observed) => {
  const plan = { ...rules, count: 1, candidates: 0 };
  const { groups } = await fuzz(failingOn({ ":-": observed }), plan);
  expect(groups.map(({ shrunk }) => shrunk.symptom.kind)).toEqual([kind]);
});

test("two causes with one symptom make two groups", async () => {
  const { groups } = await fuzz(failingOn({ "#sum": nonsense, "..": nonsense }), rules);
  expect(groups.map(({ cause }) => cause).sort()).toEqual([["#sum"], ["interval"]]);
  expect(groups.flatMap(({ members }) => members).length).toBeGreaterThan(2);
});

test("a bug that two operators share makes one group", async () => {
  const rewrite = (text) => text.replace(/join_multiset\b/g, "join");
  const selection = new Set([
    "source_iter",
    "map",
    "join_multiset",
    "cross_join_multiset",
    "for_each",
  ]);
  const plan = {
    dialect: "dfir-0.16",
    seed: 0,
    count: 6,
    size: 2,
    selection,
    limits: { facts: 100 },
  };
  const { groups } = await fuzz(misreading(rewrite), plan);
  expect(groups.map(({ cause }) => cause)).toEqual([["join_multiset"]]);
  const crosses = groups[0].members.map((it) => it.case.source.text.includes("cross_join"));
  expect(new Set(crosses)).toEqual(new Set([true, false]));
});

test("the summary counts what was covered against all there is, and names the rest", async () => {
  const selection = new Set(["source_iter", "sort", "for_each", "source_interval"]);
  const summary = await fuzz(misreading(asWritten), {
    dialect: "dfir-0.16",
    seed: 0,
    count: 2,
    selection,
  });
  expect(textOfSummary(summary)).toMatch(
    /covered +3 of 4 operators.*\n +missed +source_interval, /,
  );
  expect(JSON.parse(jsonOfSummary(summary)).missed.operators).toEqual(["source_interval"]);
});

test("a group's name excuses it on another seed, and hides no other fault", async () => {
  const first = await fuzz(failingOn({ "#sum": nonsense }), rules);
  expect(changesOf(first).added).toEqual(["fuzz: wrong output with #sum"]);
  const names = [...changesOf(first).added, "fuzz: crash with interval"];
  const plan = { ...rules, seed: 1, listed: names.map((name) => readSignature({ name })) };
  const second = await fuzz(failingOn({ "#sum": nonsense, "..": nonsense }), plan);
  expect(second.groups.filter((group) => group.expected)).toHaveLength(1);
  expect(second.unseen).toMatchObject([{ name: "fuzz: crash with interval" }]);
  expect(changesOf(second)).toEqual({ added: ["fuzz: wrong output with interval"], removed: [] });
  const unshrunk = await fuzz(failingOn({ ":-": nonsense }), { ...plan, count: 4, candidates: 0 });
  expect(unshrunk.groups.filter((group) => group.expected)).toEqual([]);
});

test("shrinking does not slide into another failure", async () => {
  const implementation = failingOn({ "not ": nonsense, "": stopped("signal") });
  const { groups } = await fuzz(implementation, { ...rules, count: 4 });
  const { shrunk } = groups.find(({ members }) => members[0].symptom.kind === "wrong output");
  expect(linesOf(shrunk.case.source.text)).toEqual([expect.stringContaining("not ")]);
});

test("the shards share out the programs", async () => {
  const names = [];
  for (const index of [1, 2, 3]) {
    const plan = { ...rules, count: 7, candidates: 0, shard: { index, of: 3 } };
    await fuzz(failingOn({ ":-": nonsense }), plan, {
      onFinding: (it) => names.push(it.case.name),
    });
  }
  expect(names).toEqual([0, 3, 6, 1, 4, 2, 5].map((index) => `seed0_000${index}`));
});
