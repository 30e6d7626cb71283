type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2), (2, 1), (0, 2)]) -> identity() -> map(|x: Item| std::future::ready(x))
            -> resolve_futures_ordered() -> sort() -> map(|x: Item| std::future::ready(x))
            -> resolve_futures() -> [0]union7;
        union7 = union() -> tee();
        union7 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union7;
        union7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        persist14 = source_iter([(1, 2), (2, 1)]) -> map(|x: Item| std::future::ready(x))
            -> resolve_futures_ordered() -> persist::<'static>();
        source_iter([(0, 2), (2, 1), (1, 2)])
            -> map(|(k, _): Item| (k, #persist14.len() as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        persist14 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
}
