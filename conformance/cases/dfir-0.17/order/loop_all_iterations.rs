// One iteration's items come out before the next one's, and only when the loop has ended.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        start = source_iter([2u32]);
        loop {
            given = start -> batch();
            loop {
                given -> batch() -> count;
                count = union() -> inspect(|n: &u32| println!("in {n}")) -> tee();
                count -> filter(|n| *n > 1) -> map(|n| n - 1) -> defer_tick() -> count;
                count -> both;
                count -> map(|n| n * 10) -> both;
                both = union();
            };
            both -> all_iterations() -> for_each(|n| println!("out {n}"));
        };
    };
    flow.run_tick_sync();
}
