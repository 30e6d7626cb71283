fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> start;
        source_iter([1]) -> defer_tick() -> start;
        start = union();
        loop {
            given = start -> batch();
            loop {
                given -> all_once() -> fold::<'loop>(|| 0, |sum: &mut i32, n| *sum += n)
                    -> for_each(|sum| println!("{sum}"));
            };
        };
    };
    flow.run_available();
}
