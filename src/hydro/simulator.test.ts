import { load } from "../oracle/load.js";
import { runTest } from "../oracle/tests.js";
import { ScriptedWorld } from "../world/scripted.js";

function resultOf(body, items = "") {
  const text = `use hydro_lang::prelude::*; use serde::{Deserialize, Serialize}; ${items}
    #[test] fn t() { let mut flow = FlowBuilder::new(); let node = flow.process::<()>(); ${body} }`;
  const [only] = load({ name: "a.rs", text }, { dialect: "hydro-0.16", tests: true }).tests;
  const { verdict, failure, remarks } = runTest(only, new ScriptedWorld({}), { capture: true });
  return [verdict, ...(failure ? [failure.message] : remarks)].join(": ");
}

describe("the number that `exhaustive` gives", () => {
  const batches = `let (to, input) = node.sim_input();
    let from = input.batch(&node.tick(), nondet!(/** test */)).all_ticks().sim_output();`;
  const search = `flow.sim().exhaustive(async || {
    to.send_many([1, 2, 3]); from.assert_yields_only([1, 2, 3]).await; })`;

  test.each([
    ["ok", "let n = SEARCH; assert_eq!(n, 4);"],
    ["unsupported", "let n = SEARCH; assert_eq!(n, 5);"],
    ["unsupported", "assert!(SEARCH > 9);"],
    ["unsupported", "let n = SEARCH; let twice = n * 2; assert_eq!(twice, 9);"],
    ["unsupported", "let n; n = SEARCH; if n < 9 { panic!() }"],
    ["FAILED", "SEARCH; assert_eq!(4, 5);"],
    ["FAILED", 'let n = SEARCH; println!("{}", n); assert_eq!(n, 4); assert_eq!(4, 5);'],
    ["FAILED", 'let n = SEARCH; assert!(false, "in {} runs", n);'],
  ])("%s: %s", (verdict, body) => {
    expect(resultOf(batches + body.replace("SEARCH", search)).split(":")[0]).toBe(verdict);
  });
});

test.each([
  "let (x, y, ()) = tokio::join!(a.next(), b.next(), async { to.send(1) });",
  "let y = tokio::task::spawn_local(async move { to.send(1); b.next().await }); " +
    "let (x, y) = (a.next().await, y.await.unwrap());",
])("the rest of a test goes on while one future waits: %s", (waiting) => {
  const body = `let (to, input) = node.sim_input();
    let (a, b) = (input.clone().sim_output(), input.map(q!(|n: i8| -n)).sim_output());
    flow.sim().exhaustive(async || { ${waiting} assert_eq!((x, y), (Some(1), Some(-1))); });`;
  expect(resultOf(body)).toBe("ok");
});

test("a simulation that passes only in one hash order earns a warning", () => {
  const body = `let set = std::collections::HashSet::from([1, 2, 3, 4, 5, 6]);
    flow.sim().exhaustive(async || assert!(set.iter().copied().eq(1..7)));`;
  expect(resultOf(body)).toMatch(/^ok: warning: relies on unspecified order/);
});

test("a function may take quotations by stageleft's traits", () => {
  const items = `fn scaled<'a>(at: &Process<'a>, by: impl stageleft::QuotedWithContext<'a, u8, Process<'a>>)
    -> Stream<u8, Process<'a>, Bounded> { at.source_iter(q!([2])).map(q!(move |n| n * by)) }`;
  const body = `let from = scaled(&node, q!(3)).sim_output();
    flow.sim().exhaustive(async || from.assert_yields_only([6]).await);`;
  expect(resultOf(body, items)).toBe("ok");
});

test("a crate whose root only sets up staging is read as Hydro", () => {
  const root = { name: "lib.rs", text: "stageleft::stageleft_no_entry_crate!(); mod a;" };
  const files = { "a.rs": "use hydro_lang::prelude::*; fn f(_: &Process) {}" };
  expect(load(root, { files, tests: true }).dialect).toBe("hydro-0.16");
});

describe("what is sent", () => {
  const note = `#[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Note { text: u8, #[serde(skip)] secret: u8 }`;
  const reveal = "map(q!(|note: Note| note.secret))";
  const write = "node.source_iter(q!([Note { text: 1, secret: 7 }]))";
  const network = "send(&flow.process::<()>(), TCP.fail_stop().bincode())";

  test.each([
    ["stays as it is at its location", `${write}.${reveal}`, "", "7"],
    ["loses a skipped field on the network", `${write}.${network}.${reveal}`, "", "0"],
    ["loses it on the way out", write, "", "Note { text: 1, secret: 0 }"],
    ["loses it on the way in", `input.${reveal}`, "to.send(Note { text: 1, secret: 7 });", "0"],
  ])("%s", (_, stream, send, item) => {
    const body = `let (to, input): (_, Stream<Note, _>) = node.sim_input();
      let from = ${stream}.sim_output();
      flow.sim().exhaustive(async || { ${send} from.assert_yields_only([${item}]).await });`;
    expect(resultOf(body, note)).toBe("ok");
  });

  test("must derive `Serialize` in all its parts, even if none is ever sent", () => {
    const items = "struct Bare; #[derive(Serialize, Deserialize)] enum Post { A, B(Vec<Bare>) }";
    const body = `node.source_iter(q!(Vec::<Post>::new())).${network};`;
    expect(resultOf(body, items)).toMatch(/^unsupported.*`Serialize` for `.*Bare`/);
  });

  test("may be delayed for ever only in a test of safety", () => {
    const body = `node.source_iter(q!([1])).${network.replace("fail_stop", "lossy_delayed_forever")};`;
    expect(resultOf(`${body} flow.sim().exhaustive(async || {});`)).toMatch(/^FAILED.*safety/);
    expect(resultOf(`${body} flow.sim().test_safety_only().exhaustive(async || {});`)).toMatch(
      /^ok: .*only delayed/,
    );
  });
});

describe.each([
  ["cast", "node.source_iter(q!([1]))"],
  ["into_parts", "node.source_iter(q!([1]))"],
  ["through_bincode", "node.source_iter(q!([1]))"],
  ["clock", "node"],
])("the pages' own `%s`", (name, receiver) => {
  test("cannot be called", () => {
    expect(resultOf(`${receiver}.${name}();`)).toMatch(`unsupported: no method \`${name}\``);
  });

  test("leaves the name to the program", () => {
    const items = `trait Mine { fn ${name}(&self) -> u8 { 7 } } impl<T> Mine for T {}
      fn generic<'a, L: hydro_lang::location::Location<'a>>(at: L) -> u8 { at.${name}() }`;
    expect(resultOf(`assert_eq!(${receiver}.${name}() + generic(node), 14);`, items)).toBe("ok");
  });
});
