import { defaultSettings } from "../runner/scratch.js";
import { Simulator } from "./simulator.js";

const exited = (exit, stdout = "", stderr = "") => ({
  kind: "exited",
  exit,
  stdout,
  stderr,
  seconds: 0,
});

/** Stands in for cargo. A program is the names of its tests, which say what each does. */
class Project {
  name = "a simulator";
  builds = 0;
  claim = async () => async () => undefined;
  isBlamedIn = (errors) => errors.includes("src/case_");

  write(sources) {
    this.builds++;
    this.modules = [...sources].filter(([path]) => path !== "lib.rs");
  }

  async test([flag, path]) {
    const holding = (word) => this.modules.find(([, text]) => text.includes(word))?.[0];
    if (holding("offline")) return exited(101, "", "error: failed to download");
    if (holding("mistyped")) return exited(101, "", `error\n --> src/${holding("mistyped")}:1:1`);
    if (flag === "--list") {
      const pathsOf = ([file, text]) =>
        text.split(" ").map((it) => `${file.slice(0, -3)}::${it}: test\n`);
      return exited(0, this.modules.flatMap(pathsOf).join(""));
    }
    if (holding("unstageable")) return exited(101, "", "error: could not compile the copy");
    const stopped = { kind: "stopped", cause: "time", stderr: "" };
    if (path.endsWith("hangs")) return { ...stopped, stdout: "running" };
    if (path.endsWith("searches")) return { ...stopped, stdout: "outcome: 1\noutcome: 1\n" };
    if (path.endsWith("aborts")) return exited(101, `test ${path} ... `, "signal: 6, SIGABRT");
    return exited(0, `test ${path} ... outcome: 1\noutcome: 2\noutcome: 1\nok\n`);
  }
}

async function observe(project, ...texts) {
  const cases = texts.map((text) => ({ source: { name: "a.rs", text }, expected: { tests: {} } }));
  const seen = new Map();
  for await (const { case: given, observed } of new Simulator(project, defaultSettings).run(
    cases,
  )) {
    seen.set(given, observed.stdout ?? observed.kind);
  }
  return cases.map((given) => seen.get(given));
}

const passes = "outcome: 1\noutcome: 2\ntest passes ... ok\n";

test("programs share a build, and a test that aborts hides no other", async () => {
  const project = new Project();
  const reports = await observe(project, "aborts passes", "passes");
  expect(reports).toEqual([`test aborts ... FAILED\n${passes}`, passes]);
  expect(project.builds).toBe(1);
});

test("a test that is still ending schedules when its time is up is not said to hang", async () => {
  expect(await observe(new Project(), "searches", "hangs")).toEqual(["skipped", "running"]);
});

test.each([
  ["mistyped", "refused"],
  ["unstageable", "test unstageable ... FAILED\n"],
])("a program that is %s hides no other", async (text, report) => {
  expect(await observe(new Project(), "passes", text, "passes")).toEqual([passes, report, passes]);
});

test("a build that fails for another reason refuses no program", async () => {
  await expect(observe(new Project(), "offline")).rejects.toThrow("could not build a simulator");
});

test("a model-labelled case is skipped, with no build", async () => {
  const project = new Project();
  const expected = { engine: "none: model-labelled, from the documents", tests: {} };
  const trials = new Simulator(project, defaultSettings).run([{ source: {}, expected }]);
  const kinds = [];
  for await (const { observed } of trials) kinds.push(observed.kind);
  expect([kinds, project.builds]).toEqual([["skipped"], 0]);
});

test("a computed case with a timer is skipped", async () => {
  const project = new Project();
  const source = { name: "a.rs", text: "items.sample_every(q!(period), nondet!())" };
  const given = { source, expected: { tests: {}, engine: "none: computed by burn-ref" } };
  const kinds = [];
  for await (const { observed } of new Simulator(project, defaultSettings).run([given])) {
    kinds.push(observed.kind);
  }
  expect([kinds, project.builds]).toEqual([["skipped"], 0]);
});
