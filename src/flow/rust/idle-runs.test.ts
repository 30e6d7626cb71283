import { evaluate } from "../../oracle/evaluate.js";

/** The operator gets its one item in the third tick. */
function run(argument, dialect = "dfir-0.14") {
  const [crate, macro] =
    dialect === "hydroflow-0.1" ? ["hydroflow", "hydroflow_syntax"] : ["dfir_rs", "dfir_syntax"];
  const tick = `flow.${dialect === "dfir-0.15" ? "run_tick_sync" : "run_tick"}();`;
  const text = `fn main() {
    let (tx, rx) = ${crate}::util::unbounded_channel::<u32>();
    let (out, _kept) = ${crate}::tokio::sync::mpsc::channel::<u32>(5);
    let cell = std::rc::Rc::new(std::cell::Cell::new(0u32));
    let outer = cell.clone();
    let mut flow = ${crate}::${macro}! {
      source_stream(rx) -> map(${argument}) -> for_each(|x: u32| println!("{x}"));
    };
    ${tick} outer.set(5); ${tick} tx.send(1).unwrap(); ${tick}
  }`;
  return evaluate({ name: "a.rs", text }, { dialect });
}

test.each([
  ['{ println!("made"); |x| x }', "hydroflow-0.1"],
  ['{ println!("made"); |x| x }', "dfir-0.14"],
  ['{ println!("made"); |x| x }', "dfir-0.15"],
  ["{ out.try_send(1).unwrap(); |x| x }", "dfir-0.14"],
  ["match cell.replace(7) { n => move |x| x + n }", "dfir-0.14"],
  ["{ assert!(cell.get() == 0); |x| x }", "dfir-0.14"],
])("`%s` depends on the scheduler of %s", (argument, dialect) => {
  const { exit, failure } = run(argument, dialect);
  expect([exit, failure.message]).toEqual([69, expect.stringContaining("scheduler")]);
});

test("an argument may clone handles and read state", () => {
  const { exit, stdout } = run(`{
    let (cell, out, n) = (cell.clone(), out.clone(), cell.get());
    move |x| { out.try_send(x).unwrap(); x + n + cell.get() }
  }`);
  expect([exit, stdout]).toEqual([0, "11\n"]);
});

test("an argument panics in the first tick, though no item has come", () => {
  expect(run("{ assert!(cell.get() == 5); |x| x }").exit).toBe(101);
});
