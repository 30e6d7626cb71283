import { check } from "../../oracle/check.js";
import { evaluate } from "../../oracle/evaluate.js";
import { toDot } from "./dot.js";
import { toMermaid } from "./mermaid.js";
import { toSvg } from "./svg.js";

const hostile = '"] `b` <script>&lt; ]]> %%{init: {}}%% #35; $$x$$ fa:fa-car |\nend\\N \\';

const picture = {
  nodes: [{ label: hostile, group: 0 }],
  edges: [{ from: 0, to: 0, toPort: hostile, marks: [] }],
  groups: [{ title: hostile }],
};
const texts = [hostile, hostile, `→ [${hostile}]`];

test("text stays text in Mermaid", () => {
  const quoted = /"((?:[\w (),.'=→]|#\d+;|<br>)*)"/g;
  const decode = (text) =>
    text.replaceAll("<br>", "\n").replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code));
  const drawn = toMermaid(picture);
  expect([...drawn.matchAll(quoted)].map(([, text]) => decode(text))).toEqual(texts);
  expect(drawn.replace(quoted, "_").replace(/\s+/g, " ")).toBe(
    "flowchart TD subgraph g0 [_] n0[_] end n0 -->|_| n0 ",
  );
});

test("text stays text in dot", () => {
  const quoted = /label="((?:[^"\\&\n]|\\["\\n]|&amp;)*)"/g;
  const decode = (text) =>
    text.replace(/\\(.)/g, (_, char) => (char === "n" ? "\n" : char)).replaceAll("&amp;", "&");
  const drawn = toDot(picture);
  expect([...drawn.matchAll(quoted)].map(([, text]) => decode(text))).toEqual(texts);
  expect(drawn.replace(quoted, "_").replace(/\s+/g, " ")).toContain(
    "{ _; n0 [_]; } n0 -> n0 [_]; }",
  );
});

/** A token of XML, in the few forms that the writer has. */
const xmlToken = /<\/?([a-z]+)(?: [\w:-]+="[^"<&]*")*\/?>|((?:[^<>&]|&#\d+;)+)/gy;

test("text stays text in SVG", () => {
  const drawn = toSvg(picture);
  const tokens = [...drawn.matchAll(xmlToken)];
  expect(tokens.map(([token]) => token).join("")).toBe(drawn);
  const elements = new Set(tokens.flatMap(([, name]) => name ?? []));
  expect([...elements].sort()).toEqual(["g", "path", "polygon", "rect", "style", "svg", "text"]);
  const lines = tokens
    .filter((_, i) => tokens[i - 1]?.[0].startsWith("<text"))
    .map(([text]) => text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code)));
  expect(lines.join("\n")).toBe([texts[2], texts[0], texts[1]].join("\n"));
});

test.each([toMermaid, toDot, toSvg])("no control character reaches the output of %p", (write) => {
  const drawn = write({ nodes: [{ label: "a\0\x1b[2J\x85\rb" }], edges: [], groups: [] });
  expect(drawn.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

const program = (macro, delay, rest) => ({
  name: "main.rs",
  text: `fn main() {
    let flow = ${macro}! {
        rest = difference() -> for_each(drop);
        source_iter([1]) -> [pos]rest;
        source_iter([2]) -> ${delay}() -> [neg]rest;
    };
    let graph = flow.meta_graph().unwrap();
    ${rest}
  }`,
});
const dfir = (rest) => program("dfir_rs::dfir_syntax", "defer_tick", rest);
const printing = dfir('print!("{}", graph.to_mermaid(&Default::default()));');

test.each([
  ["dfir-0.14", printing],
  ["dfir-0.16", printing],
  [
    "hydroflow-0.1",
    program(
      "hydroflow::hydroflow_syntax",
      "next_tick",
      'let mut text = String::new(); graph.write_mermaid(&mut text).unwrap(); print!("{text}");',
    ),
  ],
])("a flow of %s draws itself", (dialect, source) => {
  const { stdout } = evaluate(source, { dialect });
  expect(stdout).toContain('subgraph g1 ["stratum 1"]\n    n0["rest#58;<br>difference()"]');
  expect(stdout).toContain('n3 -.->|"next tick"| n4');
  expect(stdout).toContain('n4 ==>|"→ #91;neg#93;<br>negation"| n0');
});

test("the command line chooses the format and what is shown", () => {
  const source = dfir(`
    use clap::Parser;
    use dfir_rs::lang::graph::{WriteConfig, WriteGraphType};
    #[derive(Parser)]
    struct Options {
        #[clap(long)] graph: WriteGraphType,
        #[clap(flatten)] config: Option<WriteConfig>,
    }
    let options = Options::parse();
    graph.open_graph(options.graph, options.config).unwrap();`);
  const args = ["--graph", "dot", "--no-varnames", "--op-short-text"];
  const { stdout, stderr } = evaluate(source, { dialect: "dfir-0.16", args });
  expect([stdout, stderr]).toEqual(["", expect.stringContaining('n0 [label="difference"];')]);
});

test("an engine's own layout is never called wrong", () => {
  const { verdict } = check(printing, { observed: "flowchart LR\n", dialect: "dfir-0.16" });
  expect(verdict).toBe("undecided");
});

test("a hydroflow program that configures its drawing is not taken for the first release", () => {
  const rest = "graph.to_dot(&hydroflow_lang::graph::WriteConfig::default());";
  const source = program("hydroflow::hydroflow_syntax", "identity", rest);
  expect(evaluate(source, {})).toMatchObject({ exit: 0, dialect: "dfir-0.14" });
});
