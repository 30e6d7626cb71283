type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 4)]) -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 = merge1 -> map(|(k, v): Item| (k, v % 2))
            -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100)) -> tee();
        tee9 -> sort::<'tick>() -> [0]merge7;
        tee9 -> [1]merge7;
        merge7 = merge() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
