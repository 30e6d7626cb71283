import { Failure } from "../base/errors.js";
import { placeOf } from "../base/source.js";
import { load } from "../oracle/load.js";
import { runTest } from "../oracle/tests.js";
import { ScriptedWorld } from "../world/scripted.js";
import { loaderOf, type CrateSpec, type Extern } from "./macros/loader.js";

interface Written extends Partial<Pick<CrateSpec, "name" | "edition" | "buildScript">> {
  readonly text: string;
  readonly features?: string[];
  /** For each name that it uses, another of the crates or what stands in for one. */
  readonly uses?: Record<string, string | Extern>;
}

/** Runs the tests of `main`, and gives what each prints, or the failure that stops it. */
function outcomes(crates: Record<string, Written>, files: Record<string, string> = {}) {
  const specs = new Map<string, CrateSpec>();
  const externOf = (it: string | Extern): Extern =>
    typeof it === "string" ? { kind: "source", crate: specs.get(it) as CrateSpec } : it;
  for (const [key, { text, features, uses = {}, ...rest }] of Object.entries(crates)) {
    files[`${key}.rs`] = text;
    specs.set(key, {
      name: key,
      root: `${key}.rs`,
      edition: 2024,
      features: new Set(features),
      env: new Map([["CARGO_PKG_NAME", key]]),
      externs: new Map(Object.entries(uses).map(([name, it]) => [name, () => externOf(it)])),
      ...rest,
    });
  }
  const source = { name: "main.rs", text: crates.main.text };
  const loader = { ...loaderOf(source, files), crate: specs.get("main") };
  return load(source, { loader, tests: true }).tests.map((test) => {
    const { output, failure } = runTest(test, new ScriptedWorld({}), { capture: true });
    if (!(failure instanceof Failure)) return output;
    return `${failure.exit} at ${failure.span && placeOf(failure.span).replace(/:\d+$/, "")}`;
  });
}

/** One test for each body, on the lines from the second on. */
const testing = (head: string, ...bodies: string[]) =>
  [head, ...bodies.map((body, i) => `#[test] fn t${i}() { ${body} }`)].join("\n");

const showing = (head: string, ...values: string[]) =>
  testing(head, ...values.map((value) => `print!("{:?}", ${value});`));

test("a diamond is one crate, two releases are two, and only direct dependencies have names", () => {
  const base = "pub struct Id(pub u8); impl Id { pub fn get(&self) -> u8 { self.0 } }";
  const main = showing("", "r::take(left::make())", "old::Id(1).get()");
  const crates = (text: string) => ({
    main: { text, uses: { left: "left", r: "right", old: "old" } },
    left: { text: "pub fn make() -> base::Id { base::Id(7) }", uses: { base: "base" } },
    right: { text: "pub fn take(id: b::Id) -> u8 { id.get() }", uses: { b: "base" } },
    base: { text: base },
    old: { name: "base", text: base.replace("self.0", "self.0 + 1") },
  });
  expect(outcomes(crates(main))).toEqual(["7", "2"]);
  expect(() => outcomes(crates(showing("", "base::Id(1).get()")))).toThrow("cannot find `base`");
});

test("macros cross crates, and `$crate` reaches a crate that the caller cannot name", () => {
  const deep = `pub fn two() -> u8 { 2 }
    #[macro_export] macro_rules! two { () => { $crate::two() } }
    #[macro_export] macro_rules! who { () => { (module_path!(), env!("CARGO_PKG_NAME")) } }`;
  const main = showing(
    "#[macro_use] extern crate near; extern crate near as n; mod m { pub fn f() -> u8 { n::two!() + two!() } }",
    "m::f()",
    "who!()",
    "near::inner::who()",
    "queue::util::unbounded_channel::<u8>().0.send(1)",
  );
  const near = `#![no_std] extern crate alloc; pub use deep::{two, who};
    pub mod inner { pub fn who() -> impl core::fmt::Debug {
      (crate::who!(), file!(), option_env!("CARGO_PKG_NAME"), alloc::vec![cfg!(test), cfg!(feature = "x")]) } }`;
  expect(
    outcomes({
      main: { text: main, uses: { near: "near", queue: { kind: "builtIn", name: "dfir_rs" } } },
      near: { text: near, features: ["x"], uses: { deep: "deep" } },
      deep: { text: deep },
    }),
  ).toEqual([
    "4",
    '("main", "main")',
    '(("near::inner", "near"), "near.rs", Some("near"), [false, true])',
    "Ok(())",
  ]);
});

test("a type is named after its own crate, whatever the user calls that", () => {
  const name = (type: string) => `std::any::type_name::<${type}>()`;
  const main = showing("struct Own;", name("Vec<(Own, &b::m::Id<[u8; 2]>)>"), name("fn()"));
  const a = { text: "pub mod m { pub struct Id<T>(T); }" };
  expect(outcomes({ main: { text: main, uses: { b: "a" } }, a })).toEqual([
    '"alloc::vec::Vec<(main::Own, &a::m::Id<[u8; 2]>)>"',
    "69 at main.rs:3",
  ]);
});

test("`local_inner_macros`, and an unknown `cfg` that can change nothing", () => {
  const text = `#![cfg_attr(from_script, feature(never_type))] use std::char;
    pub fn digit(n: u32) -> Option<char> { char::from_digit(n, 10) }
    #[macro_export] macro_rules! inner { () => { $crate::digit(1) } }
    #[macro_export(local_inner_macros)] macro_rules! outer { () => { inner!() } }`;
  const main = { text: showing("", "a::outer!()"), uses: { a: "a" } };
  expect(outcomes({ main, a: { text } })).toEqual(["Some('1')"]);
});

test.each([
  ["use b::Ext;", "1u8.size()"],
  ["use a::prelude::*;", "1u8.size()"],
  ["", "a::Wrapper(Default::default()).size()"],
  ["", "a::boxed().size()"],
])("a method is found in a crate that nothing has opened yet: %s %s", (head, call) => {
  const b = `pub trait Ext { fn size(&self) -> u8 { 2 } } impl Ext for u8 {}
    pub struct Inner; impl Inner { pub fn size(&self) -> u8 { 2 } }`;
  const a = `pub mod prelude { pub use b::Ext as _; }
    pub struct Wrapper(pub u8);
    impl std::ops::Deref for Wrapper { type Target = b::Inner; fn deref(&self) -> &b::Inner { &b::Inner } }
    pub trait Sub: b::Ext {} impl Sub for u8 {} pub fn boxed() -> Box<dyn Sub> { Box::new(1u8) }`;
  const main = { text: showing(head, call), uses: { a: "a", b: "b" } };
  expect(outcomes({ main, a: { text: a, uses: { b: "b" } }, b: { text: b } })).toEqual(["2"]);
});

test("a `Drop` in code that cannot be read is not overlooked", () => {
  const drop = (name: string) => `impl Drop for ${name} { fn drop(&mut self) { print!("!") } }`;
  const text = `pub struct A; #[cfg(unknown)] const _: () = { ${drop("A")} };
    pub struct B; fn f() { #[cfg(unknown)] let n = 1; ${drop("B")} }
    pub struct C; #[cfg(unknown)] mod m { ${drop("super::C")} }
    pub struct D; macro_rules! d { ($t:ty) => { ${drop("$t")} } } #[cfg(unknown)] d!(D);`;
  const main = { text: testing("", "a::A;", "a::B;", "a::C;", "a::D;"), uses: { a: "a" } };
  expect(outcomes({ main, a: { text } })).toEqual([1, 2, 3, 4].map((n) => `69 at a.rs:${n}`));
});

test("each crate and each macro keeps its edition", () => {
  const shared = `pub struct D(pub &'static str);
    impl D { pub fn none(&self) -> Option<u8> { None } }
    impl Drop for D { fn drop(&mut self) { print!("{} ", self.0) } }
    #[macro_export] macro_rules! branch { () => {
      if let Some(_) = $crate::D("temporary").none() {} else { print!("else ") }; } }
    #[macro_export] macro_rules! kind { ($e:expr) => { "expression" }; (_) => { "other" } }
    pub fn tail() -> Option<u8> { let _local = D("local"); D("tail").none() }
    pub fn boxed() { let all: Box<[D]> = vec![D("item")].into_boxed_slice();
      all.into_iter().for_each(|_| {}); print!("end ") }`;
  const bodies = (it: string) => [
    `${it}::branch!(); print!("{} ", ${it}::kind!(_));`,
    `${it}::tail(); ${it}::boxed();`,
  ];
  expect(
    outcomes({
      main: { text: testing("", ...bodies("a"), ...bodies("b")), uses: { a: "a", b: "b" } },
      a: { text: `${shared} pub fn gen() {}`, edition: 2021 },
      b: { text: shared },
    }),
  ).toEqual([
    "else temporary other ",
    "local tail end item ",
    "temporary else expression ",
    "tail local item end ",
  ]);
});

test("older editions run where they mean the same", () => {
  const old = `pub struct D(u8); impl Drop for D { fn drop(&mut self) {} }
    pub fn part() -> u8 { let pair = (D(1), 2); (move || pair.1)() }
    pub fn braces() { panic!("{x}") }
    pub fn whole() -> u8 { let d = D(1); (move || { drop(d); 1 })() }
    pub fn lent() -> Vec<u8> { [1u8, 2].into_iter().map(|n| *n).collect() }`;
  const oldest = `fn n() -> u8 { 1 } pub mod m { use n as outer; fn n() -> u8 { 2 } pub fn f() -> u8 { outer() } }`;
  const main = showing("", "a::part()", "a::braces()", "a::whole()", "a::lent()", "b::m::f()");
  expect(
    outcomes({
      main: { text: main, uses: { a: "a", b: "b" } },
      a: { text: old, edition: 2018 },
      b: { text: oldest, edition: 2015 },
    }),
  ).toEqual(["69 at a.rs:2", "69 at a.rs:3", "1", "[1, 2]", "1"]);
});

test("what is wrong in a dependency costs only the tests that reach it", () => {
  const text = `pub fn slip() -> u8 { oops }
    extern "C" { pub fn abs(n: i32) -> i32; }
    pub union U { a: u8 } pub mod absent; mod garbled;
    #[cfg(from_script)] pub fn set() -> u8 { 1 }
    pub fn out() -> &'static str { env!("OUT_DIR") }
    pub use gone::*; use gone::Thing; gone::make! {} include!(concat!(env!("OUT_DIR"), "/a.rs"));
    pub struct Guard; pub struct Fine; impl gone::Trait for Fine {} impl From<Thing> for Fine {}
    impl Fine { pub fn get(&self) -> Option<u8> { Some(1) } #[cfg(from_script)] pub fn set() {} }
    pub fn thing() { Thing::new(); }`;
  const gone: Extern = { kind: "unavailable", reason: "not fetched" };
  const main = testing(
    'unsafe extern "C" { fn own(); } union Own { a: u8 }',
    'print!("{:?}", a::Fine.get());',
    ...["a::slip();", "a::abs(1);", "a::set();", "a::out();", "a::Guard;", "a::Fine::set();"],
    ...["a::thing();", "own();"],
  );
  expect(
    outcomes(
      {
        main: { text: main, uses: { a: "a", unnamed: "unnamed" } },
        a: { text, buildScript: "build.rs", uses: { gone } },
        unnamed: { text: "not Rust" },
      },
      { "garbled.rs": "impl Drop for crate::Guard { fn drop(&mut self) { + } }" },
    ),
  ).toEqual([
    "Some(1)",
    ...[1, 2, 4, 5].map((line) => `69 at a.rs:${line}`),
    "69 at garbled.rs:1",
    "69 at a.rs:8",
    "69 at a.rs:9",
    "69 at main.rs:1",
  ]);
});
