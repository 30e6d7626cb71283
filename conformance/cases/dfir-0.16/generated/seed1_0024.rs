type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(2, 0), (0, 4)]) -> tee();
        tee10 -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> enumerate::<'tick>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> tee() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(0, 3), (2, 3), (1, 0)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
