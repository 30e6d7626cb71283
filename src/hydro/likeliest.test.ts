import { load } from "../oracle/load.js";

function dialectOf(...bodies) {
  const parameters = "s: Stream<u32, Process<'a>, Unbounded>, t: &Tick<Process<'a>>";
  const functions = bodies.map((body, i) => `fn f${i}<'a>(${parameters}) { ${body}; }`);
  const text = `use hydro_lang::prelude::*; ${functions.join(" ")}`;
  return load({ name: "a.rs", text }, { tests: true }).dialect;
}

const unordered = "s.weakest_ordering()";

test.each([
  ["hydro-0.16", ["s.count()"]],
  ["hydro-0.15", ["s.atomic(t)"]],
  ["hydro-0.15", [`${unordered}.reduce_commutative(q!(|a, b| *a += b))`]],
  ["hydro-0.16", ["s.atomic()", "unknown::call()"]],
  ["hydro-0.15", ["s.atomic(t)", "unknown::call()"]],
])("%s: %j", (dialect, bodies) => {
  expect(dialectOf(...bodies)).toBe(dialect);
});

test.each([
  ["either", "s.sort()"],
  ["the newer", "s.clone().merge_unordered(s).first()"],
  ["the older", `${unordered}.fold_idempotent(q!(|| 0), q!(|a, b| *a |= b))`],
])("a misuse in %s dialect is refused", (_, body) => {
  expect(() => dialectOf(body)).toThrow("this needs");
});
