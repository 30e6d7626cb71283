// What cannot be a conformance case: valid programs that are refused rather than guessed at.
import { evaluate } from "../../oracle/evaluate.js";

const endUnseen = `
#[dfir_rs::main]
async fn main() {
    let (sender, mut receiver) = tokio::sync::mpsc::unbounded_channel();
    tokio::task::spawn_local(async move { sender.send(1).unwrap() });
    tokio::task::spawn_local(async move {
        while receiver.recv().await.is_some() {}
        println!("ended");
    });
    tokio::time::sleep(std::time::Duration::from_secs(1)).await;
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
  ["cannot tell whether this channel is still open", endUnseen],
  ["cannot tell whether this channel is still open", senderOutOfScope],
])("%s", (message, text) => {
  const { exit, stdout, failure } = evaluate({ name: "main.rs", text }, { dialect: "dfir-0.16" });
  expect([exit, stdout, failure.message]).toEqual([69, "", message]);
});
