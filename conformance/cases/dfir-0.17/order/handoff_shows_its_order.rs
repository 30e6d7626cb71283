// A reference, `iter_ref` and the output all see one order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> both;
        source_iter([2]) -> both;
        both = union() -> handoff();
        iter_ref(#{0} both) -> for_each(|n| println!("ref {n}"));
        initialize() -> for_each(|()| println!("{:?}", #{1} both));
        both -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
