// What the suite does not ask of an implementation. `.ci/run` holds burn-js to the whole suite.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Scratch } from "../../src/cli/testing.js";

const compiler = join(__dirname, "dist/burn-js.js");
const scratch = new Scratch();
afterAll(() => scratch.remove());

function run(text, name = "program.burn") {
  scratch.write({ [name]: text });
  return spawnSync(process.execPath, [compiler, name], { cwd: scratch.folder, encoding: "utf8" });
}

test("it passes the suite's cases of input and output", () => {
  const impl = `node "${compiler}" {}`;
  const ran = scratch.run(["conform", "--dialect", "burn", "--filter", "io/", "--impl", impl]);
  expect(ran.stdout).toMatch(/ [1-9]\d* passed, 0 failed/);
});

test("calls nest deeply, lazy ones too", () => {
  const ran = run(`
    fn depth(n u32) -> (d u32) { if n > 0 { d = depth(n - 1) + 1; } }
    fn nest(n u32) -> (out stream<u8>) { if n == 0 { return '!' } return nest(n - 1) }
    fn main() { depth(50000).ascii().chain(nest(20000)) -> SINKS::stdout(); }`);
  expect(ran).toMatchObject({ status: 0, stdout: "50000!" });
});

test("names and strings stay text, and an error has its place", () => {
  const name = '"; throw `${1}`\\.burn';
  const ran = run(
    `fn constructor(rt stream<u8>) { rt -> SINKS::stdout(); }
fn main() { yield := '");//'; constructor(yield);
assert false; }`,
    name,
  );
  expect(ran).toMatchObject({ status: 101, stdout: '");//' });
  expect(ran.stderr).toContain(`${name}:3:1`);
});

test("tcp is unsupported", () => {
  const ran = run("fn main() { SOURCES::tcp(0); }");
  expect(ran.status).toBe(69);
  expect(ran.stderr).toContain("SOURCES::tcp");
});
