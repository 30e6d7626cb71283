fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        words = source_iter(["a", "a"]);
        barred = source_iter(["b"]);
        loop {
            words -> repeat_n(2) -> [pos]rest;
            barred -> all_once() -> [neg]rest;
            rest = difference() -> for_each(|word| println!("{word} in {}", context.loop_iter_count()));
        };
    };
    flow.run_available();
}
