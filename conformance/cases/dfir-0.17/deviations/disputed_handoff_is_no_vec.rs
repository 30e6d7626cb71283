// In this engine, a reference to a `handoff` is not a `&Vec<T>`.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        held = source_iter([1, 2]) -> handoff();
        source_iter([()]) -> for_each(|()| {
            let items: &Vec<i32> = #held;
            println!("{items:?}");
        });
    };
    flow.run_available_sync();
}
