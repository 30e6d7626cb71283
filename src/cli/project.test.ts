import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const manifest = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
const fence = "```";

beforeAll(() =>
  scratch.write({
    "Cargo.toml": '[workspace]\nmembers = ["app", "my-sums"]\nresolver = "2"',
    "app/Cargo.toml": `${manifest("app")}[features]\nloud = []
      [dev-dependencies]\nmy-sums = { path = "../my-sums", features = ["wide"] }`,
    "app/src/main.rs": `fn main() { println!("{} {:?}", cfg!(feature = "loud"), std::env::args().nth(1)); }
      #[test] fn fails() { panic!("no") }`,
    "app/examples/demo.rs": 'fn main() { println!("demo {}", my_sums::WIDE); }',
    "app/data.txt": "here",
    "app/tests/files.rs": `#[test] fn reads() {
      assert_eq!(std::fs::read_to_string("data.txt").unwrap(), "here");
      assert_eq!(std::env::var("CARGO_PKG_NAME").unwrap(), "app"); }`,
    "my-sums/Cargo.toml": `${manifest("my-sums")}[features]\nwide = []`,
    "my-sums/README.md": `Sums.\n\n${fence}rust\nassert_eq!(my_sums::add(1, 1), 2);\n${fence}\n`,
    "my-sums/src/lib.rs": `#![doc = include_str!("../README.md")]
/// ~~~
/// # use my_sums::add;
/// assert_eq!(add(1, "2".parse()?), 3);
/// # Ok::<(), std::num::ParseIntError>(())
/// ~~~
/// ~~~should_panic
/// my_sums::add(200, 100);
/// ~~~
/// ~~~compile_fail
/// let n: u8 = "one";
/// ~~~
/// ~~~compile_fail
/// let r; { let n = 1; r = &n; } println!("{r}");
/// ~~~
/// ~~~text
/// no code
/// ~~~
#[inline]
pub fn add(a: u8, b: u8) -> u8 { a + b }
pub struct Pair<T>(T); pub const WIDE: bool = cfg!(feature = "wide");
impl<T> Pair<T> {
    /// ~~~no_run
    /// loop {}
    /// ~~~
    ///
    ///     assert_eq!(my_sums::add(1, 1), 3);
    pub fn new() {}
}
#[cfg_attr(unix, doc = "~~~no_run")]
/// unknown::call();
/// ~~~
pub fn zero() {}
#[test] fn adds() { assert_eq!(add(1, 2), 3); }`,
  }),
);

const run = (line) => scratch.run(line.split(" "));
const linesOf = ({ stdout }) => stdout.match(/(?<=^test ).* \.\.\. .*/gm);

test("stops at the first target that fails, and says how to run it again", () => {
  const result = run("test");
  expect([result.exit, linesOf(result)]).toEqual([1, ["fails ... FAILED"]]);
  expect(result.stderr).toBe(`     Running unittests src/main.rs (app)
error: test failed, to rerun pass \`-p app --bin app\`\n`);
});

test.each([
  ["test --tests --no-fail-fast", 1, ["fails ... FAILED", "reads ... ok", "adds ... ok"]],
  ["test add read", 0, ["reads ... ok", "adds ... ok"]],
  ["test --workspace --exclude app --lib", 0, ["adds ... ok"]],
  ["test --manifest-path app/Cargo.toml --test files", 0, ["reads ... ok"]],
])("`%s` exits %i", (line, exit, lines) => {
  const result = run(line);
  expect([result.exit, linesOf(result)]).toEqual([exit, lines]);
});

test("runs doc tests by rustdoc's rules, and leaves a borrow error open", () => {
  const result = run("test -p my-sums --doc");
  expect(linesOf(result)).toEqual([
    "my-sums/src/../README.md - (line 3) ... ok",
    "my-sums/src/lib.rs - Pair<T>::new (line 23) - compile ... ok",
    "my-sums/src/lib.rs - Pair<T>::new (line 27) ... FAILED",
    "my-sums/src/lib.rs - add (line 10) - compile fail ... ok",
    "my-sums/src/lib.rs - add (line 13) - compile fail ... unsupported",
    "my-sums/src/lib.rs - add (line 2) ... ok",
    "my-sums/src/lib.rs - add (line 7) ... ok",
    "my-sums/src/lib.rs - zero (line 30) - compile ... unsupported",
  ]);
  expect(result.stdout).toContain("thread 'main' panicked at my-sums/src/lib.rs:27:");
});

test.each([
  ["eval", "false None\n"],
  ["eval -p app --features loud -- x", 'true Some("x")\n'],
  ["eval app/src/main.rs --all-features", "true None\n"],
  ["eval --example demo", "demo true\n"],
])("`%s` runs what cargo would", (line, stdout) => {
  expect(run(line)).toEqual({ exit: 0, stdout, stderr: "" });
});

test.each([
  ["test --test nope", "the test targets are files"],
  ["test -p app --lib", "no library in `app`"],
  ["test app/src/main.rs --lib", "a file or `--lib`, not both"],
  ["eval -p my-sums", "no binary to run"],
])("`%s` is wrong usage", (line, said) => {
  expect(run(line)).toEqual({ exit: 64, stdout: "", stderr: expect.stringContaining(said) });
});
