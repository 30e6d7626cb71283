import { flattened, wrapped } from "./shorten.js";

test("code loses its layout and comments, but its literals are kept", () => {
  const code = `fold(
    || '"', // a quote
    |text, n| /* why */ text
        .push("a  // b"),
  )`;
  expect(flattened(code)).toBe(`fold(|| '"', |text, n| text.push("a  // b"))`);
});

test("a line breaks between arguments rather than inside one", () => {
  expect(wrapped("cut(X) :- node(X), not path(1, X), not told(X, Y).")).toBe(
    "cut(X) :- node(X), not path(1, X),\n  not told(X, Y).",
  );
});

test("long text is cut after three lines, and never inside a character", () => {
  const lines = wrapped("🦀".repeat(500)).split("\n");
  expect(lines).toEqual(["🦀".repeat(44), `  ${"🦀".repeat(42)}`, `  ${"🦀".repeat(42)} …`]);
});
