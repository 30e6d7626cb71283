// A batch that is over its limit passes in the order in which it came.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = merge()
            -> batch(0, hydroflow::util::unbounded_channel::<()>().1)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
