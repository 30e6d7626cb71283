// Once the scan has ended, what is upstream may stop, but not before.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2, 3]) -> inspect(|n: &u32| println!("in {n}"))
            -> scan(|| (), |_: &mut (), n: u32| (n < 2).then_some(n))
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
