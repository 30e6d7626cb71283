type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 4)]) -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        merge1 -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32)) -> persist()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
