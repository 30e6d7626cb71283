// In this engine, `iter_ref` keeps its handoff borrowed past its drain.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        held = source_iter([1]) -> handoff();
        total = held -> reduce(|sum: &mut i32, n| *sum += n) -> optional();
        iter_ref(#held) -> map(|n: &i32| *n) -> for_each(|n| println!("{n} of {:?}", #total));
    };
    flow.run_available_sync();
}
