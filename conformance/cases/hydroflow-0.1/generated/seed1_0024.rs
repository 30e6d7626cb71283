type Item = (u32, u32);

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_iter([(2, 0), (0, 4)]) -> tee();
        tee9 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> next_tick() -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        null::<Item>() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> sort_by(|x: &Item| &x.0)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
