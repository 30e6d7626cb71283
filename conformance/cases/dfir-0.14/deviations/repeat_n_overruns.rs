fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        once = source_iter(["once"]);
        twice = source_iter(["twice"]);
        loop {
            once -> repeat_n(1) -> [0]both;
            twice -> repeat_n(2) -> [1]both;
            both = chain() -> for_each(|word| println!("{word}"));
        };
    };
    flow.run_available();
}
