fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1u32]) -> tee();
        items -> for_each(drop);
        items -> multiset_delta() -> for_each(|n: u32| println!("{n}"));
    };
    flow.run_available_sync();
}
