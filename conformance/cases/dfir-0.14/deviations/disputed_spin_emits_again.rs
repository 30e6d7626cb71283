// In this engine, `spin` may emit twice in a tick.
fn main() {
    let (send, input) = dfir_rs::util::unbounded_channel::<&str>();
    let mut flow = dfir_rs::dfir_syntax! {
        sent = source_stream(input) -> tee();
        sent -> null();
        sent -> both;
        spin() -> map(|()| "spin") -> both;
        both = union() -> for_each(|word| println!("{} {word}", context.current_tick()));
    };
    flow.run_tick();
    send.send("sent").unwrap();
    flow.run_tick();
}
