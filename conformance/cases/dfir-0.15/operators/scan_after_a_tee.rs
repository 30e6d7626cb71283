fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1, 2]) -> tee();
        items -> null();
        items -> scan::<'tick>(|| 0, |sum: &mut u32, n: u32| { *sum += n; Some(*sum) }) -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
