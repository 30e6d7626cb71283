/** Holds `check` to outputs that are worked out here, on flows too large for the definition to list. */
import { FoldTable } from "../flow/search/fold-table.js";
import { Names } from "../flow/search/names.js";
import { outcomesOf } from "../flow/search/outcomes.js";
import { Random } from "../fuzz/random.js";
import { check } from "./check.js";

function judged(flow: string, observed: string, { ticks = 1, items = "" } = {}) {
  const text = `${items}
    fn main() {
      let mut flow = dfir_rs::dfir_syntax! { ${flow} };
      for _ in 0..${ticks} { flow.run_tick(); }
    }`;
  return check({ name: "flow.rs", text }, { dialect: "dfir-0.14", observed, budget: 400 });
}

function merges<T>(queues: readonly (readonly T[])[]): T[][] {
  if (queues.every(({ length }) => length === 0)) return [[]];
  return queues.flatMap((queue, i) =>
    queue.length === 0
      ? []
      : merges(queues.with(i, queue.slice(1))).map((rest) => [queue[0], ...rest]),
  );
}

const unionOf = (name: string, queues: readonly (readonly number[])[]) =>
  `${queues.map((queue) => `source_iter([${queue}]) -> ${name};`).join(" ")} ${name} = union()`;
const print = 'for_each(|n: u32| println!("n {n}"));';
const linesOf = (numbers: readonly number[]) => numbers.map((n) => `n ${n}\n`).join("");

function expectOnly(
  allowed: ReadonlySet<string>,
  tried: Iterable<string>,
  flow: string,
  ticks = 1,
) {
  const verdicts = [...tried].map((it) => [it, judged(flow, it, { ticks }).verdict]);
  const right = verdicts.map(([it]) => [it, allowed.has(it) ? "allowed" : "not allowed"]);
  expect(verdicts).toEqual(right);
  expect(new Set(right.map(([, verdict]) => verdict)).size).toBe(2);
}

test("code that reads a `persist` with `#` sees each order of its items", () => {
  const flow = `${unionOf("all", [[1, 2], [3]])}; held = all -> persist::<'static>(); held -> null();
    source_iter([0]) -> map(|i: usize| #held[i]) -> ${print}`;
  const [first, second, third] = [1, 2, 3].map((n) => linesOf([n]));
  expectOnly(new Set([first, third]), [first, second, third], flow);
});

describe("a fold that does not commute", () => {
  const fold = (modulus: number) =>
    `fold(|| 1, |a: &mut u32, n: u32| *a = (*a * 3 + n) % ${modulus})`;
  const folded = (modulus: number, order: readonly number[]) =>
    order.reduce((a, n) => (a * 3 + n) % modulus, 1);

  test("gives the result of each order, and no other", () => {
    const queues = [[1, 2, 7], [4, 4], [5]];
    const allowed = new Set(merges(queues).map((order) => linesOf([folded(12, order)])));
    const tried = Array.from({ length: 12 }, (_, n) => linesOf([n]));
    expectOnly(allowed, tried, `${unionOf("all", queues)} -> ${fold(12)} -> ${print}`);
  });

  test("of many items is refuted, or is undecided where only a bound is known", () => {
    const items = Array.from({ length: 20 }, (_, n) => n);
    const queues = items.map((n) => [n]);
    const flow = `${unionOf("all", queues)} -> ${fold(10)} -> ${print}`;
    const result = folded(10, items);
    expect(judged(flow, linesOf([(result + 2) % 10])).verdict).toBe("allowed");
    expect(judged(flow, linesOf([result, result])).verdict).toBe("not allowed");
    // No order changes whether the result is odd, but the bound does not show that.
    const { verdict, notes } = judged(flow, linesOf([(result + 1) % 10]));
    expect([verdict, notes]).toEqual(["undecided", [expect.stringContaining("`fold` at")]]);
  });

  test("has each result in its list, even where the orders are too many to walk", () => {
    const names = new Names();
    // It keeps the last two items, so any two may be its result, but no item twice.
    const table = new FoldTable((a, n) => ((a as bigint) * 20n + (n as bigint)) % 400n, names);
    const queues = Array.from({ length: 20 }, (_, n) => [table.add(BigInt(n))]);
    const outcomes = outcomesOf(table, table.add(0n), queues) ?? [];
    const results = outcomes.map(({ result }) => Number(table.valueNamed(result)));
    const pairs = Array.from({ length: 400 }, (_, n) => n).filter((n) => n % 21 !== 0);
    expect(results.sort((a, b) => a - b)).toEqual(pairs);
  });
});

test.each(["'tick, 'tick", "'static, 'tick", "'tick, 'static", "'static, 'static"])(
  "zip::<%s> pairs any two orders, and keeps what it should",
  (lifetimes) => {
    const keeps = lifetimes.split(", ").map((it) => it === "'static");
    const flow = `
      source_iter([1]) -> a; source_iter([2, 3]) -> a; source_iter([4]) -> defer_tick() -> a;
      source_iter([10]) -> b; source_iter([20]) -> b; source_iter([30]) -> defer_tick() -> b;
      source_iter([40]) -> defer_tick() -> b;
      a = union() -> [0]pairs; b = union() -> [1]pairs;
      pairs = zip::<${lifetimes}>() -> map(|(a, b): (u32, u32)| a + b) -> ${print}`;
    const outputs = (keepsLeft: boolean) =>
      merges([[1], [2, 3]]).flatMap((first) =>
        merges([[10], [20]]).flatMap((early) =>
          merges([[30], [40]]).map((late) => {
            const left = keepsLeft ? [...first, 4] : [first[0], first[1], 4];
            return linesOf(left.map((a, i) => a + [...early, ...late][i]));
          }),
        ),
      );
    const wrong = [linesOf([13, 22, 34]), linesOf([11, 12, 34]), linesOf([11, 22, 32, 44])];
    const some = new Random(0, 0).shuffled([...outputs(true), ...outputs(false)]).slice(0, 8);
    expectOnly(new Set(outputs(keeps[0])), [...some, ...wrong], flow, 2);
  },
);

test("persist_mut_keyed keeps what may come after a `Delete`", () => {
  const queues = [[1, 0, 3], [5, 2], [4]];
  const flow = `${unionOf("all", queues)}
    -> map(|n: u32| if n == 0 { dfir_rs::util::PersistenceKeyed::Delete(1) }
         else { dfir_rs::util::PersistenceKeyed::Persist(n % 2, n) })
    -> persist_mut_keyed::<'mutable>() -> map(|(_, n): (u32, u32)| n) -> sort() -> ${print}`;
  const kept = (order: number[]) =>
    order.filter((n, i) => (n % 2 === 0 ? n > 0 : i > order.indexOf(0)));
  const allowed = new Set(merges(queues).map((order) => linesOf(kept(order).sort())));
  const others = [
    [1, 2, 3, 4],
    [2, 4, 5],
    [2, 3, 5],
  ].map(linesOf);
  expectOnly(allowed, [...allowed, ...others], flow);
});

describe("an operator is passed by only if its format strings do not fit the line", () => {
  const numbered = (closure: string) => `
    source_iter([0]) -> for_each(|_| println!("other"));
    ${unionOf("all", [[1], [2]])} -> enumerate() -> for_each(${closure});`;

  test.each([
    ['|(_, n)| println!("{} a", format!("{n}\\n"))', "2\n a\nother\n1\n a\n"],
    ['|(_, n)| println!("{:#?} a", (n,))', "(\n    2,\n) a\nother\n(\n    1,\n) a\n"],
    ['|(_, n)| println!("{n:\\n>2} a")', "\n2 a\nother\n\n1 a\n"],
    ['|(i, n)| if i == 0 { println!("a {n}") } else { print!("{n} b") }', "a 2\n1 bother\n"],
    ['|(_, n)| { print!("a"); println!("{n} b") }', "a2 b\nother\na1 b\n"],
  ])("%s", (closure, observed) => {
    expect(judged(numbered(closure), observed).verdict).toBe("allowed");
  });

  test("a trait's method may print for it", () => {
    const items = `struct Loud(u32);
      impl PartialEq for Loud { fn eq(&self, _: &Loud) -> bool { println!("eq"); true } }`;
    const closure = '|(_, n)| if [Loud(0)].contains(&Loud(1)) { println!("a {n}") }';
    const observed = "eq\na 2\nother\neq\na 1\n";
    expect(judged(numbered(closure), observed, { items }).verdict).toBe("allowed");
  });

  test("the report shows the form that did not fit", () => {
    const { verdict, mismatch } = judged(numbered('|(_, n)| println!("a {n}")'), "b 1\n");
    expect([verdict, mismatch?.expected]).toEqual(["not allowed", ["other\n", "a …"]]);
  });
});

test("a silent operator shows what it shares before a wrong line ends the run", () => {
  const text = `fn main() {
    let cell = &std::cell::Cell::new(0);
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter([0]) -> for_each(|_| {
        for _ in std::collections::HashSet::from([1, 2]).into_iter().take(1) {}
        println!("{}", cell.get());
      });
      ${unionOf("all", [[1], [2]])} -> enumerate() -> for_each(|it| if it == (0, 2) { cell.set(7) });
    };
    flow.run_tick();
  }`;
  const { verdict } = check({ name: "flow.rs", text }, { dialect: "dfir-0.14", observed: "7\n" });
  expect(verdict).toBe("allowed");
});

test("a printer is seen to share state with a silent operator, while a third has lines to print", () => {
  const text = `fn main() {
    let cell = &std::cell::Cell::new(0u8);
    let mut flow = dfir_rs::dfir_syntax! {
      ${unionOf("all", [[4], [2]])} -> tee();
      all -> for_each(|n: u8| cell.set(n));
      all -> for_each(|n: u8| println!("a {n}"));
      all -> for_each(|n: u8| println!("b {}", cell.replace(n)));
    };
    flow.run_tick();
  }`;
  const question = { dialect: "dfir-0.14", observed: "b 2\nb 4\na 2\na 4\n" };
  expect(check({ name: "flow.rs", text }, question)).toMatchObject({
    verdict: "allowed",
    notes: [],
  });
});

test("an operator that passes lines on may still have a choice to make", () => {
  const flow = `${unionOf("all", [[2], [4]])} -> tee();
    all -> [input]pairs; all -> [single]pairs;
    pairs = cross_singleton() -> map(|(a, b): (u32, u32)| a + b) -> ${print}`;
  expect(judged(flow, linesOf([8, 6]))).toMatchObject({ verdict: "allowed", notes: [] });
});

test("state is seen to be shared with a printer whose items wait for a choice", () => {
  const text = `fn main() {
    let cell = &std::cell::Cell::new(0u8);
    let mut flow = dfir_rs::dfir_syntax! {
      ${unionOf("all", [[2, 1], [3]])} -> tee();
      all -> for_each(|n: u8| cell.set(n));
      all -> for_each(|n: u8| print!("{} ", n % 2));
      all -> map({ let mut seen = 0; move |n: u8| { seen += 1; n + seen } })
        -> for_each(|n: u8| print!("b{} ", cell.replace(n)));
    };
    flow.run_tick();
  }`;
  const question = { dialect: "dfir-0.14", observed: "1 b3 0 b1 b4 1 " };
  const { verdict, notes } = check({ name: "flow.rs", text }, question);
  expect([verdict, notes]).toEqual(["allowed", []]);
});
