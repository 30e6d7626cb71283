// What cannot be a conformance case: refusals, and `Bytes`, whose serde is a feature of its crate.
import { evaluate } from "../../../oracle/evaluate.js";

function run(items: string, expression: string) {
  const text = `use dfir_rs::{bincode, bytes::Bytes, serde_json};
    use serde::{Deserialize, Serialize};
    ${items}
    fn main() { print!("{:?}", ${expression}); }`;
  return evaluate({ name: "main.rs", text }, { dialect: "dfir-0.16" });
}

const handWritten = `struct A { a: u8 }
  impl Serialize for A {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> { to.serialize_u8(1) }
  }`;

test.each([
  ["a hand-written `Serialize` for `A`", handWritten],
  ["`#[serde(flatten)]` on a field", "#[derive(Serialize)] struct A { #[serde(flatten)] a: u8 }"],
  ["`#[serde(into)]` on a type", '#[derive(Serialize)] #[serde(into = "u8")] struct A { a: u8 }'],
])("%s is not supported", (what, items) => {
  const { exit, failure } = run(items, "serde_json::to_string(&A { a: 1 })");
  expect([exit, failure.message]).toEqual([69, `${what} is not supported`]);
});

test.each([
  ['bincode::serialize(&Bytes::from("a"))', "Ok([1, 0, 0, 0, 0, 0, 0, 0, 97])"],
  ["bincode::deserialize::<Bytes>(&[1, 0, 0, 0, 0, 0, 0, 0, 97])", 'Ok(b"a")'],
  ['serde_json::to_string(&Bytes::from("a"))', 'Ok("[97]")'],
  ['serde_json::from_str::<Bytes>("[97]")', 'Ok(b"a")'],
])("%s", (expression, printed) => {
  expect(run("", expression).stdout).toBe(printed);
});
