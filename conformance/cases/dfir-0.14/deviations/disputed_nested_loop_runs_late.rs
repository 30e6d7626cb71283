// In this engine, a nested loop gets an input a tick late.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        late = source_iter([1u32]) -> sort();
        early = source_iter([2u32]);
        loop {
            a = late -> batch();
            b = early -> batch();
            loop {
                a -> batch() -> [pos]rest;
                b -> batch() -> [neg]rest;
                rest = difference() -> for_each(|n| println!("{} {n}", context.current_tick()));
            };
        };
    };
    flow.run_tick();
    flow.run_tick();
}
