// In this engine, `iter_ref` keeps its handoff borrowed into a later access group.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        held = source_iter([1]) -> handoff();
        source_iter([2]) -> inspect(|n| #{1} mut held.push(*n)) -> [1]both;
        iter_ref(#{0} held) -> map(|n: &i32| *n) -> [0]both;
        both = chain() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
