import { featuresOf } from "../oracle/features/index.js";
import { selectionOf } from "../oracle/features/selection.js";
import { generate, generatorFor } from "./generate.js";
import { Random } from "./random.js";

const eight = "source_stream map filter union tee join fold for_each".split(" ");
const usedBy = (options) =>
  [...new Set(generate({ seed: 3, ...options }).flatMap(featuresOf))].sort();

test.each([
  ["dfir-0.16", eight, 6],
  ["dfir-0.14", [...eight, "cycle", "recursion", "static"], 10],
  ["rules", ["recursion", "negation", "count"], 5],
  ["rust", ["loop", "match", "option"], 6],
  ["burn", ["ascii", "if", "add", "order"], 3],
  ["hydro-0.17", ["map"], 1],
])("programs of %s use all of %s, and nothing else", (dialect, only, count) => {
  expect(usedBy({ dialect, only, count })).toEqual(only.toSorted());
});

test("`without` leaves the rest of the language", () => {
  const without = ["nested_loop", "access_group", "tee", "sort"];
  const used = usedBy({ dialect: "dfir-0.17", without, count: 3 });
  expect(used.filter((it) => without.includes(it))).toEqual([]);
  expect(used.length).toBeGreaterThan(6);
});

test("a cut that leaves the selection is not fair", () => {
  const dialect = "hydroflow-0.1";
  const selection = selectionOf(dialect, { only: ["source_stream", "map", "join", "for_each"] });
  const generator = generatorFor(dialect, { selection, size: 2 });
  const cuts = generator.cuts(generator.make(new Random(1)));
  const isWithin = (cut) =>
    featuresOf({ dialect, source: { name: "cut.rs", text: generator.render(cut) } }).every((it) =>
      selection.has(it),
    );
  // Here a join with no persistence argument is `'static`.
  expect(cuts.some((cut) => !isWithin(cut))).toBe(true);
  expect(cuts.filter(generator.isFair).map(isWithin)).toContain(true);
  expect(cuts.filter(generator.isFair).map(isWithin)).not.toContain(false);
});

test.each([
  ["dfir-0.16", ["map", "for_each"], /no program can be made/],
  ["hydro-0.16", ["sliced"], /no program can be made/],
  ["dfir-0.16", ["jion"], /no operator or feature `jion`/],
])("%s refuses %s", (dialect, only, message) => {
  expect(() => usedBy({ dialect, only, count: 1 })).toThrow(message);
});

test.each(["burn", "rust"])("`size` has its effect in %s", (dialect) => {
  const lengthAt = (size) => generate({ dialect, seed: 3, count: 1, size })[0].source.text.length;
  expect(lengthAt(12)).toBeGreaterThan(2 * lengthAt(1));
});

test("a program that reaches a limit gives way to another", () => {
  const texts = (limits) =>
    generate({ dialect: "rules", seed: 1, count: 3, limits }).map(({ source }) => source.text);
  expect(texts({ source: 450 }).map(({ length }) => length <= 450)).toEqual([true, true, true]);
  expect(texts({}).some(({ length }) => length > 450)).toBe(true);
});

test.each([
  ["rules", "p(-1). q(X) :- p(X).", ""],
  ["rules", "p(X) :- q(X), not r(X,_). q(X+1) :- p(X).", "arithmetic negation recursion wildcard"],
  ["rules", "p(", "unreadable"],
  ["burn", "fn main() { (1 + 2).ascii() -> SINKS::stdout(); }", "add ascii"],
  ["rust", 'fn main() { println!("while {}", (|| 1.5)()); }', "closure float"],
  ["hydro-0.16", "fn f() { s.filter(q!(|x| x.max(1) > 1)); }", "filter"],
  [
    "dfir-0.16",
    "fn main() { dfir_syntax! { u = union() -> unique::<'static>() -> defer_tick() -> u; }; }",
    "cycle defer_tick static union unique",
  ],
])("the features of %s: %s", (dialect, text, features) => {
  expect(featuresOf({ dialect, source: { name: "program", text } }).join(" ")).toBe(features);
});
