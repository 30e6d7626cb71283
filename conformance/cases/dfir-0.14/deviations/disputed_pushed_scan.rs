fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1, 2]) -> tee();
        items -> for_each(drop);
        items -> scan::<'tick>(|| 0, |sum: &mut u32, n: u32| { *sum += n; Some(*sum) }) -> for_each(|n| println!("{n}"));
    };
    flow.run_available();
}
