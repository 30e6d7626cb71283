type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_iter([(0, 2)]) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_iter([(2, 3), (1, 0)]) -> [0]merge4;
        unzip1[0] -> [1]merge4;
        merge4 = merge() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
