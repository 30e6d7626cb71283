// Each `.out` in programs/ is what the program prints when compiled with the real crate.
import { readFileSync } from "node:fs";
import { evaluate } from "../../oracle/evaluate.js";

const read = (name) => readFileSync(`src/rust-lib/crates/programs/${name}`, "utf8");
const run = (text, args = []) =>
  evaluate({ name: "tool.rs", text }, { dialect: "dfir-0.16", args });

test.each(["clap", "chrono", "colored"])("prints what the real %s does", (name) => {
  const { stdout, failure } = run(read(`${name}.rs`));
  expect(failure).toBeUndefined();
  expect(stdout).toBe(read(`${name}.out`));
});

const tool = (settings) => `
use clap::Parser;
#[derive(Parser)]
struct Options { #[arg(${settings})] port: u16 }
fn main() { println!("{}", Options::parse().port); }
`;

test.each([
  [["--port", "80"], 0, "80\n", ""],
  [["--help"], 0, expect.stringContaining("Usage: tool --port <PORT>\n"), ""],
  [[], 2, "", expect.stringContaining("required arguments were not provided")],
])("parse() with the arguments %j exits %i", (args, exit, stdout, stderr) => {
  expect(run(tool("long"), args)).toMatchObject({ exit, stdout, stderr });
});

test.each(['env = "PORT"', "value_parser = clap::value_parser!(u16).range(1..)", "num_args = 2"])(
  "clap's %s is refused",
  (setting) => expect(run(tool(`long, ${setting}`), ["--port", "80"]).exit).toBe(69),
);

test("a time travels as its text, and a malformed one is an error", () => {
  const { stdout } = run(`
    use chrono::{DateTime, Utc};
    fn main() {
        let time = DateTime::from_timestamp(86_400, 5_000_000).unwrap();
        let text = serde_json::to_string(&time).unwrap();
        let back = |text: &str| serde_json::from_str::<DateTime<Utc>>(text).ok();
        println!("{text} {} {:?}", back(&text) == Some(time), back("\\"noon\\""));
    }`);
  expect(stdout).toBe('"1970-01-02T00:00:00.005Z" true None\n');
});
