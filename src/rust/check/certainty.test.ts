import { evaluate } from "../../oracle/evaluate.js";

const run = (body) => evaluate({ name: "a.rs", text: `fn main() { ${body} }` });

test.each([
  [String.raw`'\q';`, "`\\q` is not a valid escape here"],
  ["1x;", "`1x` is not a number"],
  ['"a"b;', "only a number can have a suffix"],
  ["0xffff_ffff as i32;", "this literal does not fit in `i32`"],
  ["struct P; P.x;", "no field `x` is known for `P`"],
  ["fn f() {} f(1);", "this takes 0 arguments, not 1"],
])("`%s` is invalid", (body, message) => {
  expect(run(body)).toMatchObject({ exit: 65, failure: { message } });
});

test("a call that fits no entry of the library is only unsupported", () => {
  expect(run("vec![1].push(1, 2);").exit).toBe(69);
});

test("two impls for types that are held for one are not guessed between", () => {
  const { exit, failure } = run(`
    trait Named { fn name(self) -> u8; }
    impl Named for std::str::Chars<'_> { fn name(self) -> u8 { 1 } }
    impl Named for std::vec::IntoIter<char> { fn name(self) -> u8 { 2 } }
    vec!['a'].into_iter().name();`);
  expect(exit).toBe(69);
  expect(failure.message).toContain("cannot tell which `Named` is meant");
});

test.each([
  ["std::fmt::Debug", "|| 1"],
  ["Send", "std::rc::Rc::new(1)"],
])("a method is not chosen by presuming `%s` of `%s`", (bound, value) => {
  const { exit, failure } = run(`
    struct W<T>(T);
    trait Has { fn tell(&self) {} }
    trait Lacks { fn tell(&self) {} }
    impl<T: ${bound}> Has for W<T> {}
    impl<T> Lacks for &W<T> {}
    (&W(${value})).tell();`);
  expect([exit, failure.message]).toEqual([69, "cannot tell which `tell` is meant"]);
});

test("a presumed trait is enough if no other method fits", () => {
  const body = "trait A { fn a(&self) {} } impl<T: Send> A for T {} 1u8.a(); (|| 1).a();";
  expect(run(body).exit).toBe(0);
});

test("an impl that a built-in macro hides from earlier code is unsupported", () => {
  expect(run(`struct A; println!("{}", { impl A { fn f() {} } 1 });`).exit).toBe(69);
  expect(run(`println!("{}", { struct A; impl A { fn f() {} } 1 });`).exit).toBe(0);
});

test("`eq` does not guess whether Rust trusts a length", () => {
  const compare = (effect) =>
    run(`[1, 2].iter().map(|_| { ${effect} 1 }).eq(std::env::vars().map(|_| 1));`).exit;
  expect([compare(`print!("pulled");`), compare("")]).toEqual([69, 0]);
});

test("nor does a fold over `zip`", () => {
  const fold = (effect) =>
    run(`[1, 2].iter().map(|_| { ${effect} }).zip(std::env::vars()).for_each(drop);`).exit;
  expect([fold(`print!("pulled");`), fold("")]).toEqual([69, 0]);
});

// rustc 1.95.0 accepts the programs that have 69 here, and refuses the others.
test.each([
  ["#[cfg(any())] fn f() { let box x = 1; }", 69],
  ["#[cfg(test)] trait A = Clone;", 69],
  ["mod m { #![cfg(any())] fn f() {} macro m() {} }", 69],
  ["macro_rules! m { ($($t:tt)*) => { #[cfg(any())] $($t)* } } m!(auto trait A {});", 69],
  ["#[cfg(all())] fn f() { let box x = 1; }", 65],
  ["#[cfg(any())] fn f() {} let box x = 1;", 65],
])("unstable syntax in `%s` exits %i", (body, exit) => {
  expect(run(body).exit).toBe(exit);
});
