import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

/** The "programs" are shell scripts, and the implementation is `sh`. */
const script = (name, text, expected = { exit: 0 }) => ({
  [`cases/${name}.burn`]: text,
  [`cases/${name}.expected.json`]: JSON.stringify(expected),
});
const conform = (files, ...more) =>
  scratch.run(["conform", "cases", "--impl", "sh {}", ...more], files);
const fuzz = (impl, ...more) =>
  scratch.run(["fuzz", "--dialect=rules", "--count=2", "--impl", impl, ...more]);
const read = (name) => readFileSync(join(scratch.folder, name), "utf8");
const lacking = "echo 'error: no joins' >&2; exit 69";

describe("exit 69", () => {
  test("is unsupported, and fails a run unless it is allowed", () => {
    const files = { ...script("a", lacking), ...script("own", "exit 69", { exit: 69 }) };
    const run = conform(files, "--junit=r.xml");
    expect(run.exit).toBe(1);
    expect(run.stdout).toMatch(/unsupported a: no joins\n.*1 passed, 0 failed, 1 unsupported/);
    expect(run.stdout).toContain("`--allow-unsupported`");
    expect(read("r.xml")).toMatch(/failures="1"[^]*<failure message="unsupported: no joins"/);
    expect(conform({}, "--allow-unsupported", "--junit=r.xml").exit).toBe(0);
    expect(read("r.xml")).toMatch(/failures="0"[^]*<skipped message="unsupported: no joins"/);
    expect(conform({}, "--allow-unsupported", "--skip=own").exit).toBe(2);
  });

  test("is no finding", () => {
    const run = fuzz(`${lacking} # {}`, "--json");
    expect(run.exit).toBe(1);
    expect(JSON.parse(run.stdout)).toMatchObject({ unsupported: 2, groups: [] });
    expect(run.stderr).toContain("2 x unsupported: no joins");
    expect(readdirSync(join(scratch.folder, "findings"))).toEqual([]);
    expect(fuzz(`${lacking} # {}`, "--allow-unsupported").exit).toBe(2);
  });
});
