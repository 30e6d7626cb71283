import { evaluate } from "../index.js";

const run = (body) => evaluate({ name: "main.rs", text: `fn main() { ${body} }` });
const long = "let mut v: Vec<i32> = (0..30).map(|i| i * 7 % 30).collect();";

test.each([
  ["counts", `${long} let mut n = 0; v.sort_by(|a, b| { n += 1; a.cmp(b) });`],
  ["prints", `${long} v.sort_unstable_by_key(|a| { print!("{a}"); *a });`],
  ["is no order", `${long} v.sort_by(|_, _| std::cmp::Ordering::Less);`],
  [
    "is a key's own hash, and prints",
    `#[derive(PartialEq, Eq)] struct Key;
     impl std::hash::Hash for Key { fn hash<H>(&self, _: &mut H) { print!("hash") } }
     std::collections::HashSet::new().insert(Key);`,
  ],
])("a comparator that %s is refused", (_, body) => {
  expect(run(body)).toMatchObject({ exit: 69, stdout: "" });
});

test("a comparator may change its own variables", () => {
  const body = `${long} v.sort_by_key(|a| { let mut n = 0; n -= a; n }); print!("{}", v[0]);`;
  expect(run(body)).toMatchObject({ exit: 0, stdout: "29" });
});

test("a comparator's panic is the program's", () => {
  expect(run(`${long} v.sort_by_key(|a| 1 / a);`).exit).toBe(101);
});
