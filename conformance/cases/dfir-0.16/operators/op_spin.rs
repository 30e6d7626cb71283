// `spin` emits once in every tick, and always asks for another.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        spin() -> for_each(|x| {
            println!("tick {}: {x:?}", context.current_tick());
            if context.current_tick().0 == 2 {
                std::process::exit(0);
            }
        });
    };
    flow.run_available_sync();
}
