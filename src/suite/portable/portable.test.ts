import { readFileSync } from "node:fs";
import { Failure } from "../../base/errors.js";
import { textOf } from "../../base/source.js";
import { applied, showTerm } from "../../datalog/print.js";
import { generate, generateEach } from "../../fuzz/generate.js";
import { generatePortable } from "../../fuzz/portable.js";
import { evaluate } from "../../oracle/evaluate.js";
import { sampledSchedule } from "../../world/schedule.js";
import { linesOf } from "../case.js";
import { exportPortable } from "./export.js";
import { evaluatePortable, readPortable, writePortable } from "./file.js";
import { graphOf } from "./flow/graph.js";
import { resultOfFlow } from "./flow/run.js";
import type { FlowResult, Ground, PortableCase, PortableFlow, RulesResult } from "./form.js";
import { judgePortable } from "./judge.js";

const fileOf = (given: PortableCase) => ({ name: "case.json", text: writePortable(given) });

function exported(flow: string, items = "") {
  const text = `${items}
    fn main() {
      let (send, input) = dfir_rs::util::unbounded_channel::<(i32, i32)>();
      let limit = 2;
      let mut flow = dfir_rs::dfir_syntax! { pairs = source_stream(input); ${flow} };
      for x in [(3, -7), (1, 2), (3, 4)] { send.send(x).unwrap(); }
      flow.run_tick_sync();
    }`;
  return exportPortable({ source: { name: "flow.rs", text }, dialect: "dfir-0.16" });
}

const through = (stages: string) => `pairs -> ${stages} -> for_each(|x| println!("{x:?}"));`;
const anyOrder = "reduce_keyed(|a: &mut i32, b| *a += b)";

describe("what a sink must get", () => {
  const shape = "#[derive(Debug)] enum Shape { Dot, Line(i32), Box { w: i32, h: i32 }, Size(u32) }";
  const sign = "fn sign(n: i32) -> i32 { if n < 0 { return -1; } 1 }";
  test.each([
    ["map(|(_, v)| (v / 2, v % 2))", "sequence", "[[-3,-1],[1,0],[2,0]]"],
    ["filter(move |&(k, _)| k > limit && k != 9)", "sequence", "[[3,-7],[3,4]]"],
    ["map(|(k, v)| (k > 1).then_some(sign(v)))", "sequence", "[[-1],[],[1]]"],
    [
      "filter_map(|(k, _)| (k as u32).pow(2).checked_sub(2)) -> map(Shape::Size)",
      "sequence",
      "[[3,7],[3,7]]",
    ],
    [
      "map(|(k, v)| (k as u32 & 1, k as u32 >> 1, v.cmp(&2)))",
      "sequence",
      "[[1,1,[0]],[1,0,[1]],[1,1,[2]]]",
    ],
    ["flat_map(|(k, _)| 2..=k)", "sequence", "[2,3,2,3]"],
    ['map(|(k, v)| format!("{k}:{v}")) -> sort()', "sequence", '["1:2","3:-7","3:4"]'],
    ["fold(Vec::new, |all: &mut Vec<i32>, (k, _)| all.push(k))", "sequence", "[[3,1,3]]"],
    [
      "fold(|| (0, 0), |(n, t): &mut (i32, i32), (_, v)| { *n += 1; *t += v })",
      "sequence",
      "[[3,-1]]",
    ],
    ["scan(|| 0, |t: &mut i32, (k, _)| { *t += k; (*t < 5).then_some(*t) })", "sequence", "[3,4]"],
    [
      "map(|(k, v)| match v { 2 => Shape::Dot, ..=0 => Shape::Line(k), h => Shape::Box { h, w: k } })",
      "sequence",
      "[[1,3],[0],[2,3,4]]",
    ],
    [anyOrder, "bag", "[[1,2],[3,-3]]"],
    [`${anyOrder} -> sort()`, "sequence", "[[1,2],[3,-3]]"],
    [`${anyOrder} -> fold(|| 0, |t: &mut i32, (_, v)| *t += v)`, "sequence", "[-1]"],
    ["sort_by_key(|x: &(i32, i32)| &x.0)", "bag", "[[1,2],[3,-7],[3,4]]"],
  ])("%s", (stages, order, items) => {
    const { cases, unfit } = exported(through(stages), `${shape} ${sign}`);
    expect(unfit).toBeUndefined();
    const [{ expected }] = cases as PortableFlow[];
    expect(expected.map(Object.values)).toEqual([[{ order, items: JSON.parse(items) as unknown }]]);
  });
});

test.each([
  [`${anyOrder} -> enumerate()`, /depends on an order/, "for_each"],
  [`${anyOrder} -> fold(|| 0, |t: &mut i32, (k, _)| *t = *t * 2 + k)`, /an order/, "for_each"],
  ["sort_by_key(|x: &(i32, i32)| &x.0) -> enumerate()", /depends on an order/, "for_each"],
  ["map(|(_, v)| v as u8)", /would give other items/, "source_stream"],
  ["map(|(k, _)| k as f64)", /this cast/, "k as f64"],
  ["map(|(k, _)| k as i64 * 4_000_000_000_000_000 % 7)", /beyond 53 bits/, "map"],
  ["map(|(k, _)| k + i32::MAX)", /panics/, "k + i32::MAX"],
  ['map(|x| { println!("seen"); x })', /printing/, "println!"],
  [`map(|(_, v)| { let a = v % 2; ${"let a = a * a;".repeat(60)} a })`, /so long/, "a * a"],
  ["map(|(k, _)| k.count_ones())", /`count_ones`/, "count_ones"],
])("%s does not fit", (stages, reason, place) => {
  const { unfit } = exported(through(stages));
  expect(unfit?.message).toMatch(reason);
  expect(unfit?.exit).toBe(69);
  expect(unfit?.span && textOf(unfit.span)).toContain(place);
});

describe("both forms give one answer", () => {
  function roundTrip(given: PortableCase) {
    const result = evaluatePortable(fileOf(given));
    expect(readPortable(fileOf(given))).toEqual(given);
    expect(judgePortable(given, result).status).toBe("passed");
    return result;
  }

  test.each(["hydroflow-0.1", "dfir-0.16"])("%s", (dialect) => {
    let compared = 0;
    for (const program of generateEach({ dialect, seed: 4, count: 100, limits: { facts: 400 } })) {
      // The lines that are read below hold plain numbers, and come from one flow's `println!`s.
      if (/type (Key|Value)|second\.|dest_/.test(program.source.text)) continue;
      for (const given of exportPortable(program).cases ?? []) {
        const { stdout } = evaluate(program.source, { dialect });
        const printed = [...stdout.matchAll(/^\[?(\d+)\]? \w \((\d+), (\d+)\)/gm)];
        const got = (roundTrip(given) as FlowResult).ticks.flatMap((sinks, tick) =>
          Object.values(sinks).flatMap((items) => items.map((item) => `${[tick, item]}`)),
        );
        expect(got.sort()).toEqual(printed.map((parts) => `${parts.slice(1)}`).sort());
        compared++;
      }
      if (compared >= 4) break;
    }
    expect(compared).toBeGreaterThanOrEqual(4);
  });

  test("in any order of running", () => {
    for (const given of generatePortable({
      dialect: "dfir-0.16",
      seed: 5,
      count: 4,
      limits: { facts: 2000 },
    })) {
      const flow = given as PortableFlow;
      const graph = graphOf(flow, (start) => ({ source: fileOf(flow), start, end: start }));
      for (const sample of [0, 1, 2]) {
        const result = resultOfFlow(flow, graph, { choices: sampledSchedule(0, sample) });
        expect(judgePortable(flow, result)).toEqual({ status: "passed" });
      }
    }
  });

  test("rules", () => {
    const spelt = (value: Ground): string =>
      typeof value === "object" ? applied(value.name, value.args.map(spelt), ",") : showTerm(value);
    for (const program of generate({ dialect: "rules", seed: 4, count: 12 })) {
      const [given] = exportPortable(program).cases ?? [];
      const facts = Object.entries((roundTrip(given) as RulesResult).model).flatMap(
        ([relation, rows]) =>
          rows.map((args) => `${spelt({ name: relation.split("/")[0], args })}.`),
      );
      expect(facts.sort()).toEqual(linesOf(evaluate(program.source).stdout));
    }
  });
});

test.each([
  ["p(1). q(X) :- p(X), not r(X).", ["negation"]],
  ["p(1..3). q(Y) :- p(X), Y = X + 1.", ["assignment", "comparison", "expr:add"]],
  ["p(2). q(X) :- p(X + 1).", ["expr:add", "inversion"]],
  ['p(a, "b"). p(Y, X) :- p(X, Y).', ["recursion", "string", "symbol"]],
  ["p(-1). q :- 0 < #count { X : p(X) }.", ["aggregate:count"]],
])("the features of %s", (text, features) => {
  const { cases } = exportPortable({ source: { name: "p.dl", text } });
  expect(cases?.[0].features).toEqual(features);
});

test.each([
  ["p(1;2). :- p(3). #show.", { "#false/0": undefined }],
  ["p(1;2). :- p(2). #show.", { "#false/0": [[]] }],
  ["p(-1;2;3). s(S) :- S = #sum+ { X : p(X) }. #show s/1.", { "s/1": [[5]] }],
  [
    "p(1;2). q(1). a :- p(X) : q(X). b :- q(X) : p(X). #show a/0. #show b/0.",
    { "a/0": [[]], "b/0": undefined },
  ],
])("the model of %s", (text, model) => {
  const [given] = exportPortable({ source: { name: "p.lp", text } }).cases ?? [];
  expect(readPortable(fileOf(given))).toMatchObject({ show: Object.keys(model) });
  expect(given.expected).toEqual(model);
});

test.each([
  ["p(a). q(-X) :- p(X).", /negated symbol/],
  ["#bag p. p(1).", /`#bag`/],
  ["p(1). q(X)@next :- p(X).", /`@next`/],
])("%s does not fit", (text, reason) => {
  expect(exportPortable({ source: { name: "p.dl", text } }).unfit?.message).toMatch(reason);
});

describe("the examples", () => {
  const [totals, paths] = ["totals", "paths"].map((name) => ({
    name,
    text: readFileSync(`examples/portable/${name}.json`, "utf8"),
  }));

  test.each([totals, paths])("$name is written as `export` would, and is right", (source) => {
    expect(writePortable(readPortable(source))).toBe(source.text);
    expect(judgePortable(readPortable(source), evaluatePortable(source)).status).toBe("passed");
  });

  test.each([
    [totals, '{"ticks":[{"3":[["tea",2],["jam",1]]},{"3":[["tea",5],["jam",1]]}]}', undefined],
    [totals, '{"ticks":[{"3":[["tea",2],["jam",1]]},{"3":[["tea",5]]}]}', '-["jam",1]'],
    [totals, '{"ticks":[{"3":[["tea",2],["jam",1]]}]}', "the case has 2 ticks, and the result 1"],
    [totals, "null", "`ticks` must have"],
    [paths, '{"model":{"path/2":[[2,3],[1,3],[1,2]],"other/0":[[]]}}', undefined],
    [paths, '{"model":{"path/2":[[2,3],[1,3],[1,2],[1,2]]}}', "+path/2 [1,2]"],
    [paths, '{"model":{"path/2":[[2,3],[1,3],[1,"2"]]}}', '+path/2 [1,"2"]'],
  ])("judging %#", (source, result, difference) => {
    const { status, details = [] } = judgePortable(readPortable(source), JSON.parse(result));
    expect(status).toBe(difference ? "failed" : "passed");
    expect(details.join("\n")).toContain(difference ?? "");
  });

  test("a sequence in another order fails", () => {
    const given = readPortable({ ...totals, text: totals.text.replaceAll("bag", "sequence") });
    const ticks = [2, 5].map((tea) => ({
      3: [
        ["tea", tea],
        ["jam", 1],
      ],
    }));
    expect(judgePortable(given, { ticks }).status).toBe("failed");
  });

  test.each([
    [totals, '"portable": 1', '"portable": 2', /reads only version 1/],
    [totals, '"inputs":[]', '"inputs":[],"colour":1', /no key `nodes\/0\/colour`/],
    [totals, '["add",["arg",0],', '["add",', /nodes\/2\/args\/f/],
    [totals, '"node":2', '"node":7', /no node 7/],
    [totals, '"op":"filter"', '"op":"sieve"', /no operator `sieve`/],
    [totals, '"init":["const",0],', "", /needs the argument `init`/],
    [totals, ',"static"]', "]", /`features` lacks "static"/],
    [totals, '["tea",3]', '["tea","3"]', /compares items of different kinds/],
    [totals, '["tea",3]', '["tea",3,4]', /takes pairs/],
    [totals, '{"0":[["tea",3]]}', '{"1":[["tea",3]]}', /reads no stream/],
    [paths, "[[1,2],[2,3]]", "[[1,2],[2]]", /another arity/],
    [paths, '"stratum":0', '"stratum":1', /stratum/],
  ])("a wrong file %# is invalid", (source, before, after, message) => {
    const run = () => evaluatePortable({ ...source, text: source.text.replace(before, after) });
    expect(run).toThrow(Failure);
    expect(run).toThrow(message);
  });
});
