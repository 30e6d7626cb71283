import { Invalid, LimitReached, Unsupported } from "../../base/errors.js";
import { placeOf, textOf } from "../../base/source.js";
import { parseText, tokenize } from "./parse.js";

const read = (fragment, text) => parseText(fragment, { name: "f", text });
const texts = (text) => tokenize({ name: "f", text }).map((token) => token.text);

/** The source with brackets round each expression that has others inside. */
function bracketed(expression) {
  const parts = Object.values(expression)
    .filter(
      (part) => part?.kind && part.span && part !== expression.type && part !== expression.pattern,
    )
    .sort((a, b) => b.span.start - a.span.start);
  const { start } = expression.span;
  const spelled = parts.reduce(
    (text, part) =>
      text.slice(0, part.span.start - start) + bracketed(part) + text.slice(part.span.end - start),
    textOf(expression.span),
  );
  return parts.length > 0 ? `«${spelled}»` : spelled;
}

function failureOf(text) {
  try {
    read("file", text);
  } catch (error) {
    return [error.constructor, placeOf(error.span), error.message];
  }
}

describe("tokens", () => {
  test.each([
    ["a >>= b => c::d", ["a", ">>=", "b", "=>", "c", "::", "d"]],
    [
      "1..2 1.max 1. 1.5e-3f32 0xEu8",
      ["1", "..", "2", "1", ".", "max", "1.", "1.5e-3f32", "0xEu8"],
    ],
    ["'a 'a' '\\'' '😀' b'\\\\' 'static", ["'a", "'a'", "'\\''", "'😀'", "b'\\\\'", "'static"]],
    ['r##"a"#b"## r#type br"\\"', ['r##"a"#b"##', "r#type", 'br"\\"']],
    ["a /* b /* c */ d */ e // f", ["a", "e"]],
    ["naïve", ["naïve"]],
    ["#![a]", ["#", "!", "[", "a", "]"]],
  ])("%s", (text, expected) => expect(texts(text)).toEqual(expected));

  test.each([
    ["0b1_1u8", { kind: "integer", value: 3n, suffix: "u8" }],
    ["0x1f32", { kind: "integer", value: 0x1f32n }],
    ["1_0f32", { kind: "float", digits: "10", suffix: "f32" }],
    ["b'a'", { kind: "integer", value: 97n, suffix: "u8" }],
    ['"a\\\n   b\\u{1F600}\\x41\n"', { kind: "string", value: "ab😀A\n" }],
    ['r#"\\n"a"#', { kind: "string", value: '\\n"a' }],
    ['b"\\xffa"', { kind: "bytes", value: [255, 97] }],
  ])("%j has its value", (text, literal) =>
    expect(read("expression", text).literal).toEqual(literal),
  );
});

test.each([
  "«a = «b += «c..«d || «e && «f == «g | «h ^ «i & «j << «k + «l * m»»»»»»»»»»»»",
  "««a - b» - c»",
  "««««-««a.b»?»» as u8» as i8» >> 1»",
  "«a >>= «b >= c»»",
  "«a && «&«&b»»»",
  "«a + «|x| «x + 1»»»",
  "«|a|«|b| «a | b»»»",
  "«a || «return «-1»»»",
  "«break 'a «b = c»»",
  "«&«..«a + 1»»»",
  "««a as Vec<Vec<u8>>» > b»",
  "«a < <T as U>::V»",
  "«if «««let A = «a == b»» && c» && «let B = d»» {}»",
  "«for i in «0..» { a }»",
  "«async move |x| x»",
])("groups as %s", (expected) => {
  expect(bracketed(read("expression", expected.replace(/[«»]/g, "")))).toBe(expected);
});

test.each([
  ["if a {} *b = 1;", ["if", "assign"]],
  ["match a {} (b, c)", ["match", "tuple"]],
  ["{} -1", ["block", "unary"]],
  ["m! {} [a]", ["macro", "array"]],
  ["m!()[a]", ["index"]],
  ["match a {}.len() + 1", ["arithmetic"]],
  ["loop {} |a| a", ["loop", "closure"]],
  ["if a { b } { c }", ["if", "block"]],
  ["for i in 0.. { a } { b }", ["for", "block"]],
  ["if (S { a }) == b {}; ;", ["if"]],
  ["let a = if b { c } else { d }; let A(a) = b else { return };", ["let", "let"]],
  ["'a: { break 'a } const { 1 } const A: u8 = 1;", ["block", "block", "item"]],
  ["match a { 0 => {} -1 => {}, (..) if b => c }", ["match"]],
  ["let v: Vec<Vec<u8>>= union.raw(&raw);", ["let"]],
])("`%s` is %j", (text, kinds) => {
  const { statements, result } = read("statements", text);
  const found = [...statements.map((it) => it.expression ?? it), ...(result ? [result] : [])];
  expect(found.map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  ["expression", "t.0.1", { name: "1", base: { name: "0" } }],
  ["pattern", "&mut a", { kind: "reference", mutable: true, inner: { mutable: false } }],
  [
    "pattern",
    "| a @ 1..=2 | A::B",
    { alternatives: [{ inner: { kind: "range" } }, { kind: "value" }] },
  ],
  ["pattern", "(..)", { kind: "tuple", items: [{ kind: "rest" }] }],
  [
    "pattern",
    "S { ref mut a, .. }",
    { fields: [{ name: "a", value: { byReference: true } }], rest: true },
  ],
  [
    "type",
    "impl for<'a> Fn(&'a u8) -> A::B + Send + 'a",
    { bounds: [{ segments: [{ args: [{}, { name: "Output" }] }] }, {}] },
  ],
  [
    "type",
    "A<<B>::C, { N }, -1>",
    { path: { segments: [{ args: [{ kind: "type" }, { kind: "const" }, { kind: "const" }] }] } },
  ],
  [
    "signature",
    "f<T: A>(&mut self, T) where T: B",
    { parameters: [{ type: { mutable: true } }, {}], generics: { predicates: [{}, {}] } },
  ],
  [
    "file",
    "use a::{self, b::{c as d, *}};",
    {
      items: [
        {
          imports: [
            { path: ["a"], name: "a" },
            { path: ["a", "b", "c"], name: "d" },
            { path: ["a", "b"], name: "*" },
          ],
        },
      ],
    },
  ],
  [
    "file",
    "#![a] #[b::c(d)] pub fn r#fn(#[e] _: u8) {}",
    {
      attributes: [{ path: ["a"] }],
      items: [{ name: "fn", public: true, attributes: [{ path: ["b", "c"] }] }],
    },
  ],
  ["file", "impl<T> ::a::B<T> {}", { items: [{ generics: { parameters: [{ name: "T" }] } }] }],
])("the %s `%s`", (fragment, text, tree) => expect(read(fragment, text)).toMatchObject(tree));

test.each([
  ["fn f() { let a = 1 b }", Invalid, "f:1:20", "expected `;` or `else`, found `b`"],
  ["fn f() { a + }", Invalid, "f:1:14", "expected an expression, found `}`"],
  ["fn f(a: ) {}", Invalid, "f:1:9", "expected a type, found `)`"],
  ["let a = 1;", Invalid, "f:1:1", "expected an item, found `let`"],
  ["struct", Invalid, "f:1:7", "expected a name, found end of input"],
  ["fn f() { g(1 }", Invalid, "f:1:11", "this `(` is never closed"],
  ["fn f() {}}", Invalid, "f:1:10", "this `}` closes nothing"],
  ['const A: u8 = "a;', Invalid, "f:1:15", "this string is never closed"],
  ["/* /* */", Invalid, "f:1:1", "this comment is never closed"],
  ["impl !Send for S {}", Unsupported, "f:1:6", "negative impls are not supported"],
  ["fn f() { [#[cfg(a)] 1] }", Unsupported, "f:1:11", "`cfg` is not supported in this position"],
])("refuses `%s`", (text, ...failure) => expect(failureOf(text)).toEqual(failure));

test("stops at very deep nesting", () => {
  expect(() => read("expression", `${"(".repeat(5000)}1${")".repeat(5000)}`)).toThrow(LimitReached);
});
