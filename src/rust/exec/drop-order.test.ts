import { evaluate } from "../../oracle/evaluate.js";

const prelude = `struct Loud(u32);
impl Drop for Loud { fn drop(&mut self) { print!("{} ", self.0); } }`;

const run = (body) => evaluate({ name: "a.rs", text: `${prelude} fn main() { ${body} }` });

const array = "let mut items = [1, 2, 3].map(Loud);";
const untaken = "if items.len() > 5 { let [_, _second, _] = items; }";

test.each([
  ["at the end of its scope", `${array} ${untaken}`],
  ["by an assignment", `${array} ${untaken} items = [4, 5, 6].map(Loud); std::process::exit(0);`],
  ["with a closure", `${array} let f = move || { ${untaken} }; f();`],
  ["with half an item gone", "let [_, (_a, _), _] = [1, 2, 3].map(|n| (Loud(n), Loud(n)));"],
])("an array that keeps an item which a pattern moves is not dropped %s", (_, body) => {
  const { exit, failure } = run(body);
  expect(exit).toBe(69);
  expect(failure.message).toContain("dropping an array");
});

test("a panic in a collect that may reuse the vector's buffer is unsupported", () => {
  const { exit, failure } = run(`
    let items = vec![Loud(1), Loud(2), Loud(3)];
    let _: Vec<_> = items.into_iter().inspect(|it| assert!(it.0 < 2)).collect();`);
  expect(exit).toBe(69);
  expect(failure.message).toContain("the order of drops");
});

test.each([
  `impl Clone for Loud { fn clone(&self) -> Loud { Loud(0) } }
   Cow::<[Loud]>::Owned(vec![Loud(1)]);`,
  `struct View;
   impl Borrow<View> for Loud { fn borrow(&self) -> &View { &View } }
   impl ToOwned for View { type Owned = Loud; fn to_owned(&self) -> Loud { Loud(1) } }
   Cow::<View>::Owned(Loud(1));`,
])("a `Cow` that owns something to drop is unsupported: %#", (body) => {
  const { exit, failure } = run(`use std::borrow::{Borrow, Cow}; ${body}`);
  expect(exit).toBe(69);
  expect(failure.message).toMatch(/^`Cow<.*` is not supported/);
});

test.each([
  "let _ = items.into_iter().inspect(check).max_by_key(|it| it.0);",
  "items.into_iter().inspect(check).fold(Loud(9), |kept, _| kept);",
  "let kept = Loud(9); items.into_iter().for_each(move |it| { let _ = &kept; check(&it) });",
])("a panic in a fold that holds more than its items is unsupported: %s", (body) => {
  const { exit, failure } = run(`
    fn check(it: &Loud) { assert!(it.0 < 2) }
    let items = vec![Loud(1), Loud(2), Loud(3)];
    ${body}`);
  expect(exit).toBe(69);
  expect(failure.message).toContain("the order of drops");
});
