import { evaluate } from "../../oracle/evaluate.js";

const prelude = `
fn say(s stream<u8>) { s -> SINKS::stdout(); }
fn tell(b bool) { if b { say('T'); } else { say('F'); } }
fn copy(s stream<u8>) -> (out stream<u8>) { s -> out; }
fn loud(s stream<u8>) -> (out stream<u8>) { for c in s { say('.'); c -> out; } say('$'); }
fn list(parts stream<stream<u8>>) { for p in parts { say('['.chain(p).chain(']')); } }
`;

const run = (body, rest = "", options = {}) =>
  evaluate({ name: "test.burn", text: `${prelude}${rest}\nfn main() { ${body} }` }, options);

test.each([
  ["s := loud('abc'); s.get(1) -> SINKS::stdout(); say(s);", "..bab.c$"],
  ["s := 'abc'; s.next(); s.get(1) -> SINKS::stdout(); tell(s.get(2) == none);", "cT"],
  ["tell('a'.get(5) == none); tell(loud('').eof()); tell(loud('ab').eof());", "T$T.F"],
  ["s := loud('abc'); s.next(); say(s.len().ascii()); say(s);", "...$2bc"],
  ["s := loud('abc'); t := s.consume(2); say('|'); say(t); say(s.consume(9));", "..|ab.$c"],
  ["s := loud('abc'); s.consume(0); s.skip(0); say('|'); s.skip(2); say(s);", "|...c$"],
  ["SINKS::stdout('a'); SINKS::stdout(`b`); 'c' -> SINKS::stdout(_);", "abc"],
  ["say('ab'.skip(5)); s := 'abc'; s.skip(1); say(s);", "bc"],
  ["a := 'abc'; c := a.chain(loud('x')); say(c.consume(1)); a.next(); say(c);", "ac.x$"],
  ["a := 'a'; c := a.chain('xy'); say(c.consume(2)); 'b' -> a; say(c);", "axy"],
  ["say(loud('ab').cycle().consume(5)); say(''.cycle());", "..$ababa"],
  ["s := copy('ab'); 'c' -> s; say(s.len().ascii()); say(s);", "3abc"],
  ["s := 'a'.chain('b'); `c` -> s; say(s); 'd' -> s; say(s);", "abcd"],
  ["s := 'ab'; s -> s; copy(s) -> s; say(s);", "ab"],
  ["s := loud('abc'); tell(s.starts_with('')); tell(s.starts_with('ab')); say(s);", "T..Tab.c$"],
  ["tell('ab'.starts_with('abc')); tell('ab'.cycle().starts_with(copy('abb')));", "FF"],
  ["tell(copy('ab') == copy('ab')); tell('ab' == 'a'); tell('a' != 'ab');", "TFT"],
  ["a := 'xab'; b := 'yyab'; a.next(); b.skip(2); tell(a == b); say(a); say(b);", "Tabab"],
  ["tell('a'.cycle() == 'aa'); tell('' == none); tell('' == '');", "FFT"],
  ["tell('a b'.split(' ') == 'a,b'.split(',')); tell('a b'.split(' ') == 'a,c'.split(','));", "TF"],
  ["list('a:b::c:'.split('::')); list(''.split(',')); list('aaab'.split('aab'));", "[a:b][c:][a]"],
  ["d := 'x,'; d.next(); p := 'a,,b'.split(copy(d)); list(p);", "[a][][b]"],
  ["d := ','; p := 'a,b'.split(d); say(d); list(p);", ",[a][b]"],
  ["p := loud('ab,c').split(','); a := p.next(); say(a.consume(1)); p.next(); say(a);", ".a...b"],
  ["for g in 'a - b c'.split(' ').split('-'.split(' ')) { list(g); say('/'); }", "[a]/[b][c]/"],
  ["p := ''.split(','); say(p.next()); tell(p.next().eof()); tell(p.next() == none);", "TT"],
  ["say((' +12\\n'.parse() + '-2'.parse()).ascii());", "10"],
])("%s", (body, stdout) => {
  const result = run(body);
  expect(result.failure).toBeUndefined();
  expect(result.stdout).toBe(stdout);
});

test.each([
  ["'a'.split('');", "the delimiter of `split` is empty"],
  ["x := ''.next() + 1;", "expected an integer, found `none`"],
  ["x := '1 2'.parse() + 1;", 'cannot parse "1 2" as `i32`'],
  ["x := '256'.parse() + `a`;", '"256" does not fit in `u8`'],
  ["say(selfish());", "a stream waits on itself"],
])("%s is a run-time error", (body, message) => {
  const result = run(`say('kept'); ${body}`, "fn selfish() -> (out stream<u8>) { out.len(); }");
  expect(result).toMatchObject({ exit: 101, stdout: "kept", failure: { message } });
  expect(result.failure.span).toBeDefined();
});

test("a lazy function pauses inside a function that writes for it", () => {
  const rest = `fn put(to stream<u8>) { 'a' -> to; say('1'); 'b' -> to; say('2'); }
    fn both() -> (out stream<u8>) { put(out); return 'c'; }`;
  expect(run("say(both());", rest).stdout).toBe("a1b2c");
});

test("recursion goes 10,000 calls deep, and without end meets a limit", () => {
  const rest = "fn sum(n i32) -> (s i32) { if n == 0 { return 0 } return n + sum(n - 1) }";
  expect(run("say(sum(10000).ascii());", rest).stdout).toBe("50005000");
  expect(run("sum(-1);", rest).failure.message).toMatch("nested calls");
});

test("a chain of 1,000 lazy functions works, and one without end meets a limit", () => {
  const body = "s := 'abc'; n := 0; while n < 1000 { s = copy(s); n = n + 1; } say(s);";
  expect(run(body).stdout).toBe("abc");
  const endless = run("say(f());", "fn f() -> (out stream<u8>) { return f(); }");
  expect(endless.failure.message).toMatch("nested calls");
});

describe("with room for 2,000 items in a stream", () => {
  const options = { limits: { size: 2000 }, stdin: "some text\n".repeat(500) };
  const twice = `fn twice(s stream<u8>) -> (a stream<u8>, b stream<u8>) {
    for c in s { c -> a; c -> b; } }`;

  test.each(["'a'.cycle().len();", "a, b := twice(SOURCES::stdin()); say(a);"])(
    "%s meets the limit",
    (body) => expect(run(body, twice, options).failure.message).toMatch("items in one"),
  );

  const lines = "SOURCES::stdin().split('\\n')";

  test.each([`${lines}.len();`, `kept := ''.split(' '); for l in ${lines} { l -> kept; }`])(
    "%s meets it by the items of its 500 lines",
    (body) => expect(run(body, "", options).failure.message).toMatch("items in one"),
  );

  test("a stream that is kept many times counts once", () => {
    const body = `kept := ''.split(' '); row := SOURCES::stdin().consume(1000);
      while kept.len() < 500 { row -> kept; }`;
    expect(run(body, "", options).exit).toBe(0);
  });

  test("a discarded output stores nothing", () => {
    const result = run("a, _ := twice(SOURCES::stdin()); say(a);", twice, options);
    expect(result.stdout).toBe(options.stdin);
  });
});

test("the trace holds the bytes as text", () => {
  const writes = [{ stream: "stdout", text: "café\uFFFD" }];
  expect(run("say('café'); say('é'.consume(1));").trace).toEqual([{ kind: "host", writes }]);
});

const fewTicks = { limits: { ticks: 50 } };

test.each([
  "'a,'.cycle().split(',').len();",
  "'a'.cycle().len();",
  "'a'.cycle().split('ab').get(1);",
  "tell('a'.cycle() == 'aa'.cycle());",
  "tell('x'.chain('a'.cycle()).starts_with('x'.chain('a'.cycle())));",
  "say('a'.split('b'.cycle()).next());",
  "say(('1'.cycle().parse() + 1).ascii());",
  "s := ''; 'a'.cycle() -> s;",
])("a method that waits for the end of a cycle reaches a limit: %s", (body) => {
  const { exit, failure } = run(body, "", fewTicks);
  expect([exit, failure.message]).toEqual([75, "more than 50 ticks in a row with no new input"]);
});

test("an endless method counts against the limit on steps", () => {
  const { exit, failure } = run("'a,'.cycle().split(',').len();", "", { limits: { steps: 50 } });
  expect([exit, failure.message]).toEqual([
    75,
    "more than 50 loop turns, calls and iterator items",
  ]);
});

test.each([
  ["say('ab'.cycle().consume(200).len().ascii());", "200"],
  ["say('ab'.cycle().skip(201).consume(1)); 'ab'.cycle().get(200) -> SINKS::stdout();", "ba"],
  ["say('a,'.cycle().split(',').get(200));", "a"],
  ["tell('a'.cycle().starts_with('a'.cycle().consume(200)));", "T"],
])("a method that counts to an end does not: %s", (body, stdout) => {
  expect(run(body, "", fewTicks)).toMatchObject({ exit: 0, stdout });
});
