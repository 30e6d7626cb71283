fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> fold_no_replay(|| 0, |sum: &mut u32, n: u32| *sum += n) -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
