import { evaluate } from "./evaluate.js";
import { runTests } from "./run-tests.js";

/** Each program uses `NAME` wherever its language has a name, or asks for it where there is none. */
const main = (body, items = "") => `${items} fn main() { ${body} }`;
const programs = [
  ["a.rs", main('let NAME = 1; println!("{NAME} {NAME:?}");'), 0],
  [
    "a.rs",
    main(
      'println!("{:?} {}", NAME { NAME: 1 }, NAME { NAME: 2 }.NAME());',
      "#[derive(Debug)] struct NAME { NAME: u8 } impl NAME { fn NAME(&self) -> u8 { self.NAME } }",
    ),
    0,
  ],
  ["a.rs", main("NAME!(1);", 'macro_rules! NAME { ($NAME:expr) => { print!("{}", $NAME) } }'), 0],
  ["a.rs", main("NAME::NAME();", "mod NAME;"), 0],
  [
    "a.rs",
    main(`let v: serde_json::Value = serde_json::from_str(r#"{"NAME":1}"#).unwrap();
      println!("{v} {} {}", v["NAME"], serde_json::json!({})["NAME"]);`),
    0,
  ],
  ["a.rs", main('println!("{}", std::fs::read_to_string("NAME").is_ok());'), 0],
  ["a.rs", main('std::fs::write("NAME", "x").unwrap();'), 0],
  ["a.rs", main("NAME!();")],
  ["a.rs", main("1u8.NAME();")],
  ["a.rs", main("let x: NAME = NAME;")],
  ["a.rs", main("1NAME;")],
  ["a.rs", main("", "#[derive(NAME)] struct S;")],
  ["a.rs", main("", "#[NAME] struct S;")],
  ["a.rs", main("", "#[cfg(NAME)] struct S;")],
  ["a.rs", main("", '#[derive(serde::Serialize)] #[serde(rename_all = "NAME")] struct S;')],
  ["a.rs", main("", "macro_rules! m { ($a:NAME) => {} }")],
  ["a.flow", 'NAME = source_iter([1]); NAME -> for_each(|NAME| println!("{NAME}"));', 0],
  ["a.flow", "u = union() -> for_each(drop); source_iter([1]) -> [NAME]u;", 0],
  ["a.flow", "source_iter([1]) -> NAME();"],
  [
    "a.flow",
    "d = difference() -> null(); source_iter([1]) -> [NAME]d; source_iter([1]) -> [pos]d;",
  ],
  ["a.flow", "source_iter([1]) -> unique::<'NAME>() -> null();"],
  ["a.dl", "NAME(NAME). NAME(X, 1) :- NAME(X).", 0],
  [
    "a.burn",
    "fn NAME() -> (NAME stream<u8>) { 'a' -> NAME; } fn main() { NAME() -> SINKS::stdout(); }",
    0,
  ],
  ["a.burn", "fn main() { 'a'.NAME(); }"],
  ["a.burn", "fn main() { SOURCES::NAME(); }"],
  ["a.burn", "fn main() { NAME::stdin(); }"],
  ["a.burn", "fn f(x NAME) {} fn main() {}"],
  ["a.NAME", "a.", 69],
];

/** With the name taken out again, a result must be that of a name that JavaScript does not know. */
function resultWith(name, file, text) {
  const source = { name: file.replace("NAME", name), text: text.replaceAll("NAME", name) };
  const files = { [`${name}.rs`]: `pub fn ${name}() {}` };
  const { exit, stdout, failure, written } = evaluate(source, { files });
  return JSON.stringify([exit, stdout, failure?.message, written]).replaceAll(name, "NAME");
}

const names = ["constructor", "__proto__", "toString", "hasOwnProperty", "valueOf"];

test.each(programs.map(([file, text, exit]) => ({ file, text, exit })))(
  "$file: $text",
  ({ file, text, exit }) => {
    const ordinary = resultWith("zebrafish", file, text);
    if (exit !== undefined) expect(JSON.parse(ordinary)[0]).toBe(exit);
    for (const name of names) expect(resultWith(name, file, text)).toBe(ordinary);
  },
);

test.each(names)("%s is a test's name, and no dialect", (name) => {
  const source = { name: "a.rs", text: `#[test] fn ${name}() {}` };
  expect(runTests(source)).toMatchObject([{ name, verdict: "ok" }]);
  expect(evaluate(source, { dialect: name }).exit).toBe(69);
});
