import { load } from "../oracle/load.js";
import { runTest } from "../oracle/tests.js";
import { ScriptedWorld } from "../world/scripted.js";

function resultOf(body, items = "", name = "shop.rs") {
  const text = `use hydro_lang::prelude::*; use hydro_lang::location::MemberId; ${items}
    #[test] fn t() { let mut flow = FlowBuilder::new(); let node = flow.process::<()>(); ${body} }`;
  const [only] = load({ name, text }, { dialect: "hydro-0.16", tests: true }).tests;
  return runTest(only, new ScriptedWorld({}), { capture: true });
}

describe("a printed `MemberId`", () => {
  const items = `pub struct Open; struct Closed; pub(crate) struct Near; pub struct Of<T>(T);
    mod inner { pub struct Hidden; } pub mod outer { pub struct Seen; }`;
  const copy = "shop_hydro_trybuild::__staged";

  test.each([
    ["Open", "shop::Open"],
    ["outer::Seen", "shop::outer::Seen"],
    ["Closed", `${copy}::Closed`],
    ["Near", `${copy}::Near`],
    ["inner::Hidden", `${copy}::inner::Hidden`],
    ["Of<Closed>", `shop::Of<${copy}::Closed>`],
  ])("names the tag %s as %s inside `q!`", (tag, path) => {
    const id = `MemberId::<${tag}>::from_raw_id(1)`;
    const body = `let out = node.source_iter(q!([${id}.to_string()])).sim_output();
      flow.sim().exhaustive(async || println!("{} {}", out.next().await.unwrap(), ${id}));`;
    const original = path.replace(copy, "shop");
    expect(resultOf(body, items).output).toBe(
      `MemberId::<${path}>(1) MemberId::<${original}>(1)\n`,
    );
  });

  const local = `struct Till; let (to, ids) = node.sim_input::<MemberId<Till>, _, _>();
    let id = || MemberId::<Till>::from_raw_id(1);`;

  test("is unsupported if its tag is declared in a function", () => {
    const body = `${local} ids.sim_output(); flow.sim().exhaustive(async || println!("{}", id()));`;
    expect(resultOf(body).verdict).toBe("unsupported");
  });

  test("has only the tag's own name in a schedule", () => {
    const body = `${local} ids.sim_output(); flow.sim().exhaustive(async || { to.send(id()); panic!() });`;
    expect(resultOf(body).failure.notes.join()).toContain("sends MemberId::<Till>(1)");
  });
});

const sizes = `let (to, input) = node.sim_input();
  let out = input.batch(&node.tick(), nondet!(/** any */)).count().all_ticks().sim_output();`;

test("a schedule names a file in cargo's cache from its crate's folder", () => {
  const body = `${sizes} flow.sim().exhaustive(async || { to.send(1); out.assert_no_more().await });`;
  const name = "/home/a/.cargo/registry/src/index.crates.io-1949cf8c6b5b557f/b-1.0.0/src/lib.rs";
  const shown = resultOf(body, "", name).failure.notes.join();
  expect(shown).toContain("runs the tick of b-1.0.0/src/lib.rs:");
  expect(shown).not.toContain("registry");
});

test.each([
  ["assert_eq!(got, [2]);", true],
  ["assert_eq!(first.get_or_insert(got.clone()), &got);", false],
])("whether a schedule that fails `%s` can be replayed", (check, failsAlone) => {
  const body = `${sizes} let mut first: Option<Vec<usize>> = None;
    flow.sim().exhaustive(async || { to.send_many([1, 2]); let got: Vec<_> = out.collect().await; ${check} });`;
  const { failure } = resultOf(body);
  expect(failure.failsAlone).toBe(failsAlone);
  expect(failure.notes.join().includes("cannot be replayed")).toBe(!failsAlone);
});
