import { evaluate } from "../../oracle/evaluate.js";

function run(method) {
  const text = `
    trait Feed { type Food; fn feed<T>(&mut self, food: Self::Food, with: T) -> Vec<u8>; }
    struct Dog(u8);
    impl Feed for Dog { type Food = u8; ${method} }
    fn give(it: &mut impl Feed<Food = u8>) { it.feed(1, 'a'); }
    fn main() { give(&mut Dog(0)); }`;
  return evaluate({ name: "a.rs", text });
}

test("a method may spell its trait's types in other ways", () => {
  expect(run("fn feed<U>(self: &mut Dog, _: u8, _: U) -> Vec<Self::Food> { vec![] }").exit).toBe(0);
});

test.each([
  ["fn feed<T>(&self, _: u8, _: T) -> Vec<u8> { vec![self.0] }", "`&Dog` here, but `&mut Dog`"],
  ["fn feed<T>(&mut self, _: T) -> Vec<u8> { vec![] }", "2 parameters here, but 3"],
  ["fn feed<T>(&mut self, _: u8, _: T) -> Vec<char> { vec![] }", "`Vec<char>` here, but `Vec<u8>`"],
])("`%s` is refused", (method, difference) => {
  const message = `\`feed\` has ${difference} in \`Feed\``;
  expect(run(method)).toMatchObject({ exit: 65, failure: { message } });
});

test("a library's trait holds its impls to the kind of each borrow", () => {
  const text = `struct Up(u8);
    impl Iterator for Up { type Item = u8; fn next(&self) -> Option<u8> { Some(self.0) } }
    fn main() { Up(0).take(1).count(); }`;
  expect(evaluate({ name: "a.rs", text }).failure.message).toContain("`&Up` here, but `&mut Up`");
});
