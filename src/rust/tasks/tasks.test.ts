// What cannot be a conformance case: valid programs that are refused rather than guessed at.
import { evaluate } from "../../oracle/evaluate.js";

const takingTurns = `
use dfir_rs::tokio;

#[tokio::main(flavor = "current_thread")]
async fn main() {
    tokio::spawn(async {
        tokio::task::yield_now().await;
        println!("task");
    });
    tokio::task::yield_now().await;
    println!("main");
}
`;

const senderOutOfScope = `
fn main() {
    let receiver = {
        let (_sender, receiver) = std::sync::mpsc::channel::<u8>();
        receiver
    };
    println!("{:?}", receiver.try_recv());
}
`;

test.each([
  ["tasks that take turns with each other are not supported", takingTurns],
  ["cannot tell whether this channel is still open", senderOutOfScope],
])("%s", (message, text) => {
  const { exit, stdout, failure } = evaluate({ name: "main.rs", text }, { dialect: "dfir-0.16" });
  expect([exit, stdout, failure.message]).toEqual([69, "", message]);
});
