// What a release wrote must keep working. README.md says what these files are.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { drafts } from "../../playground/page/drafts.js";
import { programOf } from "../../playground/page/link.js";
import { argumentsOf, fileNameOf } from "../../playground/program.js";
import { command, Scratch } from "../../src/cli/testing.js";
import { evaluate } from "../../src/index.js";
import { readCases } from "../../src/node/runner/cases.js";
import { expectedPathOf } from "../../src/suite/case.js";
import { judge } from "../../src/suite/judge.js";

const pathOf = (name) => join(__dirname, name);
const read = (name) => readFileSync(pathOf(name), "utf8");
const burnRef = `'${process.execPath}' '${command}'`;

const scratch = new Scratch();
afterAll(() => scratch.remove());

const conform = (path, impl) => scratch.run(["conform", pathOf(path), "--impl", impl]);
const summary = (exit, counts) => ({ exit, stdout: expect.stringContaining(`: ${counts}`) });

const statusOf = (given, stdout) => {
  const { exit = 0, stderr = "" } = given.expected;
  return judge(given, { kind: "exited", exit, stdout, stderr }).status;
};

/** An output that the case allows, if `arrange` keeps to the order that each lane asks for. */
function stdoutOf({ expected }, arrange = (lane) => lane.items) {
  const { tests, outcomes, output, lines, stdout } = expected;
  const reportOf = (name) => [...(outcomes[name] ?? []), `test ${name} ... ${tests[name]}`];
  if (tests) return Object.keys(tests).flatMap(reportOf).join("\n");
  if (lines) return lines.map((line) => `${line}\n`).join("");
  return stdout ?? output.flatMap((part) => part.lanes?.flatMap(arrange) ?? part).join("");
}

describe("the suite and the finding", () => {
  const cases = ["suite", "findings"].flatMap((folder) => readCases(pathOf(folder)));

  test("every case opens whole", () => {
    expect(cases).toHaveLength(26);
    for (const { source, expected } of cases) {
      expect(source.text).toBe(readFileSync(source.name, "utf8"));
      expect(expected).toEqual(JSON.parse(readFileSync(expectedPathOf(source.name), "utf8")));
    }
  });

  test.each([
    ["hydroflow-0.1", "eval {}"],
    ["dfir-0.14", "eval {}"],
    ["dfir-0.16", "eval {}"],
    ["hydro-0.16", "test {} --nocapture"],
    ["burn", "eval {} --"],
    ["rules", "eval {}"],
  ])("burn-ref passes the %s cases", (dialect, action) => {
    const impl = `${burnRef} ${action.replace("{}", `--dialect ${dialect} {}`)}`;
    expect(conform(`suite/${dialect}`, impl)).toMatchObject(summary(0, "4 passed, 0 failed"));
  });

  test.each(cases)("$name fails an output that lacks its first line", (given) => {
    const right = stdoutOf(given);
    expect(statusOf(given, right)).toBe("passed");
    expect(statusOf(given, right.replace(/.*\n?/, ""))).toBe("failed");
  });

  test("a lane's items may change places only if its order is open", () => {
    const statusesWithReversed = (ordered) => {
      const arrange = (lane) => (lane.ordered === ordered ? lane.items.toReversed() : lane.items);
      const changed = cases.filter((given) => stdoutOf(given, arrange) !== stdoutOf(given));
      return new Set(changed.map((given) => statusOf(given, stdoutOf(given, arrange))));
    };
    expect(statusesWithReversed(false)).toEqual(new Set(["passed"]));
    expect(statusesWithReversed(true)).toEqual(new Set(["failed"]));
  });

  test("the finding fails the implementation that it was found in, and passes a right one", () => {
    const right = `${burnRef} eval --dialect dfir-0.16 {}`;
    const wrong = `${right} | sed 1d`;
    expect(conform("findings", wrong)).toMatchObject(summary(1, "0 passed, 2 failed"));
    expect(conform("findings", right)).toMatchObject(summary(0, "2 passed, 0 failed"));
  });
});

describe("the playground", () => {
  const program = JSON.parse(read("playground/program.json"));

  test("the link opens whole, and its program runs", async () => {
    const opened = await programOf(read("playground/link.txt").trim());
    expect(opened).toEqual(program);
    const { text, dialect, stdin } = opened;
    const options = { dialect, stdin, args: argumentsOf(opened) };
    const run = evaluate({ name: fileNameOf(opened), text }, options);
    expect(run).toMatchObject({ exit: 0, stdout: "good day → Zoë\ngood day → Ada\n" });
  });

  test("the saved draft opens whole", () => {
    const stored = JSON.parse(read("playground/storage.json"));
    globalThis.localStorage = { ...stored, getItem: (key) => stored[key] };
    expect(drafts().map((draft) => draft.program)).toEqual([program]);
  });
});
