import { evaluate } from "../../oracle/evaluate.js";

const library = `
  #[diagnostic::on_mismatch(message = "{Found} is not {Expected}", note = "turn it")]
  trait State { type Other; }
  #[diagnostic::on_unimplemented(message = "{Self} is shut to {Who}", note = "open it")]
  trait Admits<Who> {}
  #[diagnostic::on_unimplemented(message = "never said")]
  trait Summable {}
  impl<T: Iterator> Summable for T {}
  struct Open;
  struct Shut;
  struct Door<S>(S);
  struct Gate<S>(S);
  impl State for Open { type Other = Shut; }
  impl State for Shut { type Other = Open; }
  impl<Who> Admits<Who> for Open {}
  impl<S> From<Door<S>> for Gate<S> { fn from(door: Door<S>) -> Self { Gate(door.0) } }
  impl Door<Open> { fn pass(self) {} }
  impl<S: Admits<char>> Door<S> { fn peek(self) {} }
  fn enter<S: Admits<u8>>(door: Door<S>) {}
  fn swing(gate: impl Into<Gate<Open>>) {}
  fn turn<S: State>(state: S) -> Door<S::Other> { todo!() }
  fn sum(items: impl Summable) {}
`;

function run(body) {
  const text = `${library} fn unused<S: State>(any: Door<S>) { ${body} } fn main() {}`;
  return evaluate({ name: "doors.rs", text });
}

test.each([
  ["enter(Door(Shut));", "Shut is shut to u8"],
  ["enter(any);", "S is shut to u8"],
  ["let doors: Option<Door<Open>> = Some(any);", "S is not Open"],
  ["Door(Shut).pass();", "`pass` cannot be used here: Shut is not Open"],
  ["Door(Shut).peek();", "`peek` cannot be used here: Shut is shut to char"],
  ["swing(Door(Shut));", "Shut is not Open"],
  ["let state = Default::default(); turn(state).pass(); let _: Open = state;", "Shut is not Open"],
])("`%s` is refused in a function that nothing calls", (body, message) => {
  const outcome = run(body);
  expect(outcome.exit).toBe(65);
  expect(outcome.failure.message).toBe(message);
});

test.each([
  ["a proper use", "enter(Door(Open)); swing(Door(Open));"],
  ["a method that nothing has", "any.slam();"],
  ["a trait that rests on a library's", "sum(Open);"],
])("%s is not refused", (_, body) => {
  expect(run(body).exit).toBe(0);
});
