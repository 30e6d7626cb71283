import { Random } from "../fuzz/random.js";
import { Schedule } from "../world/schedule.js";
import { check } from "./check.js";
import { prepare } from "./rerun.js";

const options = { dialect: "dfir-0.14" };
const program = (body) => ({
  name: "a.rs",
  text: `use std::collections::*; use std::sync::atomic::*;
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    #[derive(Debug)] struct Named<T> { id: u8, inner: T }
    fn main() { ${body} }`,
});

/** Each uses `m`, a `HashMap<i8, i8>`. */
const uses = [
  `println!("{} {m:?}", m.len());`,
  `println!("{:#?}", Named { id: 1, inner: (Some(&m), [(2,)]) });`,
  `println!("{:?}", m.values().collect::<Vec<_>>());`,
  `println!("{:?}", m.values().map(|v| v % 2).collect::<HashSet<_>>());`,
  `println!("{:?}", m.iter().map(|(k, v)| (v, k)).collect::<BTreeMap<_, _>>());`,
  `println!("{}", m.values().sum::<i8>());`,
  `println!("{}", m.values().map(|v| *v as f32 * 1e7 + 0.7).sum::<f32>());`,
  `println!("{}", m.values().filter(|v| **v > 1).count());`,
  `println!("{:?}", m.iter().max_by_key(|(_, v)| **v));`,
  `println!("{:?}", m.iter().min_by(|a, b| a.1.cmp(b.1)));`,
  `println!("{:?}", m.keys().min_by(|a, b| ((*a + 1) % 3).cmp(&(*b % 3))));`,
  `println!("{}", m.values().any(|v| 10 / (v - 1) > 2));`,
  `println!("{}", m.keys().all(|k| { print!("{k}"); *k < 2 }));`,
  `println!("{}", m.keys().copied().collect::<Vec<_>>() == [2, 0, 1]);`,
  `println!("{:?}", m.keys().next());`,
  `let mut i = m.keys(); i.next(); println!("{:?}", i.max());`,
  `let mut i = m.keys(); i.by_ref().count(); println!("{:?}", i.next());`,
  `for (k, v) in &m { println!("{k} {v}"); }`,
  `for v in m.values() { print!("{v}"); }`,
  `for (k, v) in &m { if *v > 1 { println!("{k}"); } }`,
  `for k in m.keys() { if *k == 1 { break; } println!("{k}"); }`,
  `for k in m.keys() { println!("{}", k * CALLS.fetch_add(1, Ordering::SeqCst) as i8); }`,
  `for (i, k) in m.keys().enumerate() { println!("{i} {k}"); }`,
  `for a in m.keys() { for b in m.values() { print!("{}", a < b); } }`,
  `m.keys().flat_map(|k| 0..*k).for_each(|n| print!("{n}"));`,
  `for n in m.keys().chain(m.values()) { print!("{}", n % 2); }`,
  `let mut t = 30; for v in m.values() { t += v; } println!("{t}");`,
  `let mut t = 0; for (k, &v) in &m { t -= v; print!("{k}"); } println!("{t}");`,
  `let mut t = 0; for k in m.keys() { t += *k; print!("{t}"); }`,
  `let mut t = 0; for k in m.keys() { t = *k; } println!("{t}");`,
  `let mut l = vec![9]; for v in m.values() { l.push(*v); } println!("{l:?}");`,
  `let mut l = vec![]; for k in m.keys() { l.push(*k); print!("{}", l.len() as i8 * k); }`,
  `let mut l = vec![]; for e in &m { l.push(e); } l.sort_by_key(|e| e.1); println!("{l:?}");`,
  `let mut l: Vec<_> = m.values().collect(); l.sort(); println!("{l:?}");`,
  `let mut l: Vec<_> = m.iter().collect(); l.sort_by_key(|e| e.1); println!("{l:?} {:?}", l[0]);`,
  `let mut l: Vec<_> = m.iter().collect(); l.sort_unstable_by_key(|e| e.0 / 2);
    for e in l { println!("{}", e.0); }`,
  `let mut l: Vec<_> = m.keys().collect(); l.sort_by(|a, b| { print!("{a}"); a.cmp(b) });`,
  `if let Some(v) = m.values_mut().max() { *v = 0; } println!("{:?}", m.get(&0));`,
  `for (k, v) in m.iter_mut() { *v /= 2; print!("{k}"); } println!("{:?}", m.get(&1));`,
  `let mut b = BTreeMap::new(); for (k, v) in &m { b.insert(v, k); } println!("{b:?}");`,
  `let mut s = BTreeSet::from([2]); for (k, v) in &m { if s.insert(*v) { print!("{k}"); } }`,
  `let mut s = BTreeSet::new(); for k in m.keys() { s.insert(*k); print!("{:?}", s.first()); }`,
  `m.retain(|k, _| *k != 1);`,
];

const inAFlow = `let copy = m.clone(); let mut flow = dfir_rs::dfir_syntax! {
      source_iter([1]) -> map(|_| copy.keys().copied().collect::<Vec<_>>())
        -> for_each(|l| { print!("{l:?}"); for v in copy.values() { print!("{v}"); } });
      source_iter([2]) -> for_each(|n| print!("{n}"));
    }; flow.run_available();`;

/** Every output with its exit statuses, by plain enumeration. */
function outcomesOf(source) {
  const { run } = prepare(source, options);
  const outcomes = new Map();
  for (let schedule = new Schedule(); schedule; schedule = schedule.successor()) {
    const { stdout, exit } = run(schedule);
    outcomes.set(stdout, (outcomes.get(stdout) ?? new Set()).add(exit));
  }
  return outcomes;
}

function changed(outputs, random) {
  const [one, other] = [random.pick(outputs), random.pick(outputs)];
  const at = random.between(0, one.length);
  return [
    one.slice(0, at) + other.slice(at),
    one.slice(0, at) + one.slice(at + 1),
    one.replace(/\d/g, (digit, i) => (i >= at && i < at + 4 ? (Number(digit) + 1) % 3 : digit)),
  ];
}

const seeded = uses.map((use, seed) => [use, seed]);

test.each(seeded)("check agrees with every order of: %s", (use, seed) => {
  const random = new Random(seed);
  const values = [1, 1, 2, 2, 12, 100, 100, -100];
  const entries = [2, 0, 1, 3]
    .slice(0, random.between(3, 4))
    .map((k) => `(${k}, ${random.pick(values)})`);
  const blocks = random.shuffled([use, random.pick(uses)]).map((it) => `{ ${it} }`);
  const source = program(`let mut m = HashMap::<i8, i8>::from([${entries}]); ${blocks.join("\n")}`);
  const outcomes = outcomesOf(source);
  const right = random.shuffled([...outcomes.keys()]).slice(0, 4);
  for (const observed of [...right, ...changed(right, random), ...changed(right, random)]) {
    const exit = random.pick([0, ...(outcomes.get(observed) ?? [])]);
    const { verdict } = check(source, { ...options, observed, exit });
    const expected = outcomes.get(observed)?.has(exit) ? "allowed" : "not allowed";
    expect([source.text, observed, verdict]).toEqual([source.text, observed, expected]);
  }
});

test.each([
  ["a sum that overflows in some orders", `print!("{}", m.values().sum::<i8>());`],
  ["a tally that does", `let mut t = 0; for v in m.values() { t += v; } print!("{t}");`],
])("%s may panic or not", (_, use) => {
  const source = program(
    `let m = HashMap::<u8, i8>::from([(0, 100), (1, -100), (2, 100)]); ${use}`,
  );
  const verdicts = ["100", "", "0"].map(
    (observed) => check(source, { ...options, observed }).verdict,
  );
  expect(verdicts).toEqual(["allowed", "allowed", "not allowed"]);
});

test("a rare order that shows only in a bool is never refused", () => {
  const source = program(`let s: HashSet<u32> = (0..12).collect();
    print!("{}", s.into_iter().collect::<Vec<_>>().into_iter().eq((0..12).rev()));`);
  expect(check(source, { ...options, observed: "true", budget: 50 }).verdict).toBe("undecided");
});

test("a flow's closures see one order of a map", () => {
  const source = program(`let m = HashMap::from([(1, 4), (2, 5), (3, 6)]); ${inAFlow}`);
  const verdicts = ["2[3, 1, 2]645", "[2, 3, 1]5642", "[2, 3, 1]5462", "[2, 3, 1]2564"].map(
    (observed) => check(source, { ...options, observed }).verdict,
  );
  expect(verdicts).toEqual(["allowed", "allowed", "not allowed", "not allowed"]);
});

describe("a map of 100 keys", () => {
  const big = (use) =>
    program(`let mut m: HashMap<u32, u32> = (0..100).map(|k| (k, k * k % 41)).collect(); ${use}`);

  test.each([
    `println!("{} {m:?}", m.len());`,
    `println!("{:#?}", Named { id: 1, inner: &m });`,
    `println!("{:?}", m.values().collect::<HashSet<_>>());`,
    `println!("{} {:?}", m.values().sum::<u32>(), m.values().max());`,
    `println!("{} {}", m.keys().filter(|k| *k % 2 == 0).count(), m.keys().all(|k| *k < 50));`,
    `let mut l: Vec<_> = m.values().cloned().collect(); l.sort(); println!("{l:?}");`,
    `let mut l: Vec<_> = m.iter().collect(); l.sort_by(|a, b| b.1.cmp(a.1));
      for (k, v) in l { println!("{k} {v}"); }`,
    `let mut l = vec![]; for k in m.keys() { l.push(k); } l.sort(); println!("{l:?}");`,
    `let mut t = 0; for (k, v) in &m { t += v; println!("{}", k * 7919 % 13); } println!("{t}");`,
    `for v in m.values() { println!("{v}"); } for k in m.keys() { println!("{k}"); }`,
    `for v in m.values_mut() { *v += 1; } println!("{}", m[&7]);`,
    `let mut b = BTreeMap::new(); for (k, v) in &m { b.insert(k, v + 1); } println!("{b:?}");`,
    `m.retain(|_, v| *v > 3); println!("{}", m.len());`,
    `let mut flow = dfir_rs::dfir_syntax! { source_iter([m]) -> for_each(|m: HashMap<u32, u32>| {
      let mut l: Vec<_> = m.keys().collect(); l.sort(); println!("{l:?} {m:?}"); }); };
      flow.run_available();`,
  ])("is judged both ways in few runs: %s", (use) => {
    const random = new Random(1);
    const schedule = new Schedule([], (count) => random.between(0, count - 1));
    const { stdout } = prepare(big(use), options).run(schedule);
    const judge = (observed) => check(big(use), { ...options, observed, budget: 200 }).verdict;
    expect([judge(stdout), judge(`${stdout.slice(0, -2)}?\n`)]).toEqual(["allowed", "not allowed"]);
  });
});
