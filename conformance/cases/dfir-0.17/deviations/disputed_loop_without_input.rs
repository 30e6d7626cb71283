// In this engine, a loop with no input makes the macro panic.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        loop {
            initialize() -> for_each(|()| println!("ran"));
        };
    };
    flow.run_available_sync();
}
