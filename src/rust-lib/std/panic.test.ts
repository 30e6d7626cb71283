import { evaluate } from "../../oracle/evaluate.js";

const run = (body) => evaluate({ name: "a.rs", text: `use std::panic::*; fn main() { ${body} }` });

test("a hook that does nothing silences panics until the usual one is back", () => {
  const { exit, stderr } = run(`
    fn fail(action: impl FnOnce() + UnwindSafe) { catch_unwind(action).unwrap_err(); }
    let usual = take_hook();
    set_hook(Box::new(|_| {}));
    fail(|| panic!("first"));
    set_hook(usual);
    fail(|| panic!("second"));
    fail(|| resume_unwind(Box::new("third")));`);
  expect([exit, stderr.match(/first|second|third/g)]).toEqual([0, ["second"]]);
});

test.each([
  ['set_hook(Box::new(|_| eprintln!("oops")));', "an effect in a panic hook"],
  [
    `use std::sync::atomic::*;
     static LOUD: AtomicBool = AtomicBool::new(false);
     set_hook(Box::new(|_| if LOUD.load(Ordering::SeqCst) { println!("oops") }));`,
    "a panic hook",
  ],
  ["catch_unwind(|| 0u8.ilog2()).unwrap_err().is::<String>();", "this panic's payload"],
  ["panic_any(std::sync::Arc::new(1));", "something to drop"],
])("`%s` is unsupported", (body, message) => {
  const { exit, failure } = run(body);
  expect([exit, failure.message]).toEqual([69, expect.stringContaining(message)]);
});
