// Refused: the argument of `iter_ref` has no `#name`.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        iter_ref([1, 2]) -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
