type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 4), (0, 4), (1, 0)]) -> [0]union1;
        union1 = union() -> [0]union5;
        tee10 = union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee10 -> defer_tick() -> [1]union1;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union5 = union() -> tee();
        tee12 = tee10 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee12 -> defer_tick() -> [1]union5;
        tee10 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee12 -> identity() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
