import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setImmediate } from "node:timers/promises";
import { Scratch } from "./testing.js";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const files = {
  "t.rs": `#[test] fn adds() { println!("quiet"); }
#[test] fn errs() -> Result<(), String> { Err("why".into()) }
#[test] #[ignore] fn slow() {}
#[test] fn strange() { unknown::call(); }`,
};

test("reports every Rust test, and why each did not pass", () => {
  const { exit, stdout } = scratch.run(["test", "t.rs"], files);
  expect(exit).toBe(1);
  expect(stdout).toContain(
    "test adds ... ok\ntest errs ... FAILED\ntest slow ... ignored\ntest strange ... unsupported\n",
  );
  expect(stdout).toMatch(/t\.rs:4:24[^]*Error: "why"[^]*1 unsupported; 0 undecided\n/);
  expect(stdout).not.toContain("quiet");
});

test.each([
  [["strange"], 69, "test result: unsupported. 0 passed; 0 failed; 0 ignored; 0 measured; 3"],
  [["add", "slow"], 0, "running 2 tests\n"],
  [["--", "--skip", "err", "--skip", "strange", "-q"], 0, "running 2 tests\n.i\ntest result: ok."],
  [["-q"], 1, ". 1/4\nerrs --- FAILED\ni 3/4\nstrange --- unsupported\n"],
  [["adds", "--show-output"], 0, "successes:\n\n---- adds stdout ----\nquiet\n\n\nsuccesses:\n"],
  [["--list", "--ignored"], 0, "slow: test\n\n1 test, 0 benchmarks\n"],
  [["--ignored"], 0, "running 1 test\ntest slow ... ok"],
])("with %j it exits %i", (args, status, line) => {
  const { exit, stdout } = scratch.run(["test", "t.rs", ...args], files);
  expect(exit).toBe(status);
  expect(stdout).toContain(line);
});

test("the manual's example prints what it shows", () => {
  const [, program, shown] = /```rust\n(.*?)```.*?sums\.rs\n(.*?)in 0\.01s/s.exec(
    readFileSync("docs/tests.md", "utf8"),
  );
  expect(scratch.run(["test", "sums.rs"], { "sums.rs": program }).stdout).toContain(shown);
});

test("words `should_panic` and `ignore` as libtest does", () => {
  const { stdout } = scratch.run(["test", "p.rs"], {
    "p.rs": `#[test] #[ignore = "too slow"] #[should_panic] fn a() {}
#[test] #[should_panic(expected = "abc")] fn b() { panic!("yes") }`,
  });
  expect(stdout).toContain(`test a ... ignored, too slow
test b - should panic ... FAILED

failures:

---- b stdout ----

thread 'b' panicked at p.rs:2:52:
yes
note: panic did not contain expected string
      panic message: "yes"
 expected substring: "abc"

failures:
    b
`);
});

test("tests run at once on deep stacks, and are reported in order", () => {
  const { exit, stdout } = scratch.run(["test", "both.rs", "--test-threads", "2"], {
    "both.rs": `fn depth(n: u32) -> u32 { if n == 0 { 0 } else { 1 + depth(n - 1) } }
#[test] fn a_waits() {
    for _ in 0..1000 {
        if std::fs::read_to_string("signal").is_ok() { return; }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    panic!("alone");
}
#[test] fn b_signals() { std::fs::write("signal", depth(15000).to_string()).unwrap(); }`,
  });
  expect([exit, stdout]).toEqual([0, expect.stringContaining("a_waits ... ok\ntest b_signals")]);
});

test("JUnit XML tells failures from tests with no verdict, and keeps text as text", () => {
  scratch.run(["test", "t.rs", "--junit", "out/r.xml"], files);
  const xml = readFileSync(join(scratch.folder, "out/r.xml"), "utf8");
  expect(xml).toContain('<testsuite name="t.rs" tests="4" failures="1" errors="1" skipped="1"');
  expect(xml).toMatch(/"errs".*<failure.*Error: &#34;why[^]*"strange".*<error type="unsupported"/);
});

test("`--watch` stops a program that is still running, and runs the changed one", async () => {
  const program = (word) => ({
    "watched/w.rs": `fn main() { println!("{}", "${word}");
      std::thread::sleep(std::time::Duration::from_secs(60)); }`,
  });
  const child = scratch.start(["eval", "watched/w.rs", "--watch"], program("one"));
  expect(String(await once(child.stdout, "data"))).toBe("one\n");
  scratch.write(program("another"));
  expect(String(await once(child.stdout, "data"))).toBe("another\n");
  child.kill();
  await once(child, "close");
}, 30_000);

/** Starts a watch, and gives a function that saves files and waits for the run that follows. */
function watching(args, files) {
  const child = scratch.start([...args, "--watch"], files);
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  const notices = createInterface(child.stderr)[Symbol.asyncIterator]();
  return async (edits = {}) => {
    scratch.write(edits);
    let exit;
    while (!exit) exit = /^note: exit (\d+);/.exec((await notices.next()).value)?.[1];
    await setImmediate();
    const output = printed;
    printed = "";
    return [Number(exit), output];
  };
}

test("`--watch` carries nothing from one run into the next", async () => {
  const program = (word) => ({
    "again/src/main.rs": `use std::sync::atomic::*; static RUNS: AtomicU32 = AtomicU32::new(0);
      fn main() { let runs = RUNS.fetch_add(1, Ordering::SeqCst);
        println!("{} {runs} {}", ${word}, env!("CARGO_PKG_VERSION")); }`,
  });
  const manifest = (version) => ({
    "again/Cargo.toml": `[package]\nname = "again"\nversion = "${version}"\nedition = "2021"\n`,
  });
  const args = ["eval", "--manifest-path", "again/Cargo.toml"];
  const after = watching(args, { ...manifest("1.0.0"), ...program("1") });
  expect(await after()).toEqual([0, "1 0 1.0.0\n"]);
  expect(await after(program("1 +"))).toEqual([65, ""]);
  expect(await after(program("2"))).toEqual([0, "2 0 1.0.0\n"]);
  expect(await after(manifest("2.0.0"))).toEqual([0, "2 0 2.0.0\n"]);
}, 30_000);

test("`--watch` frees a port that the last run left open", async () => {
  const program = (port) => ({
    "port/p.rs": `#[tokio::main] async fn main() {
      let socket = tokio::net::UdpSocket::bind("127.0.0.1:${port}").await.unwrap();
      println!("{}", socket.local_addr().unwrap().port()); std::process::exit(3); }`,
  });
  const after = watching(["eval", "port/p.rs"], program(0));
  const [, port] = await after();
  expect(await after(program(Number(port)))).toEqual([3, `${Number(port)}\n`]);
}, 30_000);
