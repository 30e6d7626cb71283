fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        words = source_iter(["never"]);
        loop {
            words -> repeat_n(0) -> for_each(|word| println!("{word}"));
        };
    };
    flow.run_available();
    println!("done");
}
