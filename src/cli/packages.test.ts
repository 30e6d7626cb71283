import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../index.js";
import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

const shop = {
  "Cargo.toml": `[package]\nname = "my-shop"\n[features]\ndefault = ["tax"]\ntax = ["round"]\nround = []\nsale = []`,
  "src/lib.rs": `pub mod price;
    #[macro_export] macro_rules! total { ($($n:expr),*) => { 0 $(+ $crate::price::of($n))* } }
    pub const TESTING: bool = cfg!(test);`,
  "src/price.rs": `#[cfg(all(feature = "round", not(feature = "sale")))]
    pub fn of(n: u8) -> u8 { n * 2 }
    #[cfg(test)] mod tests { #[test] fn doubles() { assert_eq!(crate::total!(1), 2); } }`,
  "examples/till.rs": `use my_shop::total;
    fn main() { println!("{} {} {}", total!(1, 2), file!(), module_path!()); }`,
  "tests/outside.rs": `#[test] fn sees_a_plain_build() { assert!(!my_shop::TESTING); }`,
};

test("an example has its package's library, macros and default features", () => {
  const run = scratch.run(["eval", "examples/till.rs"], shop);
  expect(run).toMatchObject({ exit: 0, stdout: "6 examples/till.rs till\n" });
});

test("only the crate that is being tested has `cfg(test)`", () => {
  expect(scratch.run(["test", "src/lib.rs"], shop).stdout).toContain(
    "price::tests::doubles ... ok",
  );
  expect(scratch.run(["test", "tests/outside.rs"]).stdout).toContain("ok. 1 passed");
});

test("in a file of an engine's own source, `crate::` is the built-in crate", () => {
  const run = scratch.run(["test", "src/util/queue.rs"], {
    "Cargo.toml": '[package]\nname = "dfir_rs"\nversion = "0.16.0"',
    "src/util/queue.rs": "mod tests;",
    "src/util/queue/tests.rs": `#[test] fn sends() {
      let (tx, _rx) = crate::util::unbounded_channel::<u8>(); tx.send(1).unwrap(); }`,
  });
  expect(run.stdout).toContain("tests::sends ... ok");
});

test.each([
  [{}, "no file for the module `a`", "main.rs:1:1"],
  [{ "a.rs": "", "a/mod.rs": "" }, "in both a.rs and a/mod.rs", "main.rs:1:1"],
  [{ "a.rs": '#[path = "x/../main.rs"] mod b;' }, "main.rs -> a.rs -> main.rs", "a.rs:1:26"],
  [{ "a.rs": "\nfn f() { oops }" }, "cannot find `oops`", "a.rs:2:10"],
])("a fault among the modules %j is named with its file", (files, message, place) => {
  const run = scratch.run(["eval", "main.rs"], { "main.rs": "mod a; fn main() {}", ...files });
  expect(run.exit).toBe(65);
  expect(run.stderr).toContain(message);
  expect(run.stderr).toContain(place);
});

test("the API finds modules among `files`, and tells the dialect from them", () => {
  const files = {
    "a.rs":
      'pub fn go() { hydroflow::hydroflow_syntax! { source_iter([1]) -> next_tick() -> for_each(|n| print!("{n}")); }.run_available(); }',
  };
  const run = evaluate({ name: "dir/main.rs", text: "mod a; fn main() { a::go() }" }, { files });
  expect(run).toMatchObject({ exit: 0, dialect: "hydroflow-0.1", stdout: "1" });
});

test("a generated case carries its modules, and `conform` hands them on", () => {
  const files = {
    "own/p.rs": 'mod a; fn main() { print!("{}", a::N) }',
    "own/a.rs": "pub const N: u8 = 7;",
  };
  const made = scratch.run(["generate", "own", "--out", "out"], files);
  expect(made).toMatchObject({ exit: 0, stdout: "out: 1 written\n" });
  const stored = JSON.parse(readFileSync(join(scratch.folder, "out/p.expected.json"), "utf8"));
  expect(stored).toMatchObject({ stdout: "7", files: { "a.rs": files["own/a.rs"] } });

  scratch.write({ "own/p.expected.json": '{ "exit": 0, "stdout": "7\\n", "dialect": "rust" }' });
  expect(scratch.run(["conform", "own", "--impl", "test -f {} && grep -o 7 a.rs"]).exit).toBe(0);
});

test("`conform` hands a project's case to a command, and judges what that prints", () => {
  const project = (stdout) => ({
    "mine/till/Cargo.toml": '[package]\nname = "till"\nedition = "2021"',
    "mine/till/src/main.rs": 'fn main() { println!("{}", till::TAX) }',
    "mine/till/src/lib.rs": "pub const TAX: u8 = 20;",
    "mine/till/Cargo.expected.json": JSON.stringify({ version: 2, exit: 0, stdout }),
  });
  const conform = (impl) => scratch.run(["conform", "mine", "--impl", impl], project("20\n"));
  expect(conform("grep -q till {} && grep -o 20 src/lib.rs").stdout).toContain("1 passed");
  expect(conform("grep -q till {} && echo 21")).toMatchObject({ exit: 1 });
});
