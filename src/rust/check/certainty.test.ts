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
