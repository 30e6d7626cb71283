import { report } from "../base/report.js";
import { check } from "./check.js";
import { evaluate } from "./evaluate.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(text, "utf16le");

const programs = [
  ["a.rs", 'fn main() {\n  print!("a\nb\\\n  c{}", r"d\ne"); // end\n}\n', "a\nbcd\ne"],
  ["a.flow", 'source_iter(["a\nb"])\n  -> for_each(|s| print!("{s}")); // end\n', "a\nb"],
  ["a.burn", 'fn main() {\n  "a\nb" -> SINKS::stdout(); // end\n}\n', "a\nb"],
  ["a.dl", "p(1).\nq(X) :- p(X). % end\u2028r.\n", "p(1).\nq(1).\n"],
];

describe.each(programs)("%s", (name, text, stdout) => {
  test.each([
    ["a mark and CRLF", name, `\ufeff${crlf(text)}`],
    ["a shebang", name, `#!/usr/bin/env -S burn-ref eval\n${text}`],
    ["tabs and no final newline", name, text.replaceAll("  ", "\t").trimEnd()],
    ["an upper-case suffix and spaces", `my files/an ${name.toUpperCase()}`, text],
  ])("runs with %s", (_form, name, text) => {
    expect(evaluate({ name, text })).toMatchObject({ exit: 0, stdout });
  });
});

test("a module is cleaned, and an included file is not", () => {
  const text = 'mod m; fn main() { print!("{:?}", (m::S, include_str!("data"))); }';
  const module = utf16('\ufeffpub const S: &str = "a\r\nb";');
  const run = (data) => evaluate({ name: "a.rs", text }, { files: { "m.rs": module, data } });
  expect(run(Buffer.from("\ufeffc\r\n")).stdout).toBe(String.raw`("a\nb", "\u{feff}c\r\n")`);
  expect(run(utf16("\ufeffc")).exit).toBe(66);
});

test("a caret lines up after a mark and tabs", () => {
  const { failure } = evaluate({ name: "a.rs", text: "\ufefffn main() {\t1 +\tnope; }\r\n" });
  const [, place, , line, carets] = report(failure).split("\n");
  expect(place).toContain("a.rs:1:17");
  expect(carets.indexOf("^^^^")).toBe(line.indexOf("nope"));
});

describe("an observed output", () => {
  const source = { name: "a.rs", text: 'fn main() { println!("世\né"); }' };
  const judge = (observed, strict = false) => check(source, { observed, strict });

  test("may be in UTF-16 with no mark, unless the check is strict", () => {
    expect(judge(utf16("世\né\n")).verdict).toBe("allowed");
    expect(judge(utf16("世\r\né\r\n").swap16()).verdict).toBe("allowed");
    expect(judge(utf16("世\né\n"), true).verdict).toBe("not allowed");
  });

  test.each([
    [
      Buffer.concat([Buffer.from("世\n"), Buffer.from("é\n", "latin1")]),
      /Latin-1.*line 2, column 1/,
    ],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x16, 0x4e, 0, 0]), /UTF-32/],
    [Buffer.from("世\r\né\n"), /only in its line ends/],
  ])("that does not fit has its cause named: %#", (observed, cause) => {
    const notes = [expect.stringMatching(cause)];
    expect(judge(observed)).toMatchObject({ verdict: "not allowed", notes });
  });
});
