import { Scratch } from "./testing.js";

let scratch;
beforeEach(() => (scratch = new Scratch()));
afterEach(() => scratch.remove());

/** Each place as `file:line`, after the first name in its message. */
function listed(args, files) {
  const { exit, stdout } = scratch.run(["support", ...args, "--json"], files);
  const { lacking, unfinished } = JSON.parse(stdout);
  const found = lacking.flatMap(({ message, places }) =>
    places.map(({ file, line }) => `${/`(.*?)`/.exec(message)?.[1] ?? message} ${file}:${line}`),
  );
  return { exit, found, unfinished };
}

test("lists each thing that a file lacks, and nothing that only follows from another", () => {
  const text = `use far::Away;
    union Bits { byte: u8 }
    struct Holder(std::sync::Barrier);
    fn work() {
      let mut all = Vec::new();
      all.push(far::first(|| far::second()));
      let n: far::Count = all[0].pow(2);
      if n > 1 { unsafe {} }
      String::new().frobnicate(far::second());
    }
    #[cfg(not(test))] fn main() { far::third() }
    #[test] fn tried() { far::fourth!() }`;
  expect(listed(["a.rs"], { "a.rs": text })).toEqual({
    exit: 69,
    unfinished: [],
    found: [
      "far::Away a.rs:1",
      "unions are not supported a.rs:2",
      "std::sync::Barrier a.rs:3",
      "far::first a.rs:6",
      "far::second a.rs:6",
      "far::second a.rs:9",
      "far::Count a.rs:7",
      "unsafe a.rs:8",
      "frobnicate a.rs:9",
      "far::third a.rs:11",
      "fourth! a.rs:12",
    ],
  });
});

test("finds nothing in imports of macros, and says what it cannot know", () => {
  const text = `use dfir_rs::{dfir_syntax, DemuxEnum};
    #[derive(DemuxEnum)] enum Side { Left }
    fn main() { dfir_syntax! { source_iter([1]) -> null(); }.run_tick_sync(); }`;
  const { exit, stdout } = scratch.run(["support", "a.rs"], { "a.rs": text });
  expect([exit, stdout]).toEqual([0, expect.stringContaining("only as a program runs")]);
});

const manifest = (name, rest = "") =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;

test("reads every target of a package, and what they reach in a dependency", () => {
  const files = {
    "Cargo.toml": manifest("app", '[dependencies]\nkit = { path = "kit" }\n[features]\nodd = []'),
    "src/lib.rs": `/// ~~~
      /// far::in_docs();
      /// ~~~
      pub fn go() { println!("{}", kit::make()); kit::Tool::work(&kit::make()) }
      #[cfg(feature = "odd")] fn odd() { far::by_feature() }`,
    "tests/outer.rs": "#[test] fn t() { far::in_test() }",
    "examples/demo.rs": "fn main() { far::in_example() }",
    "kit/Cargo.toml": manifest("kit"),
    "kit/src/lib.rs": `pub struct Made; pub struct Unmade;
      pub trait Tool { fn work(&self); fn rest(&self) {} }
      pub fn make() -> Made { inner(); Made }
      fn inner() { far::called() }
      impl Tool for Made { fn work(&self) { far::dispatched() } fn rest(&self) { far::never() } }
      impl Tool for Unmade { fn work(&self) { far::never() } }
      impl std::fmt::Display for Made {
        fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { far::shown() } }
      pub fn unused() { far::never() }`,
  };
  const found = [
    "far::in_example examples/demo.rs:1",
    "far::called kit/src/lib.rs:4",
    "far::dispatched kit/src/lib.rs:5",
    "far::shown kit/src/lib.rs:8",
    "far::in_docs src/lib.rs:2",
    "far::in_test tests/outer.rs:1",
  ];
  expect(listed([], files)).toEqual({ exit: 69, found, unfinished: [] });
  expect(listed(["--features", "odd"]).found).toContain("far::by_feature src/lib.rs:5");
});

test("says so when it cannot read a target to its end", () => {
  const text = "#[cfg(odd)] use std::fmt::*;\nfn main() { far::hidden() }";
  expect(listed(["a.rs"], { "a.rs": text })).toMatchObject({ exit: 69, unfinished: ["a.rs"] });
});
