// Follows "Add a dialect" of docs/architecture.md in a copy of the project, changing only spec/.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import { realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, stringify } from "smol-toml";

const copy = mkdtempSync(join(tmpdir(), "burn-ref-dialect-"));
const inCopy = (path) => join(copy, path);
const node = (...args) => spawnSync(process.execPath, args, { cwd: copy, encoding: "utf8" });
const burnRef = (...args) => node("dist/burn-ref.js", ...args);

function copyProject() {
  const filter = (path) => !/^src.generated|\btarget$|\.test\.ts$/.test(path);
  const folders = ["src", "scripts", "grammar", "spec", "examples"];
  const schemas = ["case", "portable"].map((name) => `conformance/${name}.schema.json`);
  for (const part of [...folders, ...schemas, "package.json", "tsconfig.json"])
    cpSync(part, inCopy(part), { recursive: true, filter });
  symlinkSync(realpathSync("node_modules"), inCopy("node_modules"), "junction");
}

/** The newest dialect, except that state is kept by default and `map` emits each item twice. */
function addDialect() {
  const { flow } = parse(readFileSync("spec/dialects.toml", "utf8"));
  const newest = flow.at(-1);
  const flags = { ...newest.flags, persistence: "static" };
  const entry = { ...newest, name: "made-up-9.0", versions: { dfir_rs: "9.0" }, flags };
  appendFileSync(inCopy("spec/dialects.toml"), `\n${stringify({ flow: [entry] })}\n`);
  const block = "\n```rules made-up-9.0..\nout(Y) :- in(X), Y = f(X).\n```\n";
  appendFileSync(inCopy("spec/operators/map.md"), block);
}

const twoTicks = `fn main() {
    let (numbers, stream) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(stream) -> map(|n| n * 10)
            -> fold(|| 0, |sum: &mut u32, n| *sum += n) -> for_each(|sum| println!("{sum}"));
    };
    for n in [1, 2] {
        numbers.send(n).unwrap();
        flow.run_tick_sync();
    }
}`;

const hydroTest = `use hydro_lang::prelude::*;
#[test]
fn maps() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let tens = process.source_iter(q!([1, 2])).map(q!(|n| n * 10)).sim_output();
    flow.sim().exhaustive(async || assert_eq!(tens.collect::<Vec<i32>>().await, [10, 20]));
}`;

beforeAll(() => {
  copyProject();
  addDialect();
  for (const script of ["scripts/generate.js", "scripts/bundle.js"]) {
    execFileSync(process.execPath, [script], { cwd: copy });
  }
  mkdirSync(inCopy("package"));
  writeFileSync(inCopy("package/Cargo.toml"), '[dependencies]\ndfir_rs = "9.0"\n');
  writeFileSync(inCopy("package/main.rs"), twoTicks);
  writeFileSync(inCopy("main.rs"), twoTicks);
  writeFileSync(inCopy("hydro.rs"), hydroTest);
}, 300_000);

afterAll(() => rmSync(copy, { recursive: true, force: true }));

test("the new dialect has its own flags and rules, and inherits the rest", () => {
  const result = burnRef("eval", "main.rs", "--dialect", "made-up-9.0");
  expect(result).toMatchObject({ status: 0, stdout: "20\n60\n" });
});

test("a Cargo.toml selects it", () => {
  expect(burnRef("eval", "package/main.rs")).toMatchObject({ status: 0, stdout: "20\n60\n" });
});

test("a program that names no dialect is not given it", () => {
  const result = burnRef("eval", "main.rs");
  expect(result).toMatchObject({ status: 0, stdout: "10\n20\n" });
  expect(result.stderr).not.toContain("made-up");
});

test("Hydro keeps the operators of its own flow dialect", () => {
  const { status, stdout } = burnRef("test", "hydro.rs");
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining("maps ... ok") });
});

test.each([
  ["spec/operators/map.md", "flow dfir-9.9.."],
  ["spec/hydro/stream.md", "rust ..hydro-9.9"],
])("the build refuses an unknown dialect in %s", (page, info) => {
  appendFileSync(inCopy(page), `\n\`\`\`${info}\n\`\`\`\n`);
  const { status, stderr } = node("scripts/generate.js");
  cpSync(page, inCopy(page));
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`${page}:\\d+: \`${info.split(" ")[1]}\` is not a dialect`));
});
