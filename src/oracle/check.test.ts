import { Random } from "../fuzz/random.js";
import { check } from "./check.js";
import { settledOutcome } from "./explore.js";

const flow = (text) => ({ name: "a.flow", text });
const main = (body) => ({ name: "a.rs", text: `fn main() { ${body} }` });
const judge = (source, observed, options) =>
  check(source, { dialect: "dfir-0.14", observed, ...options });

function expectVerdicts(source, allowed, forbidden) {
  const verdicts = (outputs) => outputs.map((output) => [output, judge(source, output).verdict]);
  expect(verdicts(allowed)).toEqual(allowed.map((output) => [output, "allowed"]));
  expect(verdicts(forbidden)).toEqual(forbidden.map((output) => [output, "not allowed"]));
}

describe("a tick that panics", () => {
  test("may show lanes that eval never reached, but nothing past the panic", () => {
    const source = flow(`
      all = source_iter([1, 2, 3]) -> map(|n| { assert!(n != 2); n }) -> tee();
      all -> for_each(|n| print!("{n}"));
      all -> fold(|| 0, |sum: &mut i32, n| *sum += n) -> for_each(|_| print!("!"));
      source_iter(["b", "a"]) -> sort() -> for_each(|s| print!("{s}"));`);
    expectVerdicts(source, ["", "1", "ab1", "a1"], ["13", "1!", "b"]);
  });

  test("may show any other item of a bag", () => {
    const source = flow(`source_iter([0]) -> all; source_iter([5]) -> all;
      all = union() -> for_each(|n: i32| print!("{}", 10 / n));`);
    expectVerdicts(source, ["", "2"], ["22"]);
    expect(judge(source, "2", { exit: 101 }).verdict).toBe("allowed");
    expect(judge(source, "2", { exit: 0 })).toMatchObject({
      verdict: "not allowed",
      notes: ["the output fits, but the exit status is then 101, not 0"],
    });
  });
});

test("closures that share state interleave across strata, but not across a barrier", () => {
  const source = main(`
    let (a, items) = dfir_rs::util::unbounded_channel();
    let (b, c, d) = (a.clone(), a.clone(), a.clone());
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter([1]) -> inspect(|_| a.send('a').unwrap()) -> sort() -> for_each(|_| b.send('b').unwrap());
      source_iter([1]) -> inspect(|_| c.send('c').unwrap()) -> sort() -> for_each(|_| d.send('d').unwrap());
    };
    flow.run_available();
    print!("{}", dfir_rs::util::collect_ready::<String, _>(items));`);
  expectVerdicts(source, ["abcd", "cdab", "acdb"], ["bacd", "abdc"]);
});

test("what feeds an operator may stop early once that has had enough, but not before a barrier", () => {
  const scanned = flow(`source_iter(["a", "b", "c"]) -> inspect(|s| print!("{s}"))
    -> scan(|| (), |_: &mut (), s| (s == "a").then_some(1)) -> for_each(|n| print!("{n}"));`);
  expectVerdicts(scanned, ["a1b", "ab1", "a1bc"], ["a1", "1ab", "a1c"]);
  const awaited = flow(`
    source_iter([1]) -> [input]pairs;
    source_iter(["a", "b"]) -> inspect(|s| print!("{s}")) -> [single]pairs;
    pairs = cross_singleton() -> for_each(|(n, _)| print!("{n}"));`);
  expectVerdicts(awaited, ["ab1"], ["a1", "a1b", "ab", "b1"]);
});

test("what an iterator prints belongs to its operator's lane", () => {
  const source = flow(`source_iter([1, 2].into_iter().inspect(|_| print!("+")))
    -> for_each(|n| print!("{n}"));`);
  expectVerdicts(source, ["+1+2", "++12"], ["+12"]);
});

test("a closure that has state may be cut short too", () => {
  const source = main(`
    let (seen, items) = dfir_rs::util::unbounded_channel();
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter(['a', 'b']) -> inspect(|c| seen.send(*c).unwrap())
        -> scan(|| (), |_: &mut (), _| None::<u8>) -> null();
    };
    flow.run_available();
    print!("{}", dfir_rs::util::collect_ready::<String, _>(items));`);
  expectVerdicts(source, ["a", "ab"], ["", "b", "ba"]);
});

test("an effect is found that only another order brings about", () => {
  const numbered = `source_iter([4]) -> u; source_iter([2]) -> u; u = union() -> enumerate()`;
  const printing = flow(`${numbered} -> for_each(|row| if row == (0, 2) { print!("!") });
    source_iter([1]) -> for_each(|n| print!("{n}"));`);
  expectVerdicts(printing, ["1", "!1", "1!"], ["!", "!!1"]);
  const sharing = main(`let cell = &std::cell::Cell::new(0);
    let mut flow = dfir_rs::dfir_syntax! {
      ${numbered} -> for_each(|(_, n)| cell.set(n));
      source_iter([()]) -> for_each(|_| print!("{}", cell.get()));
    };
    flow.run_available();`);
  expectVerdicts(sharing, ["0", "2", "4"], ["1"]);
});

test("what no schedule varies leaves the verdict open", () => {
  const source = main(`print!("{:?}", std::time::Instant::now().elapsed().as_nanos());`);
  expect(judge(source, "12345")).toMatchObject({
    verdict: "undecided",
    notes: ["burn-ref does not vary what the clock reads"],
  });
});

test.each([
  [`10f64.ln()`, "the last bit of `ln`"],
  [`rand::random::<u8>()`, "which random numbers are drawn"],
  [`std::env::var("HOME")`, "the variables of the environment"],
  [`std::env::args().next()`, "the path of the program's executable"],
  [`stringify!(a + b)`, "how rustc spaces tokens"],
])("another value of %s is undecided", (value, about) => {
  expect(judge(main(`print!("{:?}", ${value});`), "other")).toMatchObject({
    verdict: "undecided",
    notes: [`burn-ref does not vary ${about}`],
  });
});

test("what is certain of a float function or of the arguments is still judged", () => {
  const source = main(`print!("{} {}", 8f64.log2(), std::env::args().skip(1).count());`);
  expectVerdicts(source, ["3 0"], ["3 1"]);
});

test("a refusal names the first line that no schedule explains, and what could be there", () => {
  const source = flow(`source_iter([1, 2, 3]) -> u; source_iter([10]) -> u;
    u = union() -> for_each(|n| println!("{n}"));`);
  const { mismatch } = judge(source, "1\n3\n2\n10\n");
  expect(mismatch).toMatchObject({ line: 2, tick: 0, operator: "for_each", extra: ["3\n"] });
  expect(mismatch.expected.toSorted()).toEqual(["10\n", "2\n"]);
});

test("a search that runs out of time says so", () => {
  const source = flow(`source_iter(0..30u64) -> map(|n| (n, ())) -> reduce_keyed(|_: &mut (), _| ())
    -> fold(|| 0u64, |h: &mut u64, (n, _)| *h = h.wrapping_mul(31) ^ n) -> for_each(|h| print!("{h}"));`);
  expect(judge(source, "1", { seconds: 0.2 })).toMatchObject({
    verdict: "undecided",
    limit: "time",
    notes: ["the search reached its time limit of 0.2 s"],
  });
});

test("a fold that commutes is judged without trying its orders", () => {
  const source = flow(`source_iter(0..40u32) -> map(|n| (n, ())) -> reduce_keyed(|_: &mut (), _| ())
    -> fold(|| 0, |sum: &mut u32, (n, _)| *sum += n) -> for_each(|sum| print!("{sum}"));`);
  expect(judge(source, "781", { budget: 3 }).verdict).toBe("not allowed");
});

test.each([
  ["a sum", 'fold(|| 0, |sum: &mut u64, n| *sum += n * n) -> for_each(|sum| print!("{sum}"))', ""],
  [
    "a Vec that is sorted",
    'fold(Vec::new, |all: &mut Vec<u64>, n| all.push(n)) -> for_each(|mut all: Vec<u64>| { all.sort(); print!("{all:?}") })',
    "",
  ],
  [
    "a channel whose items are sorted",
    "for_each(|n| out.send(n).unwrap())",
    'let mut all: Vec<u64> = dfir_rs::util::collect_ready(sent); all.sort(); print!("{all:?}");',
  ],
])("a wrong result of 400 items in any order is refused at once: %s", (_, pipeline, after) => {
  const source = main(`let (out, sent) = dfir_rs::util::unbounded_channel::<u64>();
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter(0..400u64) -> map(|n| (n, ())) -> reduce_keyed(|_: &mut (), _| ()) -> map(|(n, _)| n)
        -> ${pipeline};
    };
    flow.run_available(); ${after}`);
  expect(judge(source, "[1]", { budget: 5 }).verdict).toBe("not allowed");
});

describe("an async source", () => {
  const program = (flow, run) => ({
    name: "a.rs",
    text: `#[dfir_rs::main] async fn main() {
      let (send, items) = dfir_rs::util::unbounded_channel::<u32>();
      let mut flow = dfir_rs::dfir_syntax! { source_stream(items) -> ${flow}; };
      for n in 0..30 { send.send(n).unwrap(); }
      ${run}
    }`,
  });

  test("may be cut anywhere, and loses nothing", () => {
    const sizes = `fold(|| 0, |n: &mut u32, _| *n += 1) -> for_each(|n| print!("{n} "))`;
    const source = program(sizes, "flow.run_available_async().await;");
    expectVerdicts(source, ["30 ", "1 29 ", "7 3 20 "], ["29 ", "10 10 ", "20 20 "]);
  });

  test("is not cut where nothing could tell", () => {
    const source = program(`for_each(|n| println!("{n}"))`, "flow.run_available_async().await;");
    const lines = Array.from({ length: 29 }, (_, n) => `${n}\n`).join("");
    expect(judge(source, lines, { budget: 5 }).verdict).toBe("not allowed");
  });
});

describe("orders too many to try", () => {
  const keys = new Random(1).shuffled([...Array(300).keys()]);
  const squares = `let map: std::collections::HashMap<u32, u32> = (0..300).map(|k| (k, k * k)).collect();`;
  const channel = (pipeline) => `
    let (out, rows) = dfir_rs::util::unbounded_channel();
    let mut flow = dfir_rs::dfir_syntax! { ${pipeline} -> for_each(|row| out.send(row).unwrap()); };
    flow.run_available();
    for row in dfir_rs::util::collect_ready::<Vec<_>, _>(rows) { println!("{row:?}"); }`;
  const loop = main(`${squares} for (k, v) in &map { println!("{k} {v}"); }`);
  const lines = keys.map((k) => `${k} ${k * k}\n`);

  test.each([
    ["a loop over a HashMap", loop, lines],
    [
      "a loop that skips some",
      main(`${squares} for (k, v) in &map { if k % 3 == 0 { println!("{k} {v}"); } }`),
      lines.filter((_, i) => keys[i] % 3 === 0),
    ],
    [
      "values that repeat",
      main(`${squares} println!("start"); for v in map.values() { println!("v{}", v % 7); }`),
      ["start\n", ...keys.map((k) => `v${(k * k) % 7}\n`)],
    ],
    [
      "one long line",
      main(`${squares} print!("{:?}", map.keys().collect::<Vec<_>>());`),
      [`[${keys.join(", ")}]`],
    ],
    [
      "a channel after a keyed fold",
      main(
        channel(`source_iter(0..300) -> map(|k: u32| (k, k)) -> reduce_keyed(|_: &mut u32, _| {})`),
      ),
      keys.map((k) => `(${k}, ${k})\n`),
    ],
    [
      "a channel after a union",
      main(channel(`source_iter(0..50) -> u; source_iter(50..100) -> u; u = union()`)),
      [...Array(50).keys()].map((k) => `${k + 50}\n${k}\n`),
    ],
  ])("are steered by the output: %s", (_, source, output) => {
    const { verdict, schedules } = judge(source, output.join(""));
    expect(verdict).toBe("allowed");
    expect(schedules).toBeLessThan(10);
  });

  test("a lost line is refused in a few runs", () => {
    expect(judge(loop, lines.slice(1).join(""), { budget: 5 })).toMatchObject({
      verdict: "not allowed",
      basis: "exhaustive",
      mismatch: { missing: [lines[0]], extra: [] },
    });
  });

  test("a result that varies with the order is undecided", () => {
    const source = main(
      `${squares} print!("{}", map.keys().fold(0, |h, k| (h * 31 + k) % 99991));`,
    );
    expect(judge(source, "-1", { budget: 20 }).verdict).toBe("undecided");
  });
});

test("an outcome is settled only if no schedule changes it", () => {
  const settle = (sink) =>
    settledOutcome(flow(`source_iter([1]) -> u; source_iter([2]) -> u; u = union() -> ${sink};`));
  const folded = (step) => `fold(|| 0, |a: &mut i32, n| ${step}) -> for_each(|n| print!("{n}"))`;
  expect(settle(folded("*a += n"))).toMatchObject({ stdout: "3", coverage: "exhaustive" });
  expect(settle(folded("*a = n"))).toBeUndefined();
});

test("a task that runs while a file is written is not accused", () => {
  const text = `#[dfir_rs::main] async fn main() {
    dfir_rs::tokio::task::spawn_local(async { println!("task") });
    let mut flow = dfir_rs::dfir_syntax! { source_iter(["a"]) -> dest_file("a.txt", false); };
    flow.run_tick().await;
    println!("main");
    dfir_rs::tokio::task::yield_now().await;
  }`;
  expect(judge({ name: "a.rs", text }, "task\nmain\n", { dialect: "dfir-0.16" })).toMatchObject({
    verdict: "undecided",
    notes: ["burn-ref does not vary what runs while a file is written"],
  });
});

test("a task that runs between two strata is not accused, in the engines that let it", () => {
  const text = `#[dfir_rs::main] async fn main() {
    dfir_rs::tokio::task::spawn_local(async { println!("task") });
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter([1]) -> inspect(|_| println!("in")) -> sort() -> for_each(|_| println!("out"));
    };
    flow.run_available().await;
    dfir_rs::tokio::task::yield_now().await;
  }`;
  const verdictIn = (dialect) => judge({ name: "a.rs", text }, "in\ntask\nout\n", { dialect });
  expect(verdictIn("dfir-0.15").verdict).toBe("undecided");
  expect(verdictIn("dfir-0.16").verdict).toBe("not allowed");
});
