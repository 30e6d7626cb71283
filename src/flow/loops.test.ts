import { check } from "../oracle/check.js";
import { evaluate } from "../oracle/evaluate.js";

const dialect = "dfir-0.17";
const flow = (text) => ({ name: "a.flow", text: `items = source_iter([1u8, 2]); ${text}` });
const nested = (body) => `loop { outer = items -> batch(); loop { ${body} }; };`;

test.each([
  [65, "items -> batch() -> null();", "`batch` must enter a `loop` block"],
  [65, "items -> all_iterations() -> null();", "`all_iterations` must leave a `loop` block"],
  [65, "loop { a = items -> batch(); }; a -> null();", "`null` cannot take items out"],
  [65, "loop { loop { items -> batch() -> null(); }; };", "crosses more than one"],
  [65, "loop { items -> batch() -> null(); spin() -> null(); };", "`spin` cannot be inside"],
  [65, nested("outer -> batch_eager() -> null();"), "cannot enter a nested"],
  [65, nested("outer -> batch() -> unique::<'loop>() -> null();"), "cannot take `'loop`"],
  [65, nested("outer -> batch() -> u; u = union() -> identity() -> u;"), "does not allow a cycle"],
  [
    65,
    "loop { a = items -> batch(); b -> batch() -> null(); }; b = a -> all_iterations();",
    "this `loop` block depends on its own output",
  ],
  [
    65,
    "loop { a = items -> batch() -> handoff(); }; iter_ref(#a) -> null();",
    "`#` cannot refer into a `loop` block",
  ],
  [
    69,
    "loop { items -> batch() -> map(|n| async move { n }) -> resolve_futures() -> null(); };",
    "`resolve_futures` is not supported inside",
  ],
])("exits %i for %s", (exit, text, message) => {
  const result = evaluate(flow(text), { dialect });
  expect([result.exit, result.failure?.message]).toEqual([exit, expect.stringContaining(message)]);
});

test("a loop that never settles meets a limit", () => {
  const endless = flow(nested("outer -> batch() -> u; u = union() -> defer_tick() -> u;"));
  const { failure } = evaluate(endless, { dialect, limits: { iterations: 50 } });
  expect(failure?.message).toBe("more than 50 iterations of one `loop` block");
});

const print = (tag) => `for_each(|n| print!("${tag}{n} "))`;
const siblings = `both = items -> tee();
  loop { both -> batch() -> ${print("a")}; }; loop { both -> batch() -> ${print("b")}; };`;
const totals = nested(`outer -> batch() -> reduce(|a: &mut u8, n| *a += n) -> ${print("")};`);

test.each([
  [siblings, "a1 a2 b1 b2 ", "allowed"],
  [siblings, "b1 b2 a1 a2 ", "allowed"],
  [siblings, "a1 b1 a2 b2 ", "undecided"],
  [totals, "3 ", "allowed"],
  [totals, "1 3 ", "undecided"],
  [totals, "2 3 ", "not allowed"],
])("check of %s finds that %j is %s", (text, observed, verdict) => {
  expect(check(flow(text), { dialect, observed }).verdict).toBe(verdict);
});
