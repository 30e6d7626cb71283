import fc from "fast-check";
import { readCases } from "../../node/runner/cases.js";
import { evaluationOf, runOnce } from "../../oracle/evaluate.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { loadBurn } from "../program.js";

/** Each lazy function shows when it runs. `meddle` and `relay` also use a stream that others name. */
const prelude = `
fn say(s stream<u8>) { s -> SINKS::stdout(); }
fn tell(b bool) { if b { say('T'); } else { say('F'); } }
fn loud(s stream<u8>) -> (out stream<u8>) { for c in s { say('.'); c -> out; } say('$'); }
fn meddle(box stream<stream<u8>>) -> (out stream<u8>) {
  'a,' -> out; s := box.next(); s.next() -> out; 'b' -> s; say('!'); }
fn relay(s stream<u8>) -> (out stream<u8>) { say(s); 'ab' -> out; }
fn list(parts stream<stream<u8>>) { for p in parts { say('['.chain(p).chain(']')); } }
`;

const forms = [
  ...Array(6).fill("X = X.chain(Y);"),
  ...Array(3).fill("X = Y.chain(Z);"),
  ...Array(3).fill("X.next() -> SINKS::stdout();"),
  "X = Y.chain(X);",
  "X = X.chain('TEXT');",
  "X = 'TEXT';",
  "X = Y;",
  "X = loud(Y);",
  "X = meddle(box);",
  "X = relay(Y);",
  "X -> box;",
  "'TEXT' -> X;",
  "X -> Y;",
  "X = Y.consume(COUNT);",
  "X.skip(COUNT);",
  "X = Y.cycle().consume(COUNT);",
  "X.get(COUNT) -> SINKS::stdout();",
  "say(X.len().ascii());",
  "say(X);",
  "tell(X == Y);",
  "tell(X.starts_with(Y));",
  "tell(X.eof());",
  "parts = X.split(',');",
  "parts = X.split('a,');",
  "parts = X.split(Y.chain(','));",
  "X = parts.next();",
  "X = parts.next().chain(Y);",
  "tell(parts == X.split(','));",
  "parts = parts.split('a'.split(',')).next();",
  "list(parts);",
];

const variable = fc.constantFrom("x", "y", "z");
const statement = fc
  .record({
    form: fc.constantFrom(...forms),
    X: variable,
    Y: variable,
    Z: variable,
    TEXT: fc.string({ unit: fc.constantFrom("a", "b", ","), maxLength: 6 }),
    COUNT: fc.nat(4),
  })
  .map((parts) => parts.form.replace(/X|Y|Z|TEXT|COUNT/g, (name) => parts[name]));

function outcomeOf(text, byRules, inputs = { stdin: "ab,a,,bba,b" }) {
  const world = new ScriptedWorld({ ...inputs, args: ["test.burn", ...(inputs.args ?? [])] });
  const program = loadBurn({ name: "test.burn", text }, { byRules });
  const { exit, stdout, failure } = evaluationOf(runOnce(program, world, {}), world);
  return { exit, stdout, message: failure?.message, at: failure?.span.start };
}

test("the methods do what their rules do", () => {
  const agree = (statements) => {
    const text = `${prelude} fn main() {
      x := SOURCES::stdin(); y := loud('b,aa,b'); box := ''.split(' '); z := meddle(box);
      parts := 'a,ab,a,b'.split(',');
      ${statements.join("\n")}
      say(x); say('|'); say(y); say('|'); say(z); list(parts); }`;
    expect(outcomeOf(text, false)).toEqual(outcomeOf(text, true));
  };
  const programs = fc.array(statement, { minLength: 4, maxLength: 24, size: "max" });
  fc.assert(fc.property(programs, agree), { seed: 1, numRuns: 200 });
});

test("the rules give the same on the suite's cases of methods and streams", () => {
  const cases = ["methods", "streams"].flatMap((it) => readCases(`conformance/cases/burn/${it}`));
  expect(cases.length).toBeGreaterThan(20);
  for (const { source, expected } of cases.filter((it) => it.expected.refused === undefined)) {
    expect(outcomeOf(source.text, false, expected)).toEqual(outcomeOf(source.text, true, expected));
  }
});

test.each([
  ["at its end", "s = s.chain('ab');"],
  ["at its start", "s = 'ab'.chain(s);"],
  ["and read as a queue", "s = s.chain('abc'); s.next();"],
  ["and measured", "s = s.chain('ab'); s.len();"],
])("a stream that is chained %s takes steps in proportion", (_how, body) => {
  const stepsAt = (turns) => {
    const text = `fn main() { s := ''; n := 0;
      while n < ${turns} { ${body} n = n + 1; } assert s.len() == ${2 * turns}; }`;
    const program = loadBurn({ name: "test.burn", text });
    const { exit, steps } = runOnce(program, new ScriptedWorld({ args: [] }), {});
    expect(exit).toBe(0);
    return steps;
  };
  expect(stepsAt(1000)).toBeLessThan(11 * stepsAt(100));
});
