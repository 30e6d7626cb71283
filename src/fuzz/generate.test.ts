import { evaluate } from "../oracle/evaluate.js";
import { burnGenerator } from "./burn/index.js";
import { generate } from "./generate.js";

const featuresIn = (cases) => [...new Set(cases.flatMap(({ features }) => features))];

test.each(["burn", "rules", "rust", "hydro-0.16"])(
  "a %s case depends on its seed and number alone",
  (dialect) => {
    const [, second] = generate({ dialect, seed: 7, count: 2 });
    expect(generate({ dialect, seed: 7, first: 1, count: 1 })).toEqual([second]);
    const [other] = generate({ dialect, seed: 8, count: 1 });
    expect(other.source.text).not.toBe(second.source.text);
  },
);

test("bad options are refused", () => {
  expect(() => generate({ dialect: "cobol", seed: 1, count: 1 })).toThrow("no dialect `cobol`");
  expect(() => generate({ dialect: "burn", seed: 0.5, count: 1 })).toThrow("`seed` must be");
});

describe("30 Burn programs", () => {
  let cases;
  beforeAll(() => void (cases = generate({ dialect: "burn", seed: 1, count: 30 })));

  test("all print, and some then fail", () => {
    expect(cases.filter(({ expected }) => !expected.stdout)).toEqual([]);
    expect(new Set(cases.map(({ expected }) => expected.exit))).toEqual(new Set([0, 101]));
  });

  test("cover the language", () => {
    const words = `bool u8 u16 u32 u64 i8 i16 i32 i64 + - * / % < <= > >= == != && || none pipe
      next get len eof starts_with consume skip chain cycle split parse ascii
      if for while break continue return assert SOURCES::stdin SOURCES::args SOURCES::raw_args
      SOURCES::file SINKS::file SINKS::stderr`.split(/\s+/);
    const wanted = [...words, "unary -", "unary !", "lazy function", "several outputs"];
    const covered = featuresIn(cases);
    expect(wanted.filter((feature) => !covered.includes(feature))).toEqual([]);
  });

  test("have only features that the total counts", () => {
    expect(burnGenerator().whole.operators).toEqual(expect.arrayContaining(featuresIn(cases)));
  });

  test.each([
    [" <= ", " < "],
    [" < ", " <= "],
    [" >= ", " > "],
    [" > ", " >= "],
  ])("tell%sfrom%s", (right, wrong) => {
    const isCaught = ({ source, expected }) => {
      const text = source.text.replaceAll(right, wrong);
      return evaluate({ ...source, text }, expected).stdout !== expected.stdout;
    };
    expect(cases.some(isCaught)).toBe(true);
  });
});
