import { check } from "../../oracle/check.js";

const text = `
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_stdin() -> fold(|| 0, |n, _| *n += 1) -> filter(|n| *n > 0)
            -> for_each(|n| print!("{n} "));
    };
    let _ = tokio::time::timeout(std::time::Duration::from_secs(1), flow.run()).await;
}
`;

test.each([
  ["3 ", "allowed"],
  ["1 2 ", "allowed"],
  ["2 1 ", "allowed"],
  ["1 1 1 ", "allowed"],
  ["2 2 ", "not allowed"],
  ["1 1 ", "not allowed"],
])("three lines in ticks of %sare %s", (observed, verdict) => {
  const options = { dialect: "dfir-0.16", stdin: "a\nb\nc\n" };
  expect(check({ name: "main.rs", text }, { ...options, observed }).verdict).toBe(verdict);
});
