import { ScriptedWorld } from "../world/scripted.js";
import { load } from "./load.js";
import { orderWarning, runTest } from "./tests.js";

function resultsOf(text, options = {}, dialect = "dfir-0.14") {
  const { tests } = load({ name: "a.rs", text }, { dialect, tests: true });
  const world = new ScriptedWorld({ args: ["a.rs"] });
  return tests.map((it) => runTest(it, world, { capture: true, ...options }));
}

const verdictsOf = (text, options) =>
  resultsOf(text, options).map(({ name, verdict }) => `${name} ${verdict}`);

test.each([
  ["ok", "#[test] fn t() {}"],
  ["FAILED", "#[test] fn t() { assert_eq!(1, 2); }"],
  ["ok", "#[multiplatform_test(test, wasm, env_tracing)] fn t() {}"],
  ["FAILED", "#[tokio::test] async fn t() { async { panic!() }.await }"],
  ["ok", "#[dfir_rs::test] async fn t() { tokio::task::spawn_local(async {}).await.unwrap(); }"],
  ["ok", "#[test] fn t() -> Result<(), String> { Ok(()) }"],
  ["FAILED", "#[test] fn t() -> Result<(), String> { dfir_rs::rassert_eq!(1, 2) }"],
  ["ok", "#[test] #[should_panic] fn t() { panic!() }"],
  ["FAILED", "#[test] #[should_panic] fn t() {}"],
  ["ok", '#[test] #[should_panic(expected = "oo")] fn t() { panic!("boom") }'],
  ["FAILED", '#[test] #[should_panic = "bang"] fn t() { panic!("boom") }'],
  ["unsupported", "#[test] #[should_panic] fn t() { unknown::call(); }"],
  ["unsupported", '#[test] #[should_panic = "{ false }"] fn t() { assert!(loop {break {false}}) }'],
  ["ignored", '#[test] #[ignore = "slow"] fn t() { panic!() }'],
  ["unsupported", '#[test] fn t() { insta::assert_snapshot!("text"); }'],
  ["unsupported", "#[rstest] fn t() {}"],
])("%s: %s", (verdict, text) => {
  expect(verdictsOf(text)).toEqual([`t ${verdict}`]);
});

test("finds the tests of nested modules, and none that is for the web alone", () => {
  const text = `#[test] fn z() {} #[multiplatform_test(wasm)] fn web() {}
    #[cfg(test)] mod a { mod b { #[test] fn c() { super::super::z() } } }`;
  expect(verdictsOf(text)).toEqual(["a::b::c ok", "z ok"]);
});

test("runs an ignored test on request", () => {
  const text = "#[test] #[ignore] fn t() { panic!() }";
  expect(verdictsOf(text, { includeIgnored: true })).toEqual(["t FAILED"]);
});

test.each([
  ["use unknown::Thing;", "Thing::new();"],
  ["fn call() { unknown::call() }", "call();"],
  ["#[cfg(unknown)] fn call() {}", "call();"],
  ["", "#[cfg(unknown)] let n = 1;"],
  ["#[cfg_attr(unknown, track_caller)] fn call() {}", "call();"],
  ["struct S { #[cfg(unknown)] n: u8 }", "S {};"],
  ["struct S { #[cfg_attr(unknown, serde(skip))] n: u8 }", "S { n: 1 };"],
  ["enum E { A, #[cfg(unknown)] B }", "E::A;"],
  ["struct S; impl S { #[cfg(unknown)] fn f() {} }", "S::f();"],
  ["fn call() { match 1 { #[cfg(unknown)] 1 => {}, _ => {} } }", "call();"],
  ['unsafe extern "C" { fn drop(n: u8, ...); }', "drop(1);"],
  ["#[repr(C)] union U<T> { pub a: T, b: u8 }", "U::<u8> { b: 1 };"],
  ["#[unknown] fn call() {}", "call();"],
  ["struct S; impl unknown::Trait for S {}", "S;"],
  ["struct S; impl From<unknown::T> for S { fn from(_: unknown::T) -> S { S } }", "S;"],
  ["unknown! { static N: u8 = 0; }", "N;"],
])("only the test that needs `%s` is unsupported", (item, use) => {
  const text = `${item} #[test] fn a() { ${use} } #[test] fn b() { let _: u16 = 1u8.into(); }`;
  expect(verdictsOf(text)).toEqual(["a unsupported", "b ok"]);
});

test.each([
  ["Vec<A>, Vec<B>", "vec![A(1)], vec![B(1)]"],
  ["Vec<u8>, bytes::Bytes", "vec![1], bytes::Bytes::from(vec![1])"],
])("`==` of %s is not taken for equality of their structure", (types, operands) => {
  const text = `struct A(u8); struct B(u8);
    impl PartialEq<B> for A { fn eq(&self, b: &B) -> bool { self.0 == b.0 } }
    fn same<T: PartialEq<U>, U>(a: T, b: U) -> bool { a == b }
    #[test] fn mixed() { assert!(same::<${types}>(${operands})); }
    #[test] fn references() { assert!(same(&A(1), &B(1)) && same(String::new(), "")); }`;
  expect(verdictsOf(text)).toEqual(["mixed unsupported", "references ok"]);
});

test("a flow's assertion compares a literal with an integer of any width", () => {
  const flow = 'source_iter(["a"]) -> enumerate() -> assert_eq([(0, "a")]);';
  const text = `#[test] fn t() { dfir_rs::dfir_syntax! { ${flow} }.run_available(); }`;
  expect(verdictsOf(text)).toEqual(["t ok"]);
});

test("a method with other arguments than ours may be that of a trait from an unknown crate", () => {
  const call = "#[test] fn t() { (0..9).any(); }";
  expect(verdictsOf(`use unknown::Generator; ${call}`)).toEqual(["t unsupported"]);
  const own = "struct S; impl S { fn f(&self, _: u8) {} } #[test] fn t() { S.f(); }";
  expect(() => verdictsOf(own)).toThrow("this takes 1 argument, not 0");
});

test("outside a test build, an unsupported item stops the whole program", () => {
  const text = "#[unknown] fn call() {} fn main() {}";
  expect(() => load({ name: "a.rs", text })).toThrow("the attribute `unknown` is not supported");
});

const merging = (assertion, count = 1) => `#[test] fn t() {
  let (sender, receiver) = dfir_rs::util::unbounded_channel::<u32>();
  let mut flow = dfir_rs::dfir_syntax! {
    source_iter(0..${count}) -> all; source_iter(100..100 + ${count}) -> all;
    all = union() -> for_each(|n| sender.send(n).unwrap());
  };
  flow.run_available();
  let seen: Vec<u32> = dfir_rs::util::collect_ready(receiver);
  ${assertion};
}`;

test.each([
  ["ok", false, merging("assert_eq!(seen.len(), 2)")],
  ["ok", true, merging("assert_eq!(seen, [0, 100])")],
  ["ok", true, merging("assert_eq!(seen, [100, 0])")],
  ["FAILED", false, merging("assert_eq!(seen, [0, 0])")],
  ["FAILED", false, merging("assert_eq!(seen.len(), 0)", 2)],
  [
    "undecided",
    false,
    merging(
      "assert!(seen.chunks(2).all(|it| it[1] == it[0] + 100 && it[0] != 7 || it == [107, 7]))",
      30,
    ),
  ],
  ["undecided", false, merging("assert_eq!(seen, [0])", 30)],
])("over its schedules it is %s, with a warning: %s (%#)", (verdict, warns, text) => {
  const [result] = resultsOf(text, { budget: 20 });
  expect([result.verdict, result.remarks.includes(orderWarning)]).toEqual([verdict, warns]);
});

test("skips a graph's snapshots, says so, and goes on", () => {
  const [{ verdict, remarks }] = resultsOf(`#[test] fn t() {
    let flow = dfir_rs::dfir_syntax! { source_iter([1]) -> null(); };
    assert_graphvis_snapshots!(flow);
    insta::with_settings!({snapshot_suffix => "dot"}, {
      insta::assert_snapshot!(flow.meta_graph().unwrap().to_dot());
      panic!();
    });
  }`);
  expect([verdict, remarks]).toEqual(["FAILED", ["note: skipped graph snapshot assertions"]]);
});

test("the crate's panics have the engine's messages", () => {
  const text = `
    #[dfir_rs::test]
    #[should_panic(expected = "Calling \`collect_ready\` from an async runtime")]
    async fn ready() { let (_s, r) = dfir_rs::util::unbounded_channel::<u8>(); let _: Vec<u8> = dfir_rs::util::collect_ready(r); }
    #[test]
    #[should_panic(expected = "assertion \`left == right\` failed")]
    fn asserts() { let mut f = dfir_rs::dfir_syntax! { source_iter([1]) -> assert_eq([2]); }; f.run_available_sync(); }`;
  expect(verdictsOf(text).toSorted()).toEqual(["asserts ok", "ready ok"]);
});
