import { useMemoryGauge } from "../base/memory.js";
import { check } from "./check.js";
import { evaluate } from "./evaluate.js";
import { runTests } from "./run-tests.js";
import { positionOf } from "../base/source.js";

const rust = (body, items = "") => ({ name: "a.rs", text: `${items}\nfn main() {\n${body}\n}` });
const burn = (body) => ({ name: "a.burn", text: `\nfn main() {\n${body}\n}` });
const rules = (text) => ({ name: "a.dl", text: `\n\n${text}` });
const nested = (open, core, close, levels = 50) =>
  open.repeat(levels) + core + close.repeat(levels);
const chain = (line) => Array.from({ length: 40 }, (_, i) => line(i + 1, i)).join(" ");

/** Every program here grows on its third line. */
function expectLimit(source, limits, flag) {
  const { exit, failure } = evaluate(source, { limits });
  expect([exit, failure?.notes.join()]).toEqual([75, expect.stringContaining(flag)]);
  expect(positionOf(failure.span).line).toBe(3);
}

test.each([
  ["parentheses", rust(`let x = ${nested("(", "1", ")")};`)],
  ["blocks", rust(`let x = ${nested("{", "1", "}")};`)],
  ["types", rust(`let x: ${nested("Option<", "u8", ">")} = None;`)],
  ["operators", rust(`let x = ${nested("", "1", " + 1")};`)],
  ["methods", rust(`let x = ${nested("", "1i32", ".abs()")};`)],
  ["closures", rust(`let x = ${nested("|a: u8, b: u8| ", "1", "")};`)],
  ["branches", rust(nested("if true {} else ", "{}", ""))],
  ["Burn", burn(`x := ${nested("(", "1", ")")};`)],
  ["rules", rules(`a(${nested("f(", "1", ")")}).`)],
])("deep syntax meets its limit, and runs under a higher one: %s", (_, source) => {
  expectLimit(source, { syntax: 40 }, "--max-syntax");
  expect(evaluate(source).exit).toBe(0);
});

test("what is long but flat is not deep", () => {
  const body = `let v = [${"1 + 1, ".repeat(100)}]; ${"if 1 < 2 {} ".repeat(100)}`;
  expect(evaluate(rust(body), { limits: { syntax: 40 } }).exit).toBe(0);
});

test.each([
  rust("let long_enough = 1;"),
  burn("long_enough := 1;"),
  rules("long_enough(to, pass)."),
])("a long $name meets the limit on source", (source) =>
  expectLimit(source, { source: 20 }, "--max-source"),
);

test.each([
  rust("macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } m!(x);"),
  rust("macro_rules! m { ($e:expr) => { m!($e + $e) } } m!(1);"),
  rust(
    "macro_rules! m { () => {}; ($a:tt $($r:tt)*) => { m!($($r)*); m!($($r)*); } }" +
      `m!(${"x ".repeat(40)});`,
  ),
  rules(`#const c0=1. ${chain((n, m) => `#const c${n}=f(c${m},c${m}).`)} a(c40).`),
])("exponential expansion meets its limit (%#)", (source) => {
  expectLimit(source, { expansion: 2000 }, "--max-expansion");
});

test.each([
  `let a0 = 1; ${chain((n, m) => `let a${n} = (a${m}, a${m});`)}`,
  `type A0 = u8; ${chain((n, m) => `type A${n} = (A${m}, A${m});`)} let a: Vec<A40> = vec![];`,
  "fn f<T: Clone>(x: T) { f((x.clone(), x)) } f(1);",
])("an exponential type meets its limit (%#)", (body) => {
  expectLimit(rust(body), { type: 200 }, "--max-type");
});

test.each([
  'let mut s = String::from("a"); loop { s = format!("{s}{s}"); }',
  'let mut s = String::from("a"); loop { s = s.clone() + &s; }',
  "vec![0u8; 1 << 40];",
  'format!("{:?}", vec![vec![0u8; 900]; 900]);',
  'let mut s = String::from("a"); loop { s.replace_range(0..0, &s.clone()); }',
  "serde_json::to_string(&vec![vec![1; 90]; 90]);",
  '"ab".repeat(1 << 40);',
  'println!("{:5000}", 1);',
  'println!("{:.5000}", 1.5);',
])("%s meets the limit on size", (body) => expectLimit(rust(body), { size: 1000 }, "--max-size"));

test.each([
  "Vec::<u8>::with_capacity(1 << 40);",
  "String::with_capacity(1 << 40);",
  "vec![1].reserve(1 << 40);",
])("%s asks for more than the limit on memory", (body) => {
  expectLimit(rust(body), {}, "--max-memory");
});

test("facts that are small as terms but large as text meet the limit on memory", () => {
  useMemoryGauge(() => 0);
  const source = rules("t(0,a). t(N+1,f(X,X)) :- t(N,X), N<12. u(I,X) :- t(12,X), I=1..100.");
  expectLimit(source, { memory: 1 }, "--max-memory");
});

test("a width past 65,535 panics", () => {
  const { exit, failure } = evaluate(rust('println!("{:1$}", 1, 65536);'));
  expect([exit, failure.message]).toEqual([101, "Formatting argument out of range"]);
});

test("a full stack is a limit with a place", () => {
  const source = rust("fn f(n: u64) -> u64 { f(n + 1) + 1 } f(0);");
  expectLimit(source, { depth: Infinity }, "stack ran out");
  const deep = rust(`let x = ${nested("", "1", " + 1", 20_000)};`);
  expect(evaluate(deep, { limits: { syntax: Infinity } }).exit).toBe(75);
});

test("a limit given as `undefined` keeps its default", () => {
  expectLimit(rust("vec![0u8; 1 << 40];"), { size: undefined }, "--max-size");
});

test("a long boxed list is printed with no deep stack", () => {
  const items = "#[derive(Debug)] struct N { next: Option<Box<N>>, n: u8 }";
  const body = `let mut l = None; for _ in 0..5000 { l = Some(Box::new(N { next: l, n: 1 })); } print!("{l:?}");`;
  const shown = nested("Some(N { next: ", "None", ", n: 1 })", 5000);
  expect(evaluate(rust(body, items)).stdout === shown).toBe(true);
});

test("a repetition of many tokens needs no deep stack", () => {
  const body = `macro_rules! m { ($($t:tt)*) => { 7 } } print!("{}", m!(${"x ".repeat(20_000)}));`;
  expect(evaluate(rust(body)).stdout).toBe("7");
});

describe("once time is up", () => {
  const limits = { time: 1 };
  let clock;

  /** Time passes only when a program reads its input. */
  function wait() {
    clock.mockReturnValue(Date.now() + 2000);
    return new Uint8Array([97]);
  }
  const read = 'let _ = std::fs::read_to_string("in");';
  const inputs = { limits, stdin: wait, otherFile: wait };

  beforeEach(() => (clock = jest.spyOn(Date, "now").mockReturnValue(Date.now())));
  afterEach(() => clock.mockRestore());

  test.each([rust(`${read} loop {}`), burn("SOURCES::stdin().cycle().len();")])(
    "$name stops where it is",
    (source) => {
      const { exit, failure } = evaluate(source, inputs);
      expect([exit, failure.notes.join()]).toEqual([75, expect.stringContaining("--max-time")]);
      expect(positionOf(failure.span).line).toBe(3);
    },
  );

  test("`check` is undecided", () => {
    const judgement = check(rust(`${read} loop {}`), { ...inputs, observed: "" });
    expect(judgement).toMatchObject({ verdict: "undecided", limit: "time" });
    expect(judgement.notes.join()).toContain("a.rs:3");
  });

  test("a test is undecided, even one that should panic, and the next has its own time", () => {
    let now = 0;
    clock.mockImplementation(() => now++);
    const text = "#[test] #[should_panic] fn a() { loop {} } #[test] fn b() { for _ in 0..99 {} }";
    const reports = runTests({ name: "a.rs", text }, { limits: { time: 20 } });
    expect(reports.map(({ verdict }) => verdict)).toEqual(["undecided", "ok"]);
  });
});

describe("once memory is full", () => {
  afterEach(() => useMemoryGauge(() => 0));

  /** Memory fills a little after the program starts to read, when it is in its loop. */
  function fill() {
    let readings = 0;
    useMemoryGauge((allowed) => (++readings > 2 ? allowed + 1 : 0));
    return new Uint8Array([97]);
  }

  const inputs = { stdin: fill, otherFile: fill };
  const read = 'let _ = std::fs::read_to_string("in");';

  test.each([
    rust(`${read} let mut all = vec![]; loop { all.push(vec![1]); print!("a"); }`),
    burn("SOURCES::stdin().cycle().len();"),
  ])("$name stops where it grows", (source) => {
    const { failure, trace } = evaluate(source, inputs);
    expect(trace).toEqual([]);
    expect(failure.notes.join()).toContain("--max-memory");
    expect(positionOf(failure.span).line).toBe(3);
  });

  test("`check` keeps no more output", () => {
    const source = rust(`${read} loop { println!("a"); }`);
    expect(() => check(source, { ...inputs, observed: "" })).toThrow("megabytes of memory");
  });
});
