import { readdirSync, readFileSync } from "node:fs";
import { Invalid } from "../base/errors.js";
import { groupAt } from "../rust/syntax/delimiters.js";
import { parseText, tokenize } from "../rust/syntax/parse.js";
import { parseFlow } from "./parse.js";

function read(text) {
  const source = { name: "f", text };
  return parseFlow(tokenize(source), { source, start: 0, end: text.length });
}

test("reads names, ports, groups, imports and loops", () => {
  expect(read("use a::b; x = [0]y[pos] -> (f() -> z)[A::B]; loop { x; };")).toMatchObject([
    { kind: "use", item: { imports: [{ name: "b" }] } },
    {
      name: { name: "x" },
      stages: [
        { kind: "name", input: { name: "0" }, output: { name: "pos" } },
        {
          kind: "group",
          stages: [{ kind: "operator" }, { kind: "name" }],
          output: { name: "A::B" },
        },
      ],
    },
    { kind: "loop", statements: [{ kind: "pipeline" }] },
  ]);
});

test("reads generic arguments, and references even inside a macro call", () => {
  const [operator] = read("fold::<'tick, (A, B<C>), D<E>>(#a, || m!(#b));")[0].stages;
  expect(operator).toMatchObject({
    generics: [{ name: "'tick" }, { kind: "type" }, { kind: "type" }],
    args: [
      { inner: { operand: { receiver: { path: { segments: [{ name: "#a" }] } } } } },
      {
        body: {
          call: { tokens: expect.arrayContaining([expect.objectContaining({ text: "#b" })]) },
        },
      },
    ],
    references: [{ name: "a" }, { name: "b" }],
  });
});

test.each([
  ["f() g();", "expected `;` or `->`, found `g`"],
  ["f() -> ;", "expected an operator or a name, found `;`"],
  ["f()", "expected `;` or `->`, found end of input"],
  ["a -> []b;", "expected a port's name or number, found `]`"],
  ["f<T>();", "generic arguments need `::` before the `<`"],
  ["f::<T();", "this `<` is never closed"],
])("refuses `%s`", (text, message) => expect(() => read(text)).toThrow(new Invalid(message)));

/** Whether the parsers took it. They throw something other than `Invalid` on a second parse. */
function parsesOnce(source) {
  try {
    parseText("file", source);
    const tokens = tokenize(source);
    for (const [i, { text }] of tokens.entries()) {
      if (!text.endsWith("_syntax") || tokens[i + 1].text !== "!") continue;
      const group = groupAt(tokens, i + 2);
      if (!group.tokens.some((token) => token.text === "$"))
        parseFlow(group.tokens, group.inside, { handoffs: true });
    }
    return true;
  } catch (error) {
    if (error instanceof Invalid) return false;
    throw error;
  }
}

test("every program in the suite has exactly one parse, unless it is meant to be refused", () => {
  const names = readdirSync("conformance/cases", { recursive: true })
    .filter((name) => name.endsWith(".rs"))
    .map((name) => `conformance/cases/${name}`);
  const isRefused = (name) =>
    "refused" in JSON.parse(readFileSync(name.replace(/rs$/, "expected.json"), "utf8"));
  const unparsed = names.filter((name) => !parsesOnce({ name, text: readFileSync(name, "utf8") }));
  expect(names.length).toBeGreaterThan(0);
  expect(unparsed.filter((name) => !isRefused(name))).toEqual([]);
});
