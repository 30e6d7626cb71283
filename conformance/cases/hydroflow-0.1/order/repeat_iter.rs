// A source gives its items in their order.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        repeat_iter([1, 2]) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
