type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 4), (0, 4), (1, 0)]) -> [0]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee11 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 1), (0, 4), (1, 1)])
            -> map(|(k, _): Item| (k, #persist6.len() as u32 % 100))
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        persist6 = tee11 -> persist::<'static>();
        persist6 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
